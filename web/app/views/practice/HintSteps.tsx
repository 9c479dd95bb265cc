// The steps of a hint that have been asked for so far: where to look, the reason, and the answer.
import type { Answers } from "../../../engine/types.ts";
import type { Hint, Marking } from "./useMarking.ts";

const STEPS = ["Look", "Reason", "Answer"];

/** Whether a field has no name to show: it is the exercise's only answer, or has no box on the sheet. */
export const isUnnamed = (field: string): boolean => ["moves", "grammar", "states"].includes(field);

export function hintLabel({ field, hint }: Marking): string {
  if (hint) return ["Next hint", "Show the answer"][hint.shown - 1] ?? "No more hints";
  return isUnnamed(field) ? "Hint" : `Hint for ${field}`;
}

export function HintSteps({ hint, onFill }: { hint: Hint; onFill(fields: Answers): void }) {
  const { field, steps, shown, fill } = hint;
  return (
    <section class="note hint-steps" aria-label="Hint">
      {!isUnnamed(field) && <h3 class="formula">{field}</h3>}
      <dl>
        {steps.slice(0, shown).map(({ text }, at) => {
          const [first, ...lines] = text.split("\n");
          return (
            <div key={at}>
              <dt>{STEPS[at]}</dt>
              <dd>
                {first}
                {lines.length > 0 && <code>{lines.join("\n")}</code>}
              </dd>
            </div>
          );
        })}
      </dl>
      {shown === steps.length && Object.keys(fill).length > 0 && (
        <button type="button" class="button fix" onClick={() => onFill(fill)}>
          Use this answer
        </button>
      )}
    </section>
  );
}
