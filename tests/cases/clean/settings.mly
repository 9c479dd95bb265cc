/* Sections of settings, for ocamlyacc. */
%token <string> WORD
%token OPEN CLOSE IS STOP END
%start file
%type <(string * (string * string list) list) list> file
%%
file:
    sections END             { List.rev $1 }
;
sections:
    /* empty */              { [] }
  | sections section         { $2 :: $1 }
;
section:
    OPEN WORD CLOSE settings { ($2, $4) }
;
settings:
    WORD IS words STOP       { [($1, $3)] }
  | settings WORD IS words STOP { ($2, $4) :: $1 }
;
words:
    WORD                     { [$1] }
  | WORD words               { $1 :: $2 }
;
