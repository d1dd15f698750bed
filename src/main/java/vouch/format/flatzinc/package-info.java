/** Internal. Reads FlatZinc. Start at {@code FznReader}. */
@NullMarked
package vouch.format.flatzinc;

import org.jspecify.annotations.NullMarked;
