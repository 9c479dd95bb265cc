// The derivation that a parse traces out: leftmost when top-down, rightmost in reverse when bottom-up.

import { backtracks, hasRelationTable, isBottomUp } from "../../../core/catalog.ts";
import type { Parsing } from "../../../engine/types.ts";
import { useGrammar } from "../../queries/grammar.ts";
import { usePages } from "../../queries/usePages.ts";
import { useQuery } from "../../queries/useQuery.ts";
import { tags } from "../../store/highlighting.ts";
import { Card } from "../../ui/Card.tsx";
import { numberColumn, VirtualTable } from "../../ui/VirtualTable.tsx";
import { FormText } from "./Form.tsx";

interface Props {
  parsing: Parsing;
  index: number;
  /** Goes to the step of a clicked row. Without it, no row is marked as the current one. */
  goTo?(index: number): void;
}

export function Derivation({ parsing, index, goTo }: Props) {
  const { rules } = useGrammar();
  const { total = 0, current } = useQuery("derivation", { ...parsing, step: index, count: 1 }).result ?? {};
  // Each attempt of a backtracking parser has a derivation of its own.
  const step = backtracks(parsing.method) ? index : undefined;
  const forms = usePages("derivation", { ...parsing, step }, (reply) => reply.forms);
  const topDown = !isBottomUp(parsing.method);
  const title = topDown
    ? "Leftmost derivation"
    : hasRelationTable(parsing.method)
      ? "Reductions, without unit rules"
      : "Rightmost derivation, in reverse";
  return (
    <Card title={title} class="derivation">
      <VirtualTable
        label={title}
        columns={[
          {
            title: hasRelationTable(parsing.method) ? "Skeletal form" : "Sentential form",
            width: "1fr",
            class: "form",
          },
          numberColumn("Rule", rules.length),
        ]}
        total={total}
        current={goTo && current}
        row={(at) => {
          const form = forms.at(at);
          return (
            form && {
              class: goTo && (at > (current ?? total) ? "choosable ahead" : "choosable"),
              is: tags({ step: form.step }),
              about: tags({ rule: form.rule }),
              onClick: () => goTo?.(form.step),
              cells: [
                <>
                  <span class="derives">{at > 0 && (topDown ? "⇒" : "⇐")}</span>
                  <FormText form={form} />
                </>,
                form.rule,
              ],
            }
          );
        }}
      />
    </Card>
  );
}
