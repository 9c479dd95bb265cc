// The gallery's grammars with token patterns, which parse text as people write it.
import type { Example } from "./example.ts";

const JSON_GRAMMAR = String.raw`Value → Object | Array
  | string | number
  | 'true' | 'false' | 'null'
Object → '{' Members '}'
Members → Pair Pairs | ε
Pairs → ',' Pair Pairs | ε
Pair → string ':' Value
Array → '[' Items ']'
Items → Value Values | ε
Values → ',' Value Values | ε

%token string /"([^"\\\x00-\x1f]|\\["\\\/bfnrt]|\\u[0-9a-fA-F]{4})*"/
%token number /-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/
%skip /[ \t\r\n]+/`;

const JSON_TEXT = String.raw`{
  "name": "Halley's \"comet\"",
  "orbit": [75.3, -1.6e2], "seen": true
}`;

const LANGUAGE = String.raw`Program → Program Stmt | ε
Stmt → let name '=' Expr ';'
  | name '=' Expr ';'
  | print Expr ';'
  | while Expr Block
  | if Expr Block Else
Else → else Block | ε
Block → '{' Program '}'
Expr → Sum | Sum '<' Sum
  | Sum '==' Sum
Sum → Sum '+' Term
  | Sum '-' Term | Term
Term → Term '*' Atom
  | Term '/' Atom | Atom
Atom → name | integer | text
  | '(' Expr ')'

%token name /[A-Za-z_]\w*/
%token integer /\d+/
%token text /"[^"\n]*"/
%skip /#[^\n]*/`;

const PROGRAM = `let n = 1;  # doubles until it passes 100
while n < 100 { n = n * 2; }
if n == 128 { print "done"; } else { print n; }`;

const EBNF = String.raw`call = name "(" [ args ] ")" ;
args = arg { "," arg } ;
arg = call | name | integer ;

%token name /[a-z]\w*/
%token integer /\d+/`;

export const REAL_TEXT: Example[] = [
  {
    title: "JSON",
    shows: "Patterns match its strings and numbers. It is LL(1) once its lists are written with tails.",
    grammar: JSON_GRAMMAR,
    input: JSON_TEXT,
    method: "ll1",
    view: "parse",
  },
  {
    title: "A small language",
    shows: "Statements, blocks and expressions. Keywords beat names, and comments are skipped.",
    grammar: LANGUAGE,
    input: PROGRAM,
    method: "lalr1",
    view: "parse",
  },
  {
    title: "Calls in EBNF",
    shows: "Options and repetitions become plain rules, shown under the source.",
    grammar: EBNF,
    input: "max(width, min(80, limit()))",
    method: "lalr1",
    view: "parse",
  },
];
