// The gallery's examples of the other top-down parsers, of error recovery and of actions.
import type { Example } from "./example.ts";

export const BEYOND_LL1: Example[] = [
  {
    title: "Trial and error",
    shows: "The parser reads a name as the start of an assignment, fails, and gives it back.",
    grammar: "Stmt → Name = Name\n  | Name ( Name )\nName → id . Name | id",
    input: "id . id ( id )",
    method: "backtrack",
    view: "parse",
  },
  {
    title: "Procedures",
    shows: "Each nonterminal is a procedure, and the call stack is the parser's stack.",
    grammar: "Stmt → print id | while id Stmt\n  | begin Stmt Rest\nRest → ; Stmt Rest | end",
    input: "begin print id ; while id print id end",
    method: "descent",
    view: "parse",
  },
  {
    title: "Lookahead in context",
    shows: "LL(2) but not strong LL(2): the same two tokens call for different rules in two places.",
    grammar: "Cmd → get Key id ;\n  | drop Key ;\nKey → id | ε",
    input: "get id ;",
    method: "llk",
    view: "table",
  },
];

const STATEMENTS =
  "List → Stmt ; List | ε\nStmt → id = Sum\nSum → Term More\nMore → + Term More | ε\nTerm → id | num | ( Sum )";

export const RECOVERY_AND_ACTIONS: Example[] = [
  {
    title: "Panic mode",
    shows: "The parser skips or pops until it is in step again, and so finds all three errors.",
    grammar: STATEMENTS,
    input: "a = = 1 ; b = ( a + ; c 2 ;",
    method: "ll1",
    view: "parse",
    recovery: "panic",
  },
  {
    title: "Local repairs",
    shows: "A routine mends the first error, and the cheapest repair the second.",
    grammar: `%recover Term ; insert num "An operand is missing"\n${STATEMENTS}`,
    input: "a = 1 + ; b = ( a + 2 ;",
    method: "ll1",
    view: "parse",
    recovery: "phrase",
  },
  {
    title: "The nearest sentence",
    shows: "The fewest edits may lie well before the place where the parser notices.",
    grammar: "Item → ( Item , Item )\n  | [ Item ] | id",
    input: "[ a , b )",
    method: "lalr1",
    view: "parse",
    recovery: "global",
  },
  {
    title: "A calculator",
    shows: "Each reduction runs an action, and the values climb the tree.",
    grammar: `E → E:a + T:b {: RESULT = a + b; :}
  | E:a - T:b {: RESULT = a - b; :}
  | T
T → T:a * F:b {: RESULT = a * b; :}
  | F
F → ( E:a ) {: RESULT = a; :}
  | num`,
    input: "2 + 5 * 8",
    method: "lalr1",
    view: "parse",
  },
  {
    title: "An abstract tree",
    shows: "The actions keep the operators, and leave out the chains of unit rules.",
    grammar: `E → E + T { $$ = add($1, $3); }
  | T
T → T * F { $$ = mul($1, $3); }
  | F
F → ( E ) { $$ = $2; }
  | id`,
    input: "a + b * c",
    method: "lalr1",
    view: "parse",
  },
];
