/**
 * The command line, one class per command. Its commands, flags, output and exit codes are API; these classes are internal.
 */
@NullMarked
package vouch.cli;

import org.jspecify.annotations.NullMarked;
