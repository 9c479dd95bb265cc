%token NAME NUMBER WHILE PRINT
%start block
%%
block
  : '{' statements '}'
  ;

statements
  : /* empty */
  | statements statement
  ;

statement
  : NAME '=' sum ';'
  | WHILE '(' sum ')' block
  | PRINT sum ';'
  | block
  ;

sum
  : sum '+' operand
  | operand
  ;

operand
  : NAME
  | NUMBER
  | NAME '[' sum ']'
  ;
