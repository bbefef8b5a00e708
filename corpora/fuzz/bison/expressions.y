%{ int n; %}
%union { int v; }
%token <v> NUM 300 "number"
%left '+' '-'
%right '^'
%nonassoc '<'
%precedence NEG
%expect 0
%start s
%glr-parser
%%
s : %empty | s e[x] { use($x); } ';' | error ';' ;
e : "number" | e '+' e | e '^' e | e '<' e | '-' e %prec NEG | '(' { "}"; } e ')' ;
%%
int main() {}
