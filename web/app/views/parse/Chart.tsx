// Earley's chart: a row for each item, set by set, with what added it.

import { longest } from "../../../core/text.ts";
import { itemSource } from "../../../core/wording/chart.ts";
import type { ChartItem, ChartResult } from "../../../engine/types.ts";
import { useGrammar } from "../../queries/grammar.ts";
import type { Pages } from "../../queries/usePages.ts";
import { tags } from "../../store/highlighting.ts";
import { Card } from "../../ui/Card.tsx";
import { ExportMenu } from "../../ui/export/ExportMenu.tsx";
import { Icon, Mark } from "../../ui/Icon.tsx";
import { RuleText, Sym } from "../../ui/Symbols.tsx";
import { numberColumn, VirtualTable } from "../../ui/VirtualTable.tsx";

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
