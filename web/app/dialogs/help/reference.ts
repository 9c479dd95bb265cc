// The syntax reference. tests/web/app/reference.test.ts reads each example with the engine.
export interface Topic {
  title: string;
  example: string;
  /** Text between backticks is shown as code. */
  says: string;
}

export const REFERENCE: Topic[] = [
  {
    title: "Rules",
    example: "S -> ( L ) | x\nL → S L\n  | ε",
    says: "Left sides are the nonterminals, and the first is the start. `::=` is an arrow too, and `eps` is ε.",
  },
  {
    title: "Names",
    example: "<a list> ::= `an item` '|'\n`an item` ::= \"if\" E'\nE' ::= x",
    says: "Quotes make a terminal. Angle brackets or backquotes make one symbol of several words.",
  },
  {
    title: "Without spaces",
    example: "%symbols letters\n%start S\nS→aSb|ab",
    says: "Letters run together are usually detected. To settle it, say `letters` or `words`.",
  },
  {
    title: "Tokens",
    example: "%token hex /0x[\\da-f]+/i\n%skip /#[^\\n]*/\nS → id = hex | num",
    says: "The longest match wins, and spaces are skipped. `id` and `num` need no pattern.",
  },
  {
    title: "Patterns",
    example: "%token w /(\\w|-){2,8}/\n%skip /<!.*?>/\nS → w",
    says: "Classes, groups, `| * + ? {m,n} *? \\d \\w \\s`. No anchors, lookaround or back-references.",
  },
  {
    title: "Precedence",
    example: "%left -\n%right NEG\nE → E - E | - E %prec NEG | n",
    says: "Later lines bind tighter, as in Bison. There are also `%nonassoc` and `%precedence`.",
  },
  {
    title: "Actions",
    example: "E → E:left + num\n    {: RESULT = left + 1; :}\n  | num",
    says: "A label names a symbol's value. Numbers, strings and arithmetic are evaluated.",
  },
  {
    title: "Abstract trees",
    example: "E → E + id\n    { $$ = add($1, $3); }\n  | id",
    says: "`name(a, b)` builds a node, and a bare `name` a leaf. Other code is never run.",
  },
  {
    title: "Error routines",
    example: '%recover E ) skip "stray )"\n%recover E $ insert id "no id"\nE → ( E ) | id',
    says: "For an empty cell, by nonterminal or LR state: `skip`, `pop`, `insert t` or `replace t`.",
  },
  {
    title: "EBNF",
    example: 'list = "[" [ items ] "]" ;\nitems = item { "," item } ;\nitem = ( "a" | "b" )+ ;',
    says: "ISO, Wirth or W3C style. It is detected by its quoted terminals, or by `%notation ebnf`.",
  },
  {
    title: "ABNF, Lark and nearley",
    example: 'time = 2DIGIT ":" 2DIGIT [half]\nhalf = SP ("am" / "pm")',
    says: "Spaces in the input count, as they do anywhere after `%input exact`.",
  },
  {
    title: "yacc and Bison",
    example: "%token NUM\n//%token NUM /[0-9]+/\n%%\ns : s NUM { f(); } | %empty ;",
    says: "Paste the whole file. Patterns stand in comments, or in its flex file.",
  },
  {
    title: "Menhir, CUP, Happy, jison and Lemon",
    example: "%token A COMMA\n%start <unit> s\n%%\ns: separated_list(COMMA, A) {}",
    says: "Paste or open the whole file. It is read as its own tool reads it.",
  },
  {
    title: "ANTLR 4 and JFLAP",
    example: "grammar Sum;\nsum : INT ('+' INT)* EOF ;\nINT : [0-9]+ ;",
    says: "Input is split as by ANTLR. Open a `.g4` or `.jff` file, or drop it anywhere on the page.",
  },
];
