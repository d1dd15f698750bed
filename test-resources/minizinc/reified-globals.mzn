include "globals.mzn";
array [1..3] of var 1..3: x;
var bool: b;
constraint b <-> all_different(x);
constraint b \/ lex_less([x[1], x[2]], [x[2], x[3]]) \/ count(x, 3) = 2;
constraint b -> table(x, [| 1, 2, 3 | 3, 1, 2 |]) \/ nvalue(x) = x[2];
