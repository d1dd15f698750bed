/**
 * API. Solves a {@link vouch.model.Model}: start at {@link vouch.solve.Solver}. Sub-packages are internal.
 */
@NullMarked
package vouch.solve;

import org.jspecify.annotations.NullMarked;
