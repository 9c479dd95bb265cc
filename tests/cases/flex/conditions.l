/* Start conditions: inclusive, exclusive, in scopes, on the stack and in a variable. */
%option noyywrap stack caseless
%s INSIDE
%x TEXT NOTES
  static int caller;
%%
<INSIDE>")"      { yy_pop_state(); return CLOSE; }
<INSIDE>[0-9]+   return NUM;
"("              { yy_push_state(INSIDE); return OPEN; }
\"               caller = YY_START; BEGIN TEXT; yymore();
<TEXT>{
  \"             { BEGIN(caller); return STR; }
  \\.|[^"]       yymore();
}
<INITIAL>"/*"    BEGIN(NOTES);
<NOTES>
{
  "*/"           BEGIN(0);
  <TEXT>x        return ONE;
  .|\n           /* nothing */
  <<EOF>>        { BEGIN(INITIAL); return NOTE; }
}
if|begin         return KEY;
[a-z]+           {
                   if (YY_START == INSIDE) return TWO;
                   return ID;
                 }
<*>[ \t\n]+      ;
