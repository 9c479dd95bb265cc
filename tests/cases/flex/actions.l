%top{
#include <string.h>
}
%option noyywrap
%{
#define GIVE(token) do { column += yyleng; return token; } while (0)
#define PASTED(a, b) a##b
#ifdef NEVER_DEFINED
#define NUMBER ID
#else
#define NUMBER NUM
#endif
static int column = 0, depth = 0;
static int counted(int token);
%}
%x NOTES
%%
"/*"           { depth = 1; BEGIN(NOTES); }
<NOTES>"/*"    depth++;
<NOTES>"*/"    { if (--depth == 0) { BEGIN(INITIAL); return NOTE; } }
<NOTES>.|\n    { /* A brace in a comment: } */ }
if             GIVE(KEY);
begin          return PASTED(OP, EN);
[0-9]+         { if (yyleng > 2) return ONE; else GIVE(NUMBER); }
[a-z]+"!"      { yyless(yyleng - 1); return counted(TWO); }
[a-z]+         %{ const char* brace = "}"; return (int) ID; %}
[().]          switch (yytext[0]) { case '(': return OPEN; case ')': return CLOSE; default: break; }
"#"|"@"        { int token = ID; if (*yytext == '#') token = NOTE; return token; }
"\\"           return yyleng == 1 ? '\\' : STR;
";;"           yyterminate();
[;!]           { return counted(*yytext); }
[ \t\n]        continue;
%%
static int counted(int token) {
  column += yyleng;
  return token;
}
