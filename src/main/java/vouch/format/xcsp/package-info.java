/** Internal. Reads XCSP 2.1 and XCSP3. Start at {@code XcspReader}. */
@NullMarked
package vouch.format.xcsp;

import org.jspecify.annotations.NullMarked;
