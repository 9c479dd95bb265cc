grammar Turtle;

program
    : statement* EOF
    ;

statement
    : 'forward' expression
    | 'turn' ('left' | 'right') expression
    | 'repeat' expression block
    | 'to' NAME parameters? block
    | NAME '(' (expression (',' expression)*)? ')'
    ;

block
    : '[' statement* ']'
    ;

parameters
    : '(' NAME (',' NAME)* ')'
    ;

expression
    : NUMBER
    | NAME
    | '-' expression
    ;

NAME   : [a-z]+ ;
NUMBER : [0-9]+ ('.' [0-9]+)? ;
SPACE  : [ \t\r\n]+ -> skip ;
