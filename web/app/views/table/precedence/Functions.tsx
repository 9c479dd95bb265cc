// The precedence functions f and g, or the cycle of relations that rules them out.
// biome-ignore-all lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
import type { OperatorsResult } from "../../../../engine/types.ts";
import { Card } from "../../../ui/Card.tsx";
import { ExportMenu } from "../../../ui/export/ExportMenu.tsx";
import { Sym } from "../../../ui/Symbols.tsx";
import { RelationText } from "./RelationText.tsx";

function Values({ functions }: Required<Pick<OperatorsResult, "functions">>) {
  return (
    <>
      <section class="functions scroller" aria-label="Values of f and g" tabIndex={0}>
        <table aria-label="Precedence functions">
          <thead>
            <tr>
              <td />
              {functions.map(({ terminal }) => (
                <th key={terminal} scope="col">
                  <Sym name={terminal} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {(["f", "g"] as const).map((name) => (
              <tr key={name}>
                <th scope="row">{name}</th>
                {functions.map((values) => (
                  <td key={values.terminal}>{values[name]}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      <p class="caption">
        They can stand in for the table: f(a) &lt; g(b) where a ⋖ b, f(a) = g(b) where a ≐ b, and f(a) &gt;
        g(b) where a ⋗ b. Its empty cells are lost, so errors show later.
      </p>
    </>
  );
}

function Cycle({ cycle, conflicts }: Required<Pick<OperatorsResult, "cycle">> & { conflicts: number }) {
  return (
    <>
      <p>
        There are none. These relations form a cycle, in which a value would have to be greater than itself:
      </p>
      <ul class="cycle" aria-label="Cycle">
        {cycle.map((link, index) => (
          <li key={index}>
            <RelationText {...link} /> <span class="muted">needs</span>{" "}
            <span class="formula">
              f(
              <Sym name={link.left} />) {link.relation} g(
              <Sym name={link.right} />)
            </span>
          </li>
        ))}
      </ul>
      {conflicts > 0 && (
        <p class="caption">
          A cell with two relations is such a cycle by itself, so settle the conflicts first.
        </p>
      )}
    </>
  );
}

export function Functions({
  operators: { functions, cycle },
  conflicts,
}: {
  operators: OperatorsResult;
  conflicts: number;
}) {
  return (
    <Card
      title="Precedence functions"
      tools={functions && <ExportMenu name="Precedence functions" subject={{ kind: "functions" }} />}
    >
      {functions && <Values functions={functions} />}
      {cycle && <Cycle cycle={cycle} conflicts={conflicts} />}
    </Card>
  );
}
