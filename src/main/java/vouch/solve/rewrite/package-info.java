/** Internal. Restates constraints so that they propagate better. These steps are tested, not proved, and an answer names those it used. */
@NullMarked
package vouch.solve.rewrite;

import org.jspecify.annotations.NullMarked;
