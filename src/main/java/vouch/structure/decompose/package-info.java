/** Internal, not proved. The rules of decomposition, and the search whose proposals {@link vouch.structure.Decomposition} checks. */
@NullMarked
package vouch.structure.decompose;

import org.jspecify.annotations.NullMarked;
