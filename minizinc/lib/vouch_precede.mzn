% Each value of the chain may appear in x only after the one before it has.
predicate vouch_precede(array [int] of int: chain, array [int] of var int: x);
