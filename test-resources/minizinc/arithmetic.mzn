array [1..3] of var -3..3: x;
var bool: b;
constraint max(x) - min(x) = abs(x[1] div x[2]) + x[3] mod 2;
constraint b <-> (x[1] < 0 \/ not (x[2] * x[3] = 2) \/ x[3] = 1);
constraint [3, 0, -2][abs(x[2])] >= x[1];
