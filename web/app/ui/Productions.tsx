// Rules grouped by their left sides, as on paper, with the alternatives that a step adds or drops marked.
import { Fragment } from "preact";
import type { Rule } from "../../engine/types.ts";
import { Empty, Sym, Symbols } from "./Symbols.tsx";
import "./productions.css";

const keyOf = ({ lhs, rhs }: Rule) => JSON.stringify([lhs, rhs]);

interface Props {
  rules: Rule[];
  /** The other side of a step. What it lacks is marked with `as`. */
  against?: { rules: Rule[]; as: "ins" | "del" };
}

export function Productions({ rules, against }: Props) {
  const groups = new Map<string, Rule[]>();
  for (const rule of rules) groups.set(rule.lhs, [...(groups.get(rule.lhs) ?? []), rule]);
  const others = new Set(against?.rules.map(keyOf));
  if (rules.length === 0) return <p class="muted">No rules</p>;
  return (
    <div class="productions formula">
      {[...groups].map(([lhs, alternatives]) => (
        <div key={lhs}>
          <span>
            <Sym name={lhs} />
          </span>{" "}
          <span class="as-punctuation">→</span>{" "}
          <span>
            {alternatives.map((rule, at) => {
              const Mark = against && !others.has(keyOf(rule)) ? against.as : "span";
              return (
                <Fragment key={at}>
                  {at > 0 && " "}
                  <span class="alternative">
                    {at > 0 && <span class="as-punctuation">| </span>}
                    <Mark>{rule.rhs.length === 0 ? <Empty /> : <Symbols names={rule.rhs} />}</Mark>
                  </span>
                </Fragment>
              );
            })}
          </span>{" "}
        </div>
      ))}
    </div>
  );
}
