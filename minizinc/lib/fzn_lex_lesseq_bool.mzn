include "vouch_lex.mzn";

predicate fzn_lex_lesseq_bool(array [int] of var bool: x, array [int] of var bool: y) = vouch_lex(x, y, true);
