predicate vouch_lex_less(array [int] of var int: x, array [int] of var int: y);
predicate vouch_lex_lesseq(array [int] of var int: x, array [int] of var int: y);

% Vouch compares equally long lists. Where one is a prefix of the other, the shorter comes first.
predicate vouch_lex(array [int] of var int: x, array [int] of var int: y, bool: or_equal) =
    let {
        int: n = min(length(x), length(y));
        array [int] of var int: left = [array1d(x)[i] | i in 1..n];
        array [int] of var int: right = [array1d(y)[i] | i in 1..n];
    } in
    if length(x) < length(y) \/ (or_equal /\ length(x) = length(y))
    then vouch_lex_lesseq(left, right)
    else vouch_lex_less(left, right)
    endif;
