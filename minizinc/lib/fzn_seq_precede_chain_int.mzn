include "vouch_precede.mzn";

% No value above the length can appear, since all below it would have to come first.
predicate fzn_seq_precede_chain_int(array [int] of var int: x) =
    forall (entry in x) (entry <= length(x)) /\ vouch_precede([value | value in 1..length(x)], x);
