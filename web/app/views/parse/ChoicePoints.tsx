// The choices that a backtracking parser can still go back to, the latest first.

import { longest, number } from "../../../core/text.ts";
import { limits } from "../../../engine/catalog.generated.ts";
import type { DetailedStep } from "../../../engine/types.ts";
import { useGrammar } from "../../queries/grammar.ts";
import { tags } from "../../store/highlighting.ts";
import { Card } from "../../ui/Card.tsx";
import { RuleText } from "../../ui/Symbols.tsx";
import { VirtualTable } from "../../ui/VirtualTable.tsx";

const ROOM = 36;

export function ChoicePoints({ step, goTo }: { step?: DetailedStep; goTo(index: number): void }) {
  const points = step?.choicePoints ?? [];
  const characters = longest(useGrammar().symbols);
  const note =
    points.length >= limits.choicePoints
      ? `The latest ${limits.choicePoints}`
      : points.length > 1 && "The latest is first";
  return (
    <Card title="Open choice points" tools={note}>
      {points.length === 0 ? (
        <p class="caption">None. No expansion so far has another rule left to try.</p>
      ) : (
        <VirtualTable
          label="Open choice points"
          columns={[
            { title: "Step", width: "0fr", characters: 5, class: "number" },
            { title: "Token", width: "0fr", characters: 5, class: "number" },
            { title: "Trying", width: "1fr", characters, stacks: "below" },
            { title: "Next to try", width: "1fr", characters, stacks: "below" },
          ]}
          total={points.length}
          current={step?.action === "backtrack" ? 0 : undefined}
          row={(at) => {
            const point = points[at];
            return (
              point && {
                class: "choosable",
                about: tags({ step: point.step }),
                onClick: () => goTo(point.step),
                cells: [
                  point.step + 1,
                  point.position + 1,
                  <RuleText key="rule" rule={point.rule} room={ROOM} />,
                  <>
                    <RuleText rule={point.next} room={ROOM} />
                    {point.left > 1 && <span class="aside"> and {number(point.left - 1)} more</span>}
                  </>,
                ],
              }
            );
          }}
        />
      )}
    </Card>
  );
}
