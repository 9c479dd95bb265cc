// What the examples of a conflict show, in a sentence that follows the cell's headline.
import type { ConflictResult } from "../../../../engine/types.ts";
import { ExampleText, StepThrough } from "./ExampleText.tsx";

export function ExampleSummary({ found, topDown }: { found: ConflictResult; topDown: boolean }) {
  const { actions, ambiguous, examples, samePrefix, removedBy } = found;
  const [first] = examples;
  const choice = topDown ? "rule" : "action";
  if (!first) return <>No example was found.</>;
  if (ambiguous) {
    return (
      <>
        The grammar is ambiguous: <ExampleText example={first} /> has two trees.{" "}
        <StepThrough example={examples.find(({ step }) => step !== undefined) ?? first} />
      </>
    );
  }
  if (examples.some(({ spurious }) => spurious)) {
    return (
      <>
        The method's lookaheads are too coarse: they allow {topDown ? "a rule" : "an action"} that no sentence
        takes here.
      </>
    );
  }
  if (samePrefix) {
    return (
      <>
        The examples agree up to and including the lookahead, so the parser cannot tell which {choice} is
        right.
      </>
    );
  }
  if (examples.length < actions.length) return <>An example was not found for every {choice}.</>;
  return (
    <>
      Each {choice} is right for some sentence
      {removedBy?.method === "lr1" &&
        !topDown &&
        ", but this method has one state for contexts that LR(1) keeps apart"}
      .
    </>
  );
}
