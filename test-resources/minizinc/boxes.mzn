include "globals.mzn";
array [1..3] of var 0..2: x;
array [1..3] of var 0..1: y;
var 1..2: width;
constraint diffn(x, y, [width, 2, 1], [1, 1, 2]);
