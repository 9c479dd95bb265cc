// Railroad diagrams as one SVG picture or one HTML page. In both, a nonterminal's box links to its diagram.
import type { Diagram } from "../../engine/types.ts";
import { width, xmlText } from "../characters.ts";
import { budget } from "../limits.ts";
import { COLOURS, FONTS, MARGIN, NODE_FILLS } from "../pictures/picture.ts";
import { element } from "../pictures/svg.ts";
import { paged, type Source } from "../source.ts";
import type { DiagramFormat } from "../subjects.ts";
import {
  type Box,
  cornerRadius,
  type Drawing,
  FONT_SIZE,
  labelPlace,
  layOutDiagram,
  trackInWords,
} from "./layout.ts";

/** The ID of each diagram in the file, by its nonterminal. */
type Anchors = Map<string, string>;

interface Figure extends Diagram {
  drawing: Drawing;
  words: string;
}

const TITLE_HEIGHT = 24;
const TITLE_CHARACTER = 9;

// A font's ligatures would draw the terminal <= as ≤. Any spacing of the letters turns them off.
const LETTERING = { "font-family": FONTS, "font-size": FONT_SIZE, "letter-spacing": 0.01 };

/** A name that is a plain word is its own ID, so that other pages can link to it. No such word has a full stop. */
const anchorsOf = (figures: Figure[]): Anchors =>
  new Map(
    figures.map(({ name }, index) => [name, /^[A-Za-z][\w-]*$/.test(name) ? name : `rule.${index + 1}`]),
  );

function linked(name: string, anchors: Anchors, content: string): string {
  const anchor = anchors.get(name);
  return anchor ? element("a", { href: `#${anchor}` }, content) : content;
}

function boxSvg(box: Box, anchors: Anchors): string {
  const { kind, symbol, x, y, width, height } = box;
  const style = kind === "terminal" ? { "font-weight": "bold" } : { "font-style": "italic" };
  const content =
    element("rect", {
      x,
      y,
      width,
      height,
      rx: cornerRadius(box),
      fill: NODE_FILLS[kind],
      stroke: COLOURS[kind],
    }) +
    element(
      "text",
      { ...labelPlace(box), ...style, "text-anchor": "middle", fill: COLOURS[kind], "xml:space": "preserve" },
      xmlText(symbol),
    );
  return kind === "nonterminal" ? linked(symbol, anchors, content) : content;
}

const figureSvg = ({ drawing, words }: Figure, anchors: Anchors): string =>
  [
    element("desc", {}, xmlText(words)),
    element("path", { d: drawing.rails, fill: "none", stroke: COLOURS.line, "stroke-width": 1.5 }),
    ...drawing.boxes.map((box) => boxSvg(box, anchors)),
  ].join("\n");

function svgFile(figures: Figure[], title: string): string {
  const anchors = anchorsOf(figures);
  let [right, bottom] = [0, MARGIN];
  const groups = figures.map((figure) => {
    const { name, drawing } = figure;
    const heading = element(
      "text",
      { y: -10, "font-size": 15, "font-weight": "bold", fill: COLOURS.text },
      xmlText(name),
    );
    const place = { id: anchors.get(name), transform: `translate(${MARGIN} ${bottom + TITLE_HEIGHT})` };
    right = Math.max(right, drawing.width, width(name) * TITLE_CHARACTER);
    bottom += TITLE_HEIGHT + drawing.height + MARGIN;
    return element("g", place, `${heading}\n${figureSvg(figure, anchors)}`);
  });
  const size = { width: right + 2 * MARGIN, height: bottom };
  const content = [
    element("title", {}, xmlText(title)),
    element("rect", { ...size, fill: COLOURS.paper }),
    ...groups,
  ];
  const frame = { xmlns: "http://www.w3.org/2000/svg", ...size, viewBox: `0 0 ${size.width} ${size.height}` };
  return `${element("svg", { ...frame, ...LETTERING }, `\n${content.join("\n")}\n`)}\n`;
}

const STYLE = `
body { margin: 2rem; background: ${COLOURS.paper}; color: ${COLOURS.text}; font: 1rem/1.5 system-ui, sans-serif; }
h2 { margin: 0 0 0.5rem; font: bold 1rem ${FONTS}; }
section { padding: 1rem; overflow-x: auto; border-top: 1px solid ${COLOURS.well}; break-inside: avoid; }
section:target { box-shadow: inset 3px 0 ${COLOURS.nonterminal}; }
svg { display: block; }
p { margin: 0.5rem 0 0; color: ${COLOURS.muted}; font-size: 0.875rem; }
p a { color: ${COLOURS.nonterminal}; }
@media print { svg { max-width: 100%; height: auto; } }
`;

function htmlFile(figures: Figure[], title: string): string {
  const anchors = anchorsOf(figures);
  const sections = figures.map((figure) => {
    const { name, usedBy } = figure;
    const { width, height } = figure.drawing;
    const users = usedBy.map((user) => linked(user, anchors, xmlText(user)));
    const content = [
      element("h2", {}, xmlText(name)),
      element(
        "svg",
        { width, height, viewBox: `0 0 ${width} ${height}`, ...LETTERING },
        figureSvg(figure, anchors),
      ),
      users.length > 0 ? element("p", {}, `Used by ${users.join(", ")}`) : "",
    ];
    return element("section", { id: anchors.get(name) }, `\n${content.join("\n")}\n`);
  });
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${xmlText(title)}</title>
<style>${STYLE}</style>
<h1>${xmlText(title)}</h1>
${sections.join("\n")}
</html>
`;
}

/** The diagram of the nonterminal `only`, or else all of them. */
export async function exportDiagrams(
  { ask }: Pick<Source, "ask">,
  format: DiagramFormat,
  only?: string,
): Promise<string> {
  const { total, names } = await ask("diagrams", { count: 1 });
  const from = only === undefined ? 0 : names.indexOf(only);
  if (from < 0) throw new Error(`No nonterminal called “${only}” has a diagram.`);
  const diagrams =
    only === undefined
      ? paged(total, async (range) => (await ask("diagrams", range)).diagrams)
      : (await ask("diagrams", { from, count: 1 })).diagrams;

  const spend = budget("diagramBoxes");
  const figures: Figure[] = [];
  for await (const diagram of diagrams) {
    if (!diagram.track) throw new Error(`The diagram of “${diagram.name}” is too large to draw.`);
    const drawing = layOutDiagram(diagram.track);
    spend(drawing.boxes.length + 1);
    figures.push({ ...diagram, drawing, words: trackInWords(diagram.track) });
  }
  const title = only === undefined ? "Railroad diagrams" : `Railroad diagram of ${only}`;
  return format === "svg" ? svgFile(figures, title) : htmlFile(figures, title);
}
