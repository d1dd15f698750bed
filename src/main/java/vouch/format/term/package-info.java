/** Internal. Small expressions, sets and intervals, which readers and writers both build. */
@NullMarked
package vouch.format.term;

import org.jspecify.annotations.NullMarked;
