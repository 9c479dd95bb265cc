grammar Ledger;

ledger  : entry+ EOF ;
entry   : DATE flag? TEXT posting+ ;
flag    : '*'            # cleared
        | '!'            # pending
        ;
posting : account amount? ';' ;
account : WORD (':' WORD)* ;
amount  : sign=('+' | '-')? NUMBER WORD
        | '(' NUMBER WORD ')'
        ;

DATE    : DIGIT DIGIT '/' DIGIT DIGIT ;
NUMBER  : DIGIT+ ;
WORD    : [A-Za-z]+ ;
TEXT    : '"' ~["]* '"' ;
BLANK   : [ \n]+ -> skip ;
fragment DIGIT : [0-9] ;
