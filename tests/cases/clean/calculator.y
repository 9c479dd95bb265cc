%{
#include <stdio.h>
int yylex(void);
void yyerror(const char *message);
%}
%union { double value; }
%token <value> NUMBER
%type <value> expr
%left '+' '-'
%left '*' '/'
%precedence NEGATE
%%
session : %empty
        | session line
        ;
line    : '\n'
        | expr '\n'             { printf("%g\n", $1); }
        | error '\n'            { yyerrok; }
        ;
expr    : NUMBER                { $$ = $1; }
        | expr '+' expr         { $$ = $1 + $3; }
        | expr '-' expr         { $$ = $1 - $3; }
        | expr '*' expr         { $$ = $1 * $3; }
        | expr '/' expr         { $$ = $1 / $3; }
        | '-' expr %prec NEGATE { $$ = -$2; }
        | '(' expr ')'          { $$ = $2; }
        ;
