% The shortest Golomb ruler with six marks: no two pairs of marks are equally far apart.
include "all_different.mzn";

array [1..6] of var 0..36: mark;

constraint mark[1] = 0;
constraint forall (i in 2..6) (mark[i - 1] < mark[i]);
constraint all_different([mark[j] - mark[i] | i, j in 1..6 where i < j]);

solve minimize mark[6];
