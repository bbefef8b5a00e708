grammar G;
options { caseInsensitive = true; }
tokens { T }
@members { int n; }
s returns [int v] : xs+=e (',' e)*? ~(ID | '+') . EOF {act();} ;
e : <assoc=right> e '^' e # pow | '-' e # neg | e '!' # bang | {ok()}? id=ID # name ;
ID : [a-z\p{L}] ('0'..'9' | F)* ;
fragment F : ~[\u0000-\u007F] ;
C : '/*' (C | .)*? '*/' -> channel(HIDDEN) ;
W : [ \t]+ {p()}? -> skip ;
M : '<' -> more ;
