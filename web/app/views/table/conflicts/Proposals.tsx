// The edits that would settle a conflict, each with the other cells that it decides and a sentence that it loses.

import { hasRelationTable } from "../../../../core/catalog.ts";
import { count } from "../../../../core/text.ts";
import type { Method, Proposal } from "../../../../engine/types.ts";
import { useGrammar } from "../../../queries/grammar.ts";
import { Icon } from "../../../ui/Icon.tsx";
import { Sentence } from "../../../ui/Sentence.tsx";
import { RuleText, Sym, SymbolList } from "../../../ui/Symbols.tsx";

type Decision = Proposal["decides"][number];

/** The cells in which one rule, or one terminal on the stack, has one outcome. */
function grouped(decides: Decision[], byRow: boolean): [Decision, ...Decision[]][] {
  const groups = new Map<string, [Decision, ...Decision[]]>();
  for (const decision of decides) {
    const key = `${byRow ? decision.row : decision.rule} ${decision.winner}`;
    if (!groups.get(key)?.push(decision)) groups.set(key, [decision]);
  }
  return [...groups.values()];
}

function Decisions({ decides, method }: { decides: Decision[]; method: Method }) {
  const { symbols } = useGrammar();
  const byRow = hasRelationTable(method);
  const cells = new Set(decides.map(({ row, symbol }) => `${row} ${symbol}`)).size;
  if (cells === 0) return <p class="muted">It decides no other cell.</p>;
  return (
    <>
      <p class="muted">It also decides {count(cells, "other cell")}:</p>
      <ul class="scroller" aria-label="Other cells that it decides">
        {grouped(decides, byRow).map((group) => {
          const [{ rule, row, winner }] = group;
          return (
            <li key={`${rule} ${row} ${winner}`}>
              {byRow ? <Sym name={symbols[row] ?? ""} /> : <RuleText rule={rule} room={60} />} before{" "}
              <SymbolList names={[...new Set(group.map(({ symbol }) => symbol))]} />:{" "}
              <strong>{winner}</strong>
            </li>
          );
        })}
      </ul>
    </>
  );
}

interface Props {
  method: Method;
  proposals: Proposal[];
  onChoose(proposal: Proposal): void;
}

export function Proposals({ method, proposals, onChoose }: Props) {
  return (
    <ul class="proposals" aria-label="Ways to prefer this">
      {proposals.map((proposal, at) => (
        <li key={proposal.fix.title} class={proposal.lost ? "note bad" : "note"}>
          <div class="proposal-head">
            <p>{at === 0 ? proposal.fix.title : proposal.fix.title.replace("Write", "Or write")}.</p>
            <button
              type="button"
              class="button fix"
              aria-description={proposal.fix.title}
              onClick={() => onChoose(proposal)}
            >
              {proposal.lost ? "Write it anyway" : "Write it"}
            </button>
          </div>
          {proposal.lost && (
            <p role="alert">
              <Icon name="warning" /> <strong>Sentences are lost.</strong> The parser will reject{" "}
              <Sentence names={proposal.lost.sentence} />.
            </p>
          )}
          {(proposal.decides.length > 0 || proposals.length > 1) && (
            <Decisions decides={proposal.decides} method={method} />
          )}
        </li>
      ))}
    </ul>
  );
}
