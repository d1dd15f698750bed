/** Internal. Reads DIMACS CNF. */
@NullMarked
package vouch.format.dimacs;

import org.jspecify.annotations.NullMarked;
