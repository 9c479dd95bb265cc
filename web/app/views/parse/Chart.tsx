// Earley's chart: a row for each item, set by set, with what added it.
import type { ChartItem, ChartResult } from "../../../engine/types.ts";
import { itemSource } from "../../chart.ts";
import { Card } from "../../parts/Card.tsx";
import { ExportMenu } from "../../parts/export/ExportMenu.tsx";
import { Icon, Mark } from "../../parts/Icon.tsx";
import { RuleText, Sym } from "../../parts/Symbols.tsx";
import { numberColumn, VirtualTable } from "../../parts/VirtualTable.tsx";
import { useGrammar } from "../../state/grammar.ts";
import type { Pages } from "../../state/pages.ts";
import { tags } from "../../state/pointing.ts";
import { longest } from "../../text.ts";

export type ChartRow = ChartItem & { set?: ChartResult["sets"][number] };

export function chartRows({ items, sets }: ChartResult): ChartRow[] {
  const byPosition = new Map(sets.map((set) => [set.position, set]));
  return items.map((item) => ({ ...item, set: byPosition.get(item.position) }));
}

interface Props {
  input: string;
  items: Pages<ChartRow>;
  chart: ChartResult;
  accepted: boolean;
  index: number;
  goTo(index: number): void;
}

export function Chart({ input, items, chart: { total, setCount }, accepted, index, goTo }: Props) {
  const { source, cause } = items.at(index) ?? {};
  const grammar = useGrammar();
  const key = accepted && (
    <span>
      <Icon name="yes" /> marks the items that a tree uses
    </span>
  );
  return (
    <Card
      title="Chart"
      class="trace chart"
      tools={
        <>
          {key}
          <ExportMenu name="Chart" subject={{ kind: "chart", input }} />
        </>
      }
    >
      <VirtualTable
        label="Chart"
        columns={[
          numberColumn("#", total),
          {
            title: "Set",
            width: "0fr",
            characters: String(setCount).length + 1 + longest(grammar.terminals),
            stacks: "beside",
            class: "set",
          },
          {
            title: "Item",
            width: "2fr",
            characters: longest(grammar.symbols) + 2,
            stacks: "below",
            class: "item",
          },
          { ...numberColumn("Origin", setCount), stacks: "beside" },
          { title: "Added by", width: "1fr", characters: "complete".length, stacks: "below", class: "aside" },
        ]}
        total={total}
        current={index}
        row={(at) => {
          const item = items.at(at);
          if (!item) return undefined;
          const { rule, dot, position, origin, used, ways, set } = item;
          const opens = set?.first === at;
          const looks = [
            opens && "opens",
            at > index && "ahead",
            (at === source || at === cause) && "source",
          ];
          return {
            class: ["choosable", ...looks].filter(Boolean).join(" "),
            about: tags({ rule }),
            onClick: () => goTo(at),
            cells: [
              at + 1,
              opens ? (
                <>
                  <strong>{position}</strong> {set.token !== undefined && <Sym name={set.token} />}
                </>
              ) : (
                <span class="muted">{position}</span>
              ),
              <>
                {used && <Mark icon="yes" label="Used by a tree" />}
                <RuleText rule={rule} dot={dot} />
              </>,
              origin,
              <>
                {itemSource(item)} {ways > 1 && <strong class="ways">{ways}&nbsp;ways</strong>}
              </>,
            ],
          };
        }}
      />
    </Card>
  );
}
