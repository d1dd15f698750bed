/** Internal. Runs a solver on case after case, and turns its failures into findings. */
@NullMarked
package vouch.audit.run;

import org.jspecify.annotations.NullMarked;
