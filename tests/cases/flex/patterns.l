/* Each form of pattern, and the rules for ties. */
%option noyywrap
digit    [0-9]
letter   [[:alpha:]_]
word     {letter}({letter}|{digit})*
either   x|y
%%
"if"|else              return KEY;
(?i:begin)             return OPEN;
a{2,3}b{2}c{1,}        return ONE;
{either}z              return TWO;
^#[^\n]*               return NOTE;
{digit}+/".."          return ONE;
{digit}+"."{digit}*    |
{digit}+               return NUM;
ab*/c+!                return TWO;
;$                     return CLOSE;
[a-z]{-}[aeiou]"!"     return STR;
(?x: \x40 \101 )       return KEY;
(?s:\\.)               return STR;
{word}                 return ID;
[\x80-\xff]+           return ID;
[]().-]                return *yytext;
[^[:space:]*/]         return yytext[0];
