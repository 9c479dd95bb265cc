// Results in words, for the page and the command line alike.

import type {
  Action,
  CellResult,
  GrammarClass,
  Relation,
  TableResult,
  Verdict,
  Violation,
  WriteResult,
} from "../../engine/types.ts";
import { hasRelationTable } from "../catalog.ts";
import { count, number } from "../text.ts";

export const settledByPrecedence = ({ member, remaining }: Pick<Verdict, "member" | "remaining">): boolean =>
  member === false && remaining === 0;

export const verdictSign = ({ member }: Pick<Verdict, "member">) =>
  member === null ? "unknown" : member ? "yes" : "no";

export function briefReason(verdict: Verdict): string {
  const { member, basis, states, conflicts = 0, remaining = conflicts } = verdict;
  if (member === null) return "not decided";
  if (basis === "form") return "not in operator form";
  if (settledByPrecedence(verdict)) return "settled by precedence";
  if (basis === "lalr1") return member ? "as it is LALR(1)" : "as with LALR(1)";
  if (basis === "ielr1") return "as IELR(1) shows";
  if (member) return states === undefined ? "no conflicts" : count(states, "state");
  return count(remaining, "conflict");
}

/** The reasons why a rule cannot be in an operator grammar. */
export const VIOLATIONS: Record<Violation["kind"], string> = {
  empty: "has an empty right side",
  adjacent: "has two nonterminals side by side",
  "end-marker": "has the end marker in it",
};

export function fullReason(verdict: Verdict, method?: GrammarClass): string {
  const { member, basis, states, conflicts = 0, remaining = conflicts } = verdict;
  if (member === null) return "Not decided: the table is too large to build.";
  if (verdict.violation) {
    const { kind, rule } = verdict.violation;
    return `It is not an operator grammar: rule ${rule} ${VIOLATIONS[kind]}.`;
  }
  if (basis === "lalr1") {
    if (member) return "Every LALR(1) grammar is LR(1).";
    const settled = settledByPrecedence(verdict) ? " Precedence settles every conflict." : "";
    return `The LALR(1) table has a shift/reduce conflict before precedence, and splitting states never removes one.${settled}`;
  }
  if (basis === "ielr1") {
    const settled = settledByPrecedence(verdict) ? ", all settled by precedence" : "";
    return `The LR(1) table is large, but that of IELR(1) has a conflict only where it has one. IELR(1) has ${member ? "none" : `some${settled}`}.`;
  }
  const table = states === undefined ? "the table" : `the table of ${count(states, "state")}`;
  const entry = method && hasRelationTable(method) ? "relation" : states === undefined ? "rule" : "action";
  if (member) return `No cell in ${table} holds more than one ${entry}.`;
  const found = `${count(conflicts, "cell")} in ${table} ${conflicts === 1 ? "has" : "have"} a conflict`;
  if (remaining === 0)
    return `${found}, but precedence settles every conflict, so the parser is deterministic.`;
  return remaining < conflicts ? `${found}. Precedence leaves ${number(remaining)}.` : `${found}.`;
}

export function tableSummary({ total, states, conflicts }: TableResult): string {
  const { cells, shiftReduce, reduceReduce, resolved } = conflicts;
  return [
    count(total, states === undefined ? "row" : "state"),
    cells === 0 && (resolved ? "no conflicts left" : "no conflicts"),
    shiftReduce && `${number(shiftReduce)} shift/reduce`,
    reduceReduce && `${number(reduceReduce)} reduce/reduce`,
    resolved && `${number(resolved)} settled by precedence`,
  ]
    .filter(Boolean)
    .join(" · ");
}

type Settlement = Pick<NonNullable<CellResult["settled"]>[number], "winner" | "because" | "against">;

const WINNERS = { shift: "The shift wins", reduce: "The reduction wins", error: "Neither wins" };

/** How precedence decided between a shift and a reduction. `reducer` names what gives the reduction its precedence. */
export function settlement({ winner, because, against }: Settlement, reducer = "rule"): string {
  if (against !== undefined)
    return `The reduction wins: the rule has a higher precedence than rule ${against}.`;
  const reason =
    because === "level"
      ? `the ${winner === "shift" ? "lookahead" : reducer} has the higher precedence`
      : `they have the same precedence, and it is %${because}`;
  return `${WINNERS[winner]}: ${reason}.`;
}

export const omissions = (omitted: WriteResult["omitted"]): string =>
  omitted.length === 0 ? "" : `The ${omitted.join(" and ")} are left out.`;

export const RELATIONS: Record<Relation, string> = { "<": "⋖", "=": "≐", ">": "⋗" };

export const isRelation = (action: Action): action is Relation => Object.hasOwn(RELATIONS, action);

/** As in a textbook, a GOTO entry is a bare state number. */
export const shortAction = (action: Action): string =>
  isRelation(action) ? RELATIONS[action] : String(action).replace(/^g/, "");
