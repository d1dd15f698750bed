include "vouch_precede.mzn";

predicate fzn_value_precede_int(int: first, int: second, array [int] of var int: x) = vouch_precede([first, second], x);
