include "globals.mzn";
array [1..4] of var 0..2: x;
var 0..2: value;
var 0..3: n;
array [1..2] of var 0..2: occurrences;
constraint count(x, value, x[1]);
constraint nvalue(n, x);
constraint global_cardinality(x, [2, 0], occurrences);
