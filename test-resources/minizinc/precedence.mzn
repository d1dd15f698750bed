include "globals.mzn";
array [0..2] of var -1..5: x;
array [2..4] of var 0..3: y;
constraint seq_precede_chain(x);
constraint value_precede_chain([3, 0, 2], y);
constraint value_precede(0, -1, x);
constraint alldifferent_except([x[2], y[3], y[4]], {0, 3});
