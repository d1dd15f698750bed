include "globals.mzn";
array [0..2] of var 0..1: x;
array [3..4] of var 0..1: y;
array [1..2] of var bool: a;
array [1..2] of var bool: b;
constraint lex_less(y, x);
constraint lex_lesseq([x[2], x[1], x[0]], [y[3], 1]);
constraint lex_less(a, b);
constraint lex_lesseq([b[2], a[1]], [b[1], a[2]]);
