// One railroad diagram. A nonterminal's box leads to its own diagram.
// biome-ignore-all lint/a11y/useSemanticElements: SVG has no buttons, and a link would change the page's address
import { useMemo } from "preact/hooks";
import type { Track } from "../../../../engine/types.ts";
import { safe } from "../../../../export/characters.ts";
import {
  type Box,
  cornerRadius,
  FONT_SIZE,
  labelPlace,
  layOutDiagram,
  trackInWords,
} from "../../../../export/diagrams/layout.ts";
import { useGrammar } from "../../../queries/grammar.ts";
import { tags } from "../../../store/highlighting.ts";

interface Props {
  track: Track;
  goTo(name: string): void;
}

function SymbolBox({ box, goTo }: { box: Box } & Pick<Props, "goTo">) {
  const { kind, symbol, x, y, width, height } = box;
  const is = tags({ symbol: useGrammar().symbolIndex.get(symbol) });
  const content = (
    <>
      <rect x={x} y={y} width={width} height={height} rx={cornerRadius(box)} />
      <text {...labelPlace(box)}>{safe(symbol)}</text>
    </>
  );
  return kind === "terminal" ? (
    <g class="as-terminal" data-is={is}>
      {content}
    </g>
  ) : (
    <g
      class="as-nonterminal"
      data-is={is}
      role="link"
      tabindex={0}
      onClick={() => goTo(symbol)}
      onKeyDown={({ key }) => key === "Enter" && goTo(symbol)}
    >
      {content}
    </g>
  );
}

export function DiagramPicture({ track, goTo }: Props) {
  const { width, height, rails, boxes } = useMemo(() => layOutDiagram(track), [track]);
  return (
    <svg role="group" aria-label={trackInWords(track)} width={width} height={height} font-size={FONT_SIZE}>
      <path d={rails} />
      {boxes.map((box, index) => (
        <SymbolBox key={index} box={box} goTo={goTo} />
      ))}
    </svg>
  );
}
