/** API. Tests someone else's solver or propagator in process: start at {@link vouch.audit.Audit}. The sub-packages are internal. */
@NullMarked
package vouch.audit;

import org.jspecify.annotations.NullMarked;
