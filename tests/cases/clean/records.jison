%ebnf
%%
file
  : record+ { return $1; }
  ;
record
  : NAME '{' (field (',' field)*)? '}'
  ;
field
  : NAME ':' value { $$ = [$1, $3]; }
  ;
value
  : NUMBER
  | STRING
  | record
  ;
