/** Internal, not proved. What {@code vouch analyze} finds out, before it is put into words. */
package vouch.structure.analysis;
