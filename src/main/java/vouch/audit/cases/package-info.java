/** Internal. Makes instances in each format's own words, varies a user's files, and shrinks both. */
@NullMarked
package vouch.audit.cases;

import org.jspecify.annotations.NullMarked;
