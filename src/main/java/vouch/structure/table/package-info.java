/** Internal, not proved. A network as tables over the indices of its values, which is what the searches and recognisers read. */
package vouch.structure.table;
