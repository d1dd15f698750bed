include "globals.mzn";
array [0..1] of var -1..3: x;
array [1..2] of var bool: b;
constraint table([x[0], x[1], x[0]], [| 1, 2, 1 | 1, 3, 2 | -1, 0, -1 | 7, 0, 7 |]);
constraint table(b, [| true, false | false, false |]);
