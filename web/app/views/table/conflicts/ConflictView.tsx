// A conflict of an LL or LR table by example: a card for each action, with the tree of a sentence that takes it.
import { useEffect, useRef, useState } from "preact/hooks";
import { isTopDown } from "../../../../core/catalog.ts";
import { count } from "../../../../core/text.ts";
import type { ConflictResult } from "../../../../engine/types.ts";
import { GrammarContext, useGrammar } from "../../../queries/grammar.ts";
import { useQuery } from "../../../queries/useQuery.ts";
import { shouldScrollToTrees } from "../../../store/selection.ts";
import { FailureNote } from "../../../ui/Answer.tsx";
import { SegmentedControl } from "../../../ui/SegmentedControl.tsx";
import { CellNote } from "../CellNote.tsx";
import type { CellProps } from "../cell.ts";
import { ConflictAdvice } from "./ConflictAdvice.tsx";
import { ExampleSummary } from "./ExampleSummary.tsx";
import { ExampleText } from "./ExampleText.tsx";
import { Option } from "./Option.tsx";
import "./conflicts.css";

const MOST_OPTIONS = 4;
/** A larger tree opens as its outline. */
const SMALL_TREE = 24;
const DETAILS = { outline: { label: "Outline" }, tree: { label: "Full tree" } };

type Detail = keyof typeof DETAILS;

const isAbridged = ({ examples }: ConflictResult) =>
  examples.some(({ tree, outline }) => outline.total < tree.total);
const isLarge = ({ examples }: ConflictResult) => examples.some(({ tree }) => tree.total > SMALL_TREE);

export function ConflictView(props: CellProps) {
  const { method, k, cell, result } = props;
  const grammar = useGrammar();
  const place = JSON.stringify([method, k, cell]);
  const [raised, setRaised] = useState({ place, effort: 1 });
  const effort = raised.place === place ? raised.effort : 1;
  const { answer, pending, result: latest } = useQuery("conflict", { method, k, ...cell, effort });
  const [detail, setDetail] = useState<Detail>();

  // The examples of this cell stay during an edit or a harder search. Those of another cell would mislead.
  const { asked } = answer ?? {};
  const isHere =
    asked?.method === method && asked.k === k && asked.row === cell.row && asked.symbol === cell.symbol;
  const found = isHere && String(latest?.actions) === String(result.actions) ? latest : undefined;
  const failure = !pending && answer && !answer.outcome.ok ? answer.outcome.error : undefined;
  const outlined =
    found !== undefined && isAbridged(found) && (detail ? detail === "outline" : isLarge(found));

  const options = useRef<HTMLDivElement>(null);
  const scrolls = shouldScrollToTrees.value && found?.ambiguous === true;
  useEffect(() => {
    if (!scrolls) return;
    shouldScrollToTrees.value = false;
    options.current?.scrollIntoView({ block: "nearest" });
  }, [scrolls]);

  const exampleOf = (action: unknown) => found?.examples.find((example) => example.action === action);
  const shown = found?.ambiguous ? result.actions.filter(exampleOf) : result.actions.slice(0, MOST_OPTIONS);
  const hidden = result.actions.length - shown.length;
  const sequel = found ? (
    <ExampleSummary found={found} topDown={isTopDown(method)} />
  ) : (
    !failure && <span class="waiting">Looking for an example…</span>
  );

  return (
    <GrammarContext.Provider value={found && answer ? answer.grammar : grammar}>
      <CellNote about={props} sequel={sequel}>
        {found?.ambiguous && outlined && found.examples[0] && (
          <p>
            In outline: <ExampleText example={found.examples[0]} outlined />
          </p>
        )}
        {found && (
          <ConflictAdvice
            method={method}
            found={found}
            effort={effort}
            searching={pending}
            onEffort={(effort) => setRaised({ place, effort })}
          />
        )}
      </CellNote>
      {failure && <FailureNote error={failure} />}
      <div class="options" ref={options} aria-live="off" aria-busy={pending}>
        {shown.map((action, index) => (
          <Option
            key={index}
            about={props}
            action={action}
            example={exampleOf(action)}
            searched={found !== undefined || failure !== undefined}
            ambiguous={found?.ambiguous === true}
            outlined={outlined}
          />
        ))}
      </div>
      <div class="options-foot" aria-live="off">
        <p class="caption">
          The dot • is where the parser stands, and the boxed symbol is its lookahead. Until the conflict is
          settled, the parser takes the cell's first action.
          {hidden > 0 && ` The cell has ${count(hidden, "more action")}.`}
        </p>
        {found && isAbridged(found) && (
          <div role="radiogroup" aria-label="Detail of the trees">
            <SegmentedControl<Detail>
              name="detail"
              ids={["outline", "tree"]}
              labels={DETAILS}
              chosen={outlined ? "outline" : "tree"}
              onChoose={setDetail}
            />
          </div>
        )}
      </div>
    </GrammarContext.Provider>
  );
}
