// The rules as railroad diagrams, of which only those in view are drawn.
// biome-ignore-all lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Diagram } from "../../../../engine/types.ts";
import { DIAGRAM_FORMATS } from "../../../../export/subjects.ts";
import { useGrammar } from "../../../queries/grammar.ts";
import { useFirstPage, usePages } from "../../../queries/usePages.ts";
import { Answer } from "../../../ui/Answer.tsx";
import { Icon, IconButton } from "../../../ui/Icon.tsx";
import { findName, SearchBox } from "../../../ui/SearchBox.tsx";
import { Sym } from "../../../ui/Symbols.tsx";
import { useUnfolding } from "../../../ui/useUnfolding.ts";
import { px, useVirtual } from "../../../ui/useVirtual.ts";
import { DiagramPicture } from "./DiagramPicture.tsx";
import { downloadDiagrams } from "./download.ts";
import "./diagrams.css";

/** In pixels, until a diagram has been measured. */
const USUAL_HEIGHT = 140;
/** A list of no more diagrams is shown whole, and needs no search. */
const FEW_DIAGRAMS = 8;
/** The characters of the names under "Used by" that are shown at first. */
const USERS_ROOM = 80;

function Figure({ diagram, goTo }: { diagram: Diagram; goTo(name: string): void }) {
  const { name, track, usedBy } = diagram;
  const grammar = useGrammar();
  const { shown, toggle } = useUnfolding(usedBy, USERS_ROOM);
  return (
    <>
      <div class="diagram-head tools">
        <h3 tabIndex={-1}>
          <Sym name={name} />
        </h3>
        {usedBy.length > 0 && (
          <p>
            used by{" "}
            {shown.map((user) => (
              <button type="button" key={user} class="link" onClick={() => goTo(user)}>
                {user}
              </button>
            ))}
            {toggle && <button type="button" class="link" {...toggle} />}
          </p>
        )}
        {track && (
          <IconButton
            icon="export"
            label={`Download ${name} as SVG`}
            onClick={() => downloadDiagrams(grammar, "svg", name)}
          />
        )}
      </div>
      {track ? <DiagramPicture track={track} goTo={goTo} /> : <p class="caption">It is too large to draw.</p>}
    </>
  );
}

function DiagramList({ names }: { names: string[] }) {
  const grammar = useGrammar();
  const pages = usePages("diagrams", {}, (reply) => reply.diagrams);
  const scroller = useRef<HTMLElement>(null);
  const isFew = names.length <= FEW_DIAGRAMS;
  const virtual = useVirtual(scroller, {
    count: names.length,
    estimateSize: () => USUAL_HEIGHT,
    overscan: isFew ? FEW_DIAGRAMS : 2,
  });

  const [current, setCurrent] = useState<{ name: string }>();
  // Diagrams change height as they arrive, so the current one is followed until the user takes over.
  const pending = useRef({ scroll: false, focus: false });
  const release = () => {
    pending.current = { scroll: false, focus: false };
  };
  function show(name: string, focus: boolean) {
    pending.current = { scroll: true, focus };
    setCurrent({ name });
  }
  const height = virtual.getTotalSize();
  useLayoutEffect(() => {
    const index = current ? names.indexOf(current.name) : -1;
    if (index < 0 || !pending.current.scroll) return;
    virtual.scrollToIndex(index, { align: "start" });
    scroller.current?.scrollTo({ left: 0 });
  }, [current, height]);
  useLayoutEffect(() => {
    const heading = scroller.current?.querySelector<HTMLElement>("[aria-current] h3");
    if (!heading || !pending.current.focus) return;
    pending.current.focus = false;
    heading.focus({ preventScroll: !isFew });
  });

  function find(text: string) {
    const name = names[findName(names, text)];
    if (name !== undefined) show(name, false);
    return name !== undefined;
  }

  const items = virtual.getVirtualItems();
  return (
    <>
      <div class="tools diagram-tools">
        {!isFew && <SearchBox label="Find a diagram" find={find} />}
        {DIAGRAM_FORMATS.map((format) => (
          <button type="button" key={format} class="button" onClick={() => downloadDiagrams(grammar, format)}>
            <Icon name="export" /> All as {format.toUpperCase()}
          </button>
        ))}
      </div>
      <section
        class={isFew ? "diagrams scroller few" : "diagrams scroller"}
        aria-label="Railroad diagrams"
        tabIndex={0}
        ref={scroller}
        onWheel={release}
        onPointerDown={release}
        onKeyDownCapture={release}
      >
        <ul style={{ height: px(height), paddingTop: px(items[0]?.start ?? 0) }}>
          {items.map(({ index, size }) => {
            const diagram = pages.at(index);
            return (
              <li
                key={index}
                ref={virtual.measureElement}
                style={diagram ? undefined : { height: px(size) }}
                data-index={index}
                aria-posinset={index + 1}
                aria-setsize={names.length}
                aria-current={(diagram && diagram.name === current?.name) || undefined}
              >
                {diagram && <Figure diagram={diagram} goTo={(name) => show(name, true)} />}
              </li>
            );
          })}
        </ul>
      </section>
    </>
  );
}

export function Diagrams() {
  return <Answer query={useFirstPage("diagrams", {})}>{({ names }) => <DiagramList names={names} />}</Answer>;
}
