// The symbols of a long grammar, and where each is used. A click selects that place in the editor.
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { count } from "../../../core/text.ts";
import type { Range } from "../../../engine/types.ts";
import { readFailure, upToDate, useGrammar } from "../../queries/grammar.ts";
import { selectInEditor } from "../../store/selection.ts";
import { IconButton } from "../../ui/Icon.tsx";
import { RovingFocus } from "../../ui/RovingFocus.tsx";
import { asOurName } from "../../ui/SearchBox.tsx";
import { RuleText, Sym } from "../../ui/Symbols.tsx";
import { numberColumn, VirtualTable } from "../../ui/VirtualTable.tsx";
import { type Entry, outlineOf } from "./entries.ts";
import "./outline.css";

/** While the text has an error, the places are those of an earlier text, and would select the wrong thing. */
function goTo(place: Range): void {
  if (upToDate.peek() && !readFailure.peek()) selectInEditor(place);
}

function Uses({ entry: { name, uses }, onBack }: { entry: Entry; onBack(): void }) {
  const { rules } = useGrammar();
  const bar = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => bar.current?.querySelector("button")?.focus(), []);
  function row(index: number) {
    const use = uses[index];
    if (!use) return undefined;
    // The row takes the button's click.
    const link = (
      <button type="button" tabIndex={-1}>
        <RuleText rule={use.rule} room={80} />
      </button>
    );
    return { cells: [use.rule, link], class: "choosable", onClick: () => goTo(use) };
  }
  return (
    <>
      <div class="tools outline-bar" ref={bar}>
        <IconButton icon="back" label="Back to the outline" onClick={onBack} />
        <p>
          {count(uses.length, "use")} of <Sym name={name} />
        </p>
      </div>
      <RovingFocus>
        <VirtualTable
          label={`Uses of ${name}`}
          columns={[numberColumn("No.", rules.length), { title: "Rule", width: "1fr" }]}
          total={uses.length}
          row={row}
        />
      </RovingFocus>
    </>
  );
}

/** The entries whose names hold the text, an exact match first. */
function matching(entries: Entry[], typed: string): Entry[] {
  const text = asOurName(typed.trim());
  const found = entries.filter(({ name }) => name.toLowerCase().includes(text.toLowerCase()));
  return found.sort((one, other) => Number(other.name === text) - Number(one.name === text));
}

export function Outline() {
  const grammar = useGrammar();
  const entries = useMemo(() => outlineOf(grammar), [grammar]);
  const [filter, setFilter] = useState("");
  const shown = useMemo(() => matching(entries, filter), [entries, filter]);
  // The symbol whose uses were asked for last. Back in the outline, its row is kept in sight.
  const [asked, setAsked] = useState<{ name: string; isOpen: boolean }>();

  const opened = asked?.isOpen && entries.find(({ name }) => name === asked.name);
  if (opened) return <Uses entry={opened} onBack={() => setAsked({ name: opened.name, isOpen: false })} />;

  function row(index: number) {
    const entry = shown[index];
    if (!entry) return undefined;
    const { name, definition, uses } = entry;
    return {
      cells: [
        <button key="name" type="button" tabIndex={-1} onClick={() => goTo(definition)}>
          <Sym name={name} />
        </button>,
        uses.length === 0 ? (
          "no use"
        ) : (
          <button
            key="uses"
            type="button"
            class="link"
            tabIndex={-1}
            aria-label={`${count(uses.length, "use")} of ${name}`}
            onClick={() => setAsked({ name, isOpen: true })}
          >
            {count(uses.length, "use")}
          </button>
        ),
      ],
    };
  }
  const last = shown.findIndex(({ name }) => name === asked?.name);
  return (
    <>
      <div class="tools outline-bar">
        <input
          type="search"
          class="field"
          aria-label="Filter the outline"
          placeholder="Find a symbol"
          spellcheck={false}
          value={filter}
          onInput={({ currentTarget }) => {
            setFilter(currentTarget.value);
            setAsked(undefined);
          }}
          onKeyDown={(event) => {
            if (event.key !== "Enter" || !shown[0]) return;
            // The editor takes the focus, and would otherwise get this key too.
            event.preventDefault();
            goTo(shown[0].definition);
          }}
        />
        <span aria-live="polite">{count(shown.length, "symbol")}</span>
      </div>
      <RovingFocus>
        <VirtualTable
          key={filter}
          label="Outline"
          columns={[
            { title: "Symbol", width: "minmax(0, 1fr)" },
            { title: "Used", width: "5.5rem", class: "uses" },
          ]}
          total={shown.length}
          row={row}
          inSight={last < 0 ? undefined : last}
        />
      </RovingFocus>
    </>
  );
}
