/** Internal, not proved. Recognisers and polynomial solvers of the tractable classes. */
package vouch.structure.tractable;
