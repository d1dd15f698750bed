/** Internal, not proved. The search for values to merge. {@link vouch.structure.Merging} checks and makes each merge. */
@NullMarked
package vouch.structure.merge;

import org.jspecify.annotations.NullMarked;
