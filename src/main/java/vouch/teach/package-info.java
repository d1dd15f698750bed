/** Records runs of the reference solver and writes them as a page to step through. Internal: use {@code vouch explain}. */
@NullMarked
package vouch.teach;

import org.jspecify.annotations.NullMarked;
