/** Internal. The folder that an audit leaves behind. */
@NullMarked
package vouch.audit.report;

import org.jspecify.annotations.NullMarked;
