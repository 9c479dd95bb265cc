// Why the operator-precedence parser cannot run on a grammar, and the way to one that it can run on.

import { VIOLATIONS } from "../../core/wording/results.ts";
import type { Violation } from "../../engine/types.ts";
import { ruleOf, useGrammar } from "../queries/grammar.ts";
import { useActiveRule } from "../store/highlighting.ts";
import { update } from "../store/state.ts";
import { RuleText, Sym } from "./Symbols.tsx";
import "./no-operator-grammar.css";

const WHY_FORBIDDEN: Record<Violation["kind"], string> = {
  empty: "The parser finds a handle by its terminals, so it would never see an empty one.",
  adjacent: "The parser compares only terminals, so it could not tell where one ends and the other begins.",
  "end-marker": "The parser keeps that symbol for the edges of the input.",
};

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
  const { kind, rule, at } = violation;
  const rhs = ruleOf(useGrammar(), rule)?.rhs ?? [];
  useActiveRule(rule);
  return (
    <div class="note row operator-note" role="alert">
      <div>
        <p>
          <strong>This is not an operator grammar.</strong> Rule {rule}, <RuleText rule={rule} room={80} />,{" "}
          {VIOLATIONS[kind]}
          {kind === "adjacent" && (
            <>
              : <Sym name={rhs[at] ?? ""} /> and <Sym name={rhs[at + 1] ?? ""} />
            </>
          )}
          .
        </p>
        <p>{WHY_FORBIDDEN[kind]}</p>
      </div>
      <OperatorFormButton violation={violation} />
    </div>
  );
}
