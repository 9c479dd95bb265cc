@{%
const lexer = require("./tokens");
%}
@lexer lexer

separated[ITEM, MARK] -> $ITEM ($MARK $ITEM):*

file -> section:*
section -> "[" %name "]" setting:+
setting ->
    %name "=" value ";" {% pair %}
  | "include" %string ";" {% include %}
value ->
    %string
  | %number
  | "true"
  | "false"
  | "(" separated[value, ","]:? ")"
