include "globals.mzn";
array [1..3] of var 0..2: start;
array [1..3] of var 0..2: duration;
var 1..2: height;
var 2..3: limit;
constraint cumulative(start, duration, [height, 1, 2], limit);
constraint duration[1] + duration[2] = 3;
