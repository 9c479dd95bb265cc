// Operator precedence in Table: the check of the grammar's form, the table, and what it is made from.

import { count } from "../../../../core/text.ts";
import type { OperatorsResult } from "../../../../engine/types.ts";
import { openTable } from "../../../store/selection.ts";
import { Answer } from "../../../ui/Answer.tsx";
import { NoOperatorGrammar } from "../../../ui/NoOperatorGrammar.tsx";
import { RuleText, Sym } from "../../../ui/Symbols.tsx";
import { useTable } from "../../../ui/table/useTable.ts";
import { Table } from "../Table.tsx";
import { Functions } from "./Functions.tsx";
import { LeadingAndTrailing } from "./LeadingAndTrailing.tsx";
import "./precedence.css";
import { useFirstPage } from "../../../queries/usePages.ts";

const MOST_LISTED = 3;

function UnaryAndBinary({ twofold }: Pick<OperatorsResult, "twofold">) {
  return (
    <div class="note row operator-note">
      <div>
        {twofold.slice(0, MOST_LISTED).map(({ terminal, unary, binary }) => (
          <p key={terminal}>
            <strong>
              <Sym name={terminal} /> is both unary and binary
            </strong>
            , in <RuleText rule={unary} /> and in <RuleText rule={binary} />.
          </p>
        ))}
        {twofold.length > MOST_LISTED && (
          <p>The same holds for {count(twofold.length - MOST_LISTED, "more terminal")}.</p>
        )}
        <p>
          The parser compares terminals and never looks at the nonterminals between them, so both uses share
          one row and one column, and cannot have different precedence. Give the unary operator a token of its
          own, or use an LR method, whose state knows whether an operand came before.
        </p>
      </div>
      <button type="button" class="button" onClick={() => openTable("lalr1")}>
        Open the LALR(1) table
      </button>
    </div>
  );
}

function Relations({ operators }: { operators: OperatorsResult }) {
  return (
    <Answer query={useTable({ method: "precedence" })}>
      {(table) => (
        <Table method="precedence" table={table}>
          {operators.twofold.length > 0 && <UnaryAndBinary twofold={operators.twofold} />}
          <LeadingAndTrailing total={operators.total} />
          <Functions operators={operators} conflicts={table.conflicts.cells} />
        </Table>
      )}
    </Answer>
  );
}

export function PrecedenceView() {
  return (
    <Answer query={useFirstPage("operators", {})}>
      {(operators) =>
        operators.violation ? (
          <NoOperatorGrammar violation={operators.violation} />
        ) : (
          <Relations operators={operators} />
        )
      }
    </Answer>
  );
}
