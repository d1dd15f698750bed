/** Internal. From bytes to tokens, and the state, limits and messages that all readers share. */
@NullMarked
package vouch.format.text;

import org.jspecify.annotations.NullMarked;
