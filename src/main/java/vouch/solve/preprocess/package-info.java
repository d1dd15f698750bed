/** Internal, not proved. Takes a model through decomposition and merging, and back. */
package vouch.solve.preprocess;
