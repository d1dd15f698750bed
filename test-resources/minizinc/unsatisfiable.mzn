include "globals.mzn";
array [1..4] of var 1..3: x;
constraint all_different(x);
