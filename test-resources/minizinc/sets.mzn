array [1..2] of var set of 0..3: s;
var 0..3: x;
constraint card(s[1] intersect s[2]) = 1 /\ x in s[1] diff s[2] /\ card(s[1] union s[2]) = 3;
