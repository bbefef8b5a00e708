// The language of grammars/calc.thicket, with the same precedence, for ANTLR.
grammar Calc;

expr : <assoc=right> left=expr '^' right=expr  #pow
     | '-' expr                                #neg
     | left=expr ('*' | '/') right=expr        #mul
     | left=expr ('+' | '-') right=expr        #add
     | '(' expr ')'                            #group
     | NUMBER                                  #number ;

NUMBER : [0-9]+ ('.' [0-9]+)? ;
SPACE : [ \t\r\n]+ -> skip ;
