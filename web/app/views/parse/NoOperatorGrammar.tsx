// Why the operator-precedence parser cannot run on a grammar, and the way to one that it can run on.
import type { Violation } from "../../../engine/types.ts";
import { RuleText } from "../../parts/Symbols.tsx";
import { update } from "../../state/state.ts";
import { VIOLATIONS } from "../../wording.ts";

export function OperatorFormButton({ violation }: { violation: Violation }) {
  if (violation.kind === "end-marker") return null;
  return (
    <button
      type="button"
      class="button fix"
      onClick={() => update({ view: "transform", transform: "operator-form" })}
    >
      Put it in operator form
    </button>
  );
}

export function NoOperatorGrammar({ violation }: { violation: Violation }) {
  return (
    <div class="note row bad" role="alert">
      <p>
        <strong>This parser needs an operator grammar,</strong> but rule {violation.rule},{" "}
        <RuleText rule={violation.rule} room={80} />, {VIOLATIONS[violation.kind]}.
      </p>
      <OperatorFormButton violation={violation} />
    </div>
  );
}
