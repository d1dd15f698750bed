% FlatZinc numbers every array from 1, so the first index goes along.
predicate vouch_circuit(array [int] of var int: successors, int: offset);

predicate fzn_circuit(array [int] of var int: x) =
    if length(x) = 0 then true else vouch_circuit(x, min(index_set(x))) endif;
