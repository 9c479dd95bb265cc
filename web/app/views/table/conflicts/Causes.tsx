// A table's conflicts, grouped by the rules that clash. Choosing a group opens its first conflict.

import type { ComponentChildren } from "preact";
import { hasRelationTable, isLr } from "../../../../core/catalog.ts";
import { count, longest, number } from "../../../../core/text.ts";
import type { GroupsResult } from "../../../../engine/types.ts";
import { useGrammar } from "../../../queries/grammar.ts";
import { useFirstPage, usePages } from "../../../queries/usePages.ts";
import { Answer } from "../../../ui/Answer.tsx";
import { Card } from "../../../ui/Card.tsx";
import { RuleText, Sym } from "../../../ui/Symbols.tsx";
import { TruncatedSymbols } from "../../../ui/TruncatedSymbols.tsx";
import { CellList, type ListProps } from "./CellList.tsx";

type Props = ListProps & { k?: number };

const MOST_RULES = 3;

function Rules({ group: { rules, first } }: { group: GroupsResult["groups"][number] }) {
  const { symbols } = useGrammar();
  if (rules.length === 0) return <Sym name={symbols[first.row] ?? ""} />;
  return (
    <>
      {rules.slice(0, MOST_RULES).map((rule) => (
        <div key={rule}>
          <RuleText rule={rule} room={60} />
        </div>
      ))}
      {rules.length > MOST_RULES && (
        <div class="words muted">and {number(rules.length - MOST_RULES)} more</div>
      )}
    </>
  );
}

function Groups(props: Props & { total: number }) {
  const { method, k } = props;
  const lr = isLr(method);
  const characters = Math.max(longest(useGrammar().symbols), 12);
  return (
    <CellList
      {...props}
      label="Conflicts by cause"
      groups={usePages("conflict-groups", { method, k }, (reply) => reply.groups)}
      columns={[
        {
          title: lr ? "Reduction" : hasRelationTable(method) ? "On the stack" : "Rules",
          width: "3fr",
          characters,
          stacks: "below",
        },
        ...(lr
          ? [{ title: "Against", width: "0fr", characters: 11, stacks: "beside" as const, class: "words" }]
          : []),
        { title: "On", width: "2fr", characters, stacks: "below" },
      ]}
      describe={(group) => [
        <Rules key="rules" group={group} />,
        ...(lr ? [group.shift ? "a shift" : group.rules.length > 1 ? "each other" : "accepting"] : []),
        <TruncatedSymbols key="on" symbols={group.symbols} total={group.symbolCount} />,
      ]}
    />
  );
}

export function Causes({ tools, ...props }: Props & { tools?: ComponentChildren }) {
  const query = useFirstPage("conflict-groups", { method: props.method, k: props.k });
  return (
    <Card
      title="Conflicts by cause"
      class="cell-list"
      tools={
        <>
          {query.result && <span>{count(query.result.total, "cause")}</span>}
          {tools}
        </>
      }
    >
      <Answer query={query}>
        {({ total }, { method, k }) => (
          <Groups {...props} key={`${method} ${k}`} method={method} k={k} total={total} />
        )}
      </Answer>
    </Card>
  );
}
