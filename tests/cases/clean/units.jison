%lex
digit [0-9]
%%
\s+                    /* blanks */
{digit}+("."{digit}+)? return 'AMOUNT';
"km"|"m"               return 'UNIT';
"+"                    return '+';
"*"                    return '*';
"("                    return '(';
")"                    return ')';
<<EOF>>                return 'EOF';
/lex
%left '+'
%left '*'
%start question
%%
question
    : length EOF          { return $1; }
    ;
length
    : length '+' length   { $$ = $1 + $3; }
    | length '*' AMOUNT   { $$ = $1 * Number($3); }
    | '(' length ')'      -> $2
    | AMOUNT UNIT         { $$ = metres($1, $2); }
    ;
