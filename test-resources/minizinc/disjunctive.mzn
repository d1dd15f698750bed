include "globals.mzn";
array [1..3] of var 0..2: start;
array [1..3] of var 0..2: duration;
constraint disjunctive([start[1], start[2]], [duration[1], duration[2]]);
constraint disjunctive_strict([start[2], start[3]], [duration[2], duration[3]]);
