// The choices that a backtracking parser can still go back to, the latest first.
import type { DetailedStep } from "../../../engine/types.ts";
import { Card } from "../../parts/Card.tsx";
import { RuleText } from "../../parts/Symbols.tsx";
import { VirtualTable } from "../../parts/VirtualTable.tsx";
import { tags } from "../../state/pointing.ts";
import { number } from "../../text.ts";

const ROOM = 36;
/** The engine gives no more than this many. */
const MOST = 20;

export function ChoicePoints({ step, goTo }: { step?: DetailedStep; goTo(index: number): void }) {
  const points = step?.choicePoints ?? [];
  const note = points.length >= MOST ? `The latest ${MOST}` : points.length > 1 && "The latest is first";
  return (
    <Card title="Open choice points" tools={note}>
      {points.length === 0 ? (
        <p class="caption">None. No expansion so far has another rule left to try.</p>
      ) : (
        <VirtualTable
          label="Open choice points"
          columns={[
            { title: "Step", width: "3.5rem", class: "number" },
            { title: "Token", width: "3.5rem", class: "number" },
            { title: "Trying", width: "1fr" },
            { title: "Next to try", width: "1fr" },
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
