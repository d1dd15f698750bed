/** Internal. Writes XCSP 2.1, XCSP3 and FlatZinc with the same solutions. Start at {@code ModelWriter}. */
@NullMarked
package vouch.format.write;

import org.jspecify.annotations.NullMarked;
