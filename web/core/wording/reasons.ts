// Each link of a chain of reasons as one textbook sentence. It knows nothing of the page.
import type { Question, Reason, Rule, SetName } from "../../engine/types.ts";
import { type Phrase, type Rules, say, symbol } from "./phrase.ts";
import { RELATIONS } from "./results.ts";

type Of<Fact> = Reason & { fact: Fact };

export const setOf = (set: SetName, nonterminal?: string): Phrase =>
  say`${set.toUpperCase()}(${symbol(nonterminal)})`;

const isIn = (terminal: string, set: SetName, nonterminal?: string): Phrase =>
  say`${symbol(terminal)} is in ${setOf(set, nonterminal)}`;

/** The nullable symbols that a reason passes over. */
const once = (passed: string[]): Phrase =>
  passed.length === 0 ? [] : say` once ${{ symbols: passed }} ${passed.length > 1 ? "vanish" : "vanishes"}`;

/** The link from a nonterminal to the terminal at its edge. A terminal needs none. */
const whose = (name: string | undefined, terminal: string, set: SetName): Phrase =>
  name === terminal ? [] : say`, and ${isIn(terminal, set, name)}`;

function nullable({ nonterminal, rule }: Of<"nullable">, { rhs }: Rule): Phrase {
  const right = rhs.length === 0 ? "is empty" : "has only nullable symbols";
  return say`The right side of ${{ rule }} ${right}, so ${symbol(nonterminal)} is nullable.`;
}

function edge(reason: Of<"first" | "last" | "leading" | "trailing">, { rhs }: Rule): Phrase {
  const { fact, nonterminal, terminal, rule, at } = reason;
  const forward = fact === "first" || fact === "leading";
  const conclusion = isIn(terminal, fact, nonterminal);
  if ((fact === "leading" || fact === "trailing") && rhs[at] === terminal) {
    return say`The ${forward ? "first" : "last"} terminal of ${{ rule }} is ${symbol(terminal)}, so ${conclusion}.`;
  }
  const passed = once(forward ? rhs.slice(0, at) : rhs.slice(at + 1));
  return say`${{ rule }} ${forward ? "begins" : "ends"} with ${symbol(rhs[at])}${passed}${whose(rhs[at], terminal, fact)}, so ${conclusion}.`;
}

function neighbour(reason: Of<"follow" | "precede">, { lhs, rhs }: Rule): Phrase {
  const { fact, nonterminal, terminal, rule, at, next } = reason;
  const forward = fact === "follow";
  const conclusion = isIn(terminal, fact, nonterminal);
  if (reason.isStart) return say`${symbol(nonterminal)} is the start symbol, so ${conclusion}.`;
  if (next === undefined) {
    const passed = once(forward ? rhs.slice(at + 1) : rhs.slice(0, at));
    return say`${{ rule }} ${forward ? "ends" : "begins"} with ${symbol(nonterminal)}${passed}, and ${isIn(terminal, fact, lhs)}, so ${conclusion}.`;
  }
  const passed = once(rhs.slice(Math.min(at, next) + 1, Math.max(at, next)));
  const inner = whose(rhs[next], terminal, forward ? "first" : "last");
  return say`In ${{ rule }}, ${symbol(rhs[next])} comes just ${forward ? "after" : "before"} ${symbol(nonterminal)}${passed}${inner}, so ${conclusion}.`;
}

function predict({ rule, terminal, at }: Of<"predict">, { lhs, rhs }: Rule): Phrase {
  const conclusion = say`${symbol(terminal)} predicts this rule`;
  if (at === undefined) {
    const right = rhs.length === 0 ? "is empty" : "can vanish";
    return say`The right side of ${{ rule }} ${right}, and ${isIn(terminal, "follow", lhs)}, so ${conclusion}.`;
  }
  return say`${{ rule }} begins with ${symbol(rhs[at])}${once(rhs.slice(0, at))}${whose(rhs[at], terminal, "first")}, so ${conclusion}.`;
}

function item(reason: Of<"item">, { lhs, rhs }: Rule, rules: Rules): Phrase {
  const { state, rule, dot, terminal, by, source, next } = reason;
  const lookahead = terminal === undefined ? [] : say` with the lookahead ${symbol(terminal)}`;
  const held = say`${{ rule, dot }}${lookahead}`;
  if (by === "start") return say`The parser starts in state ${{ state }}, which holds ${held}.`;
  if (by === "given" || !source) return say`State ${{ state }} holds ${held}.`;
  if (by === "goto") {
    return say`The dot moves over ${symbol(rhs[dot - 1])} from state ${{ state: source.state }} to state ${{ state }}, which holds ${held}.`;
  }
  const before = say`In ${{ rule: source.rule, dot: source.dot }} the dot is before ${symbol(lhs)}`;
  const conclusion = say`so closure adds ${held}`;
  if (terminal === undefined) return say`${before}, ${conclusion}.`;
  const outer = rules(source.rule)?.rhs ?? [];
  const passed = once(outer.slice(source.dot + 1, next));
  if (next === undefined) return say`${before}, which ends the rule${passed}, ${conclusion}.`;
  return say`${before}, which is followed by ${symbol(outer[next])}${passed}${whose(outer[next], terminal, "first")}, ${conclusion}.`;
}

function relation({ left, right, relation, rule, at }: Of<"relation">, { rhs }: Rule): Phrase {
  const conclusion = say`${symbol(left)} ${RELATIONS[relation]} ${symbol(right)}`;
  const [start] = rhs;
  const where = rule === 0 ? say`In ${{ symbols: ["$", start ?? "", "$"] }}` : say`In ${{ rule }}`;
  if (relation === "=") {
    return say`${where}, ${symbol(right)} is the next terminal after ${symbol(left)}, so ${conclusion}.`;
  }
  if (relation === "<") {
    const after = rule === 0 ? start : rhs[at + 1];
    return say`${where}, ${symbol(left)} comes just before ${symbol(after)}, and ${isIn(right, "leading", after)}, so ${conclusion}.`;
  }
  const before = rule === 0 ? start : rhs[at];
  return say`${where}, ${symbol(right)} comes just after ${symbol(before)}, and ${isIn(left, "trailing", before)}, so ${conclusion}.`;
}

export function reasonPhrase(reason: Reason, rules: Rules): Phrase {
  const rule = rules(reason.rule) ?? { lhs: "", rhs: [] };
  switch (reason.fact) {
    case "nullable":
      return nullable(reason, rule);
    case "follow":
    case "precede":
      return neighbour(reason, rule);
    case "predict":
      return predict(reason, rule);
    case "item":
      return item(reason, rule, rules);
    case "relation":
      return relation(reason, rule);
    default:
      return edge(reason, rule);
  }
}

/** What a question asks about, as a clause that can follow "Why". */
export function claimPhrase(question: Exclude<Question, { fact: "cell" }>): Phrase {
  switch (question.fact) {
    case "nullable":
      return say`${symbol(question.nonterminal)} is nullable`;
    case "predict":
      return say`${symbol(question.terminal)} predicts ${{ rule: question.rule }}`;
    case "lookahead": {
      const { terminal, rule, dot, state } = question;
      return say`${symbol(terminal)} is a lookahead of ${{ rule, dot }} in state ${{ state }}`;
    }
    default:
      return isIn(question.terminal, question.fact, question.nonterminal);
  }
}
