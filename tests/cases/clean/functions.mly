%{ open Syntax %}
%token <int> INT
%token <string> NAME
%token LET IN EQUAL PLUS TIMES COMMA LPAREN RPAREN EOF
%nonassoc IN
%left PLUS
%left TIMES
%start <Syntax.term> program
%%
program:
  | t = term EOF { t }

(* A call has its arguments in parentheses. *)
term:
  | n = INT { Int n }
  | x = NAME { Variable x }
  | f = NAME a = bracketed(separated_list(COMMA, term)) { Call (f, a) }
  | t = bracketed(term) { t }
  | l = term o = operator r = term { Binary (o, l, r) }
  | LET x = NAME EQUAL v = term IN b = term { Let (x, v, b) }

%inline operator:
  | PLUS { Add }
  | TIMES { Multiply }

bracketed(X):
  | LPAREN x = X RPAREN { x }
