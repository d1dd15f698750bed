/** Internal. Prints a solution in each format's notation, and reads one back. */
@NullMarked
package vouch.format.solution;

import org.jspecify.annotations.NullMarked;
