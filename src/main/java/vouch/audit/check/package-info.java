/** Internal. Reads what a solver claims, and decides whether it is so. Also cores and arc-consistent domains. */
@NullMarked
package vouch.audit.check;

import org.jspecify.annotations.NullMarked;
