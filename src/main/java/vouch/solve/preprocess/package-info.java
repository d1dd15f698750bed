/** Internal, not proved. Takes a model through decomposition and merging, and back. */
@NullMarked
package vouch.solve.preprocess;

import org.jspecify.annotations.NullMarked;
