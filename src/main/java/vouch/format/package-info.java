/**
 * API. Reads and writes XCSP 2.1, XCSP3, FlatZinc and DIMACS CNF: start at {@link vouch.format.Instance}. The readers and writers behind it
 * lie in sub-packages, which are internal.
 */
@NullMarked
package vouch.format;

import org.jspecify.annotations.NullMarked;
