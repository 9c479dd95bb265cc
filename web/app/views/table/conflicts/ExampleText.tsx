// The example of a conflict as a line of symbols, and the link that takes it to Parse.
import { withFields } from "../../../../core/state.ts";
import { isRealText } from "../../../../core/wording/realText.ts";
import type { ConflictResult } from "../../../../engine/types.ts";
import { replaceWork } from "../../../persistence/address.ts";
import { selectedCell } from "../../../store/selection.ts";
import { state, update } from "../../../store/state.ts";
import { InputSample } from "../../../ui/InputSample.tsx";
import { Sym, Symbols } from "../../../ui/Symbols.tsx";

export type Example = ConflictResult["examples"][number];

/** How many symbols are shown on each side of the conflict. */
const REACH = 30;

/** The sentence or, if `outlined`, the form, with a dot at the conflict and the lookahead boxed. */
export function ExampleText({ example, outlined }: { example: Example; outlined?: boolean }) {
  const [symbols, split] = outlined ? [example.form, example.split] : [example.sentence, example.position];
  const after = symbols.slice(split + 1, split + REACH);
  return (
    <span class="formula example">
      {split > REACH && "… "}
      <Symbols names={symbols.slice(Math.max(0, split - REACH), split)} />
      {split > 0 && " "}•{"\u00a0"}
      <mark>
        <Sym name={symbols[split] ?? "$"} />
      </mark>
      {after.length > 0 && " "}
      <Symbols names={after} />
      {split + REACH < symbols.length && " …"}
    </span>
  );
}

function stepThrough({ input, step }: Example): void {
  const before = state.peek();
  const change = { view: "parse", input, step: step === undefined ? 1 : step + 1 } as const;
  if (before.document.input.trim() === "" || before.document.input === input) {
    update(change);
    return;
  }
  const cell = selectedCell.peek();
  replaceWork(withFields(before, change), "The example has replaced your input.");
  // The grammar is the same, so Table can open on this conflict again.
  selectedCell.value = cell;
}

/** Without a `step`, other conflicts lead the parser away from this one, so the parse opens at its start. */
export function StepThrough({ example }: { example: Example }) {
  return (
    <>
      {isRealText(example.sentence, example.input) && (
        <span class="muted">
          As text: <InputSample text={example.input} />{" "}
        </span>
      )}
      <button type="button" class="link" onClick={() => stepThrough(example)}>
        {example.step === undefined ? "Parse it" : "Step through it"}
      </button>
    </>
  );
}
