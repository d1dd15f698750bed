/** Internal, not proved. The rules of decomposition, and the search whose proposals {@link vouch.structure.Decomposition} checks. */
package vouch.structure.decompose;
