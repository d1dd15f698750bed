/** Internal. Copies a model into a network, constraint for constraint. This step is tested and trusted, not proved. */
@NullMarked
package vouch.solve.copy;

import org.jspecify.annotations.NullMarked;
