/** Internal, not proved. The search for values to merge. {@link vouch.structure.Merging} checks and makes each merge. */
package vouch.structure.merge;
