// Lexing and parsing a million tokens, beside a native flex and Bison parser. docs/performance.md has the method.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { freshEngine, medians, millisecondsOf, printHead, printRow, scratch } from "./common.mjs";

const RULES = `
e : e '+' t | e '-' t | t ;
t : t '*' f | t '/' f | f ;
f : '(' e ')' | NAME | NUMBER ;`;
const GRAMMAR = `%token NAME NUMBER\n//%token NAME /[a-z]+/\n//%token NUMBER /[0-9]+/\n%%${RULES}`;
const LEXER = `%option noyywrap
%%
[a-z]+ return NAME;
[0-9]+ return NUMBER;
[ \\n]
. return *yytext;
%%`;
const PARSER = `%{
#include <stdio.h>
#include <time.h>
int yylex(void);
void yyerror(const char *message) { fputs(message, stderr); }
%}
%token NAME NUMBER
%%${RULES}
%%
#include "lex.yy.c"
int main(void) {
  struct timespec from, to;
  clock_gettime(CLOCK_MONOTONIC, &from);
  int status = yyparse();
  clock_gettime(CLOCK_MONOTONIC, &to);
  printf("%f", (to.tv_sec - from.tv_sec) * 1e3 + (to.tv_nsec - from.tv_nsec) / 1e6);
  return status;
}`;

/** Operands and operators vary, so that the processor cannot predict every branch of either parser. */
function expression(tokens) {
  let seed = 1;
  const pick = (list) => {
    seed = (seed * 48271) % 2147483647;
    return list[seed % list.length];
  };
  const operand = () => pick(["x", "width", "count", "7", "42", "1000"]);
  const words = [operand()];
  while (words.length < tokens)
    words.push(
      pick("+-*/"),
      ...(pick([0, 1, 2]) ? [operand()] : ["(", operand(), pick("+-"), operand(), ")"]),
    );
  return words.join(" ");
}

const input = expression(1_000_000);
for (const [name, text] of Object.entries({ "lexer.l": LEXER, "parser.y": PARSER, input }))
  writeFileSync(join(scratch, name), text);
const shell = (command) => execFileSync("sh", ["-c", command], { cwd: scratch, encoding: "utf8" });
shell("flex lexer.l && bison -o parser.c parser.y && cc -O2 -o parser parser.c");

const ask = await freshEngine();
let runs = 0;
const parsing = (method) => () => {
  const fresh = Buffer.from(input + " ".repeat(++runs)).toString();
  return millisecondsOf(() => {
    if (!ask("parse", GRAMMAR, { method, input: fresh }).accepted) throw new Error("It was rejected.");
  });
};
const ours = parsing("lalr1");

medians(3, ours);
const [theirMs, myMs] = medians(9, () => Number(shell("./parser < input")), ours);
printHead("Lexing and parsing", "flex and Bison, ms", "Sentential", "Times as long");
printRow("A million tokens", theirMs.toFixed(1), myMs.toFixed(1), (myMs / theirMs).toFixed(1));

const [lalrMs, glrMs] = medians(9, ours, parsing("glr"));
console.log();
printHead("A deterministic input", "LALR(1), ms", "GLR", "Times as long");
printRow("A million tokens", lalrMs.toFixed(1), glrMs.toFixed(1), (glrMs / lalrMs).toFixed(1));
