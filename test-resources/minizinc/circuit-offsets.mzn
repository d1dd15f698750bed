include "globals.mzn";
array [0..3] of var 0..3: x;
array [5..7] of var 5..7: y;
constraint circuit(x);
constraint circuit(y);
