# Dice rolls, such as 2d6 + (1d4 * 3)
@builtin "whitespace.ne"

main -> _ sum _ {% d => d[1] %}

sum -> sum _ "+" _ product {% d => d[0] + d[4] %}
     | sum _ "-" _ product {% d => d[0] - d[4] %}
     | product {% id %}

product -> product _ "*" _ roll
         | roll

roll -> count:? "d"i count keep
      | count
      | "(" _ sum _ ")"

keep -> ("high" | "low") count
      | null

count -> [1-9] [0-9]:*
