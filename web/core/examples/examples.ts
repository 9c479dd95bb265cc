// The gallery. tests/web/app/examples.test.ts checks what each example claims against the engine.

import type { Example } from "./example.ts";
import { EXPRESSIONS } from "./firstVisit.ts";
import { OPERATORS_AND_AMBIGUITY } from "./operators.ts";
import { REAL_TEXT } from "./realText.ts";
import { BEYOND_LL1, RECOVERY_AND_ACTIONS } from "./techniques.ts";

const lines = (...rules: string[]) => rules.join("\n");

export const GALLERY: { heading: string; examples: Example[] }[] = [
  {
    heading: "Top-down",
    examples: [
      EXPRESSIONS,
      {
        title: "Balanced brackets",
        shows: "The stack does the counting that no finite automaton can.",
        grammar: "S → ( S ) S | [ S ] S | ε",
        input: "( [ ] ( ) ) [ ]",
        method: "ll1",
        view: "parse",
      },
      {
        title: "Optional parts",
        shows: "FIRST and FOLLOW see through a run of nullable symbols.",
        grammar: lines(
          "Field → Access Storage Type name",
          "Access → public | private | ε",
          "Storage → static | ε",
          "Type → int | bool",
        ),
        input: "static int name",
        method: "ll1",
        view: "sets",
      },
      {
        title: "A common prefix",
        shows: "Two rules start alike, so LL(1) cannot choose. An LR parser can wait.",
        grammar: lines("Stmt → id = Expr | id ( Expr )", "Expr → id | num"),
        input: "id = num",
        method: "ll1",
        view: "table",
      },
      {
        title: "Left recursion",
        shows: "A predictive parser expands the same symbol for ever and reads nothing.",
        grammar: "List → List , item | item",
        input: "item , item",
        method: "ll1",
        view: "parse",
      },
    ],
  },
  { heading: "More ways top-down", examples: BEYOND_LL1 },
  {
    heading: "Bottom-up",
    examples: [
      {
        title: "Nested lists",
        shows: "LR(0): the stack alone says when to reduce.",
        grammar: lines("S → ( L ) | x", "L → S | L , S"),
        input: "( x , ( x ) )",
        method: "lr0",
        view: "parse",
      },
      {
        title: "Expressions, bottom-up",
        shows: "SLR(1) but not LR(0): FOLLOW sets say when to reduce.",
        grammar: lines("E → E + T | T", "T → T * F | F", "F → ( E ) | id"),
        input: "id * id + id",
        method: "slr1",
        view: "parse",
      },
      {
        title: "An automaton at work",
        shows: "Step through the parse, and the graph lights the state on top of the stack.",
        grammar: lines("S → C C", "C → c C | d"),
        input: "c d d",
        method: "lalr1",
        view: "automaton",
        graph: true,
      },
      {
        title: "Pointer assignment",
        shows: "LALR(1) but not SLR(1): FOLLOW is too coarse in one state.",
        grammar: lines("S → L = R | R", "L → * R | id", "R → L"),
        input: "* id = id",
        method: "lalr1",
        view: "table",
      },
      {
        title: "States that must not merge",
        shows: "LR(1) but not LALR(1): merging two states makes reduce/reduce conflicts.",
        grammar: lines("S → ( A ) | [ B ) | ( B ] | [ A ]", "A → x", "B → x"),
        input: "[ x )",
        method: "lalr1",
        view: "automaton",
        state: 6,
      },
      {
        title: "A yacc calculator",
        shows: "An ambiguous grammar in which precedence settles every conflict.",
        grammar: lines(
          "%token NUM",
          "%left '+' '-'",
          "%left '*' '/'",
          "%right NEG",
          "%%",
          "exp : exp '+' exp",
          "    | exp '-' exp",
          "    | exp '*' exp",
          "    | exp '/' exp",
          "    | '-' exp %prec NEG",
          "    | '(' exp ')'",
          "    | NUM",
          "    ;",
        ),
        input: "NUM - NUM * - NUM",
        method: "lalr1",
        view: "parse",
      },
    ],
  },
  { heading: "Operators and ambiguity", examples: OPERATORS_AND_AMBIGUITY },
  { heading: "Real text", examples: REAL_TEXT },
  { heading: "Recovery and actions", examples: RECOVERY_AND_ACTIONS },
  {
    heading: "Trouble",
    examples: [
      {
        title: "The dangling else",
        shows: "One shift/reduce conflict. Shifting gives the else to the nearest if.",
        grammar: lines("S → if C then S", "  | if C then S else S", "  | go", "C → ok"),
        input: "if ok then if ok then go else go",
        method: "lalr1",
        view: "table",
      },
      {
        title: "Palindromes",
        shows: "Unambiguous, yet not LR(1): the parser cannot find the middle, and rejects a palindrome.",
        grammar: "P → a P a | b P b | ε",
        input: "a b b a",
        method: "lr1",
        view: "parse",
      },
      {
        title: "A syntax error",
        shows: "The parser stops at the first token that cannot continue a sentence.",
        grammar: lines("Call → id ( Args )", "Args → Arg | Args , Arg", "Arg → id | Call"),
        input: "id ( id , )",
        method: "lalr1",
        view: "parse",
      },
      {
        title: "Useless symbols",
        shows: "One symbol is unreachable, one derives no sentence, and two form a cycle.",
        grammar: lines(
          "Start → Ping | go Endless",
          "Ping → Pong | done",
          "Pong → Ping",
          "Endless → more Endless",
          "Island → lost",
        ),
        input: "done",
        method: "lalr1",
        view: "overview",
      },
    ],
  },
];
