include "globals.mzn";
array [0..2] of var 3..8: f;
array [4..6] of var -1..3: g;
constraint inverse(f, g);
