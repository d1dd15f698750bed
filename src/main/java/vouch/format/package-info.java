/**
 * API. Reads and writes XCSP 2.1, XCSP3, FlatZinc and DIMACS CNF: start at {@link vouch.format.Instance}. Only the public types are API;
 * the readers and writers behind them are package-private.
 */
@NullMarked
package vouch.format;

import org.jspecify.annotations.NullMarked;
