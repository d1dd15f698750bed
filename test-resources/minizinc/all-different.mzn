include "globals.mzn";
array [0..2] of var -1..2: x;
array [1..3] of var 0..2: y;
constraint all_different(x);
constraint alldifferent_except_0(y);
constraint x[0] = y[1];
