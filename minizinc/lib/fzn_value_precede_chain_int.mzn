include "vouch_precede.mzn";

predicate fzn_value_precede_chain_int(array [int] of int: chain, array [int] of var int: x) = vouch_precede(chain, x);
