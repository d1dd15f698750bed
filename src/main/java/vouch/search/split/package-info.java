/** Splits a count into parts for several threads. It only chooses. */
package vouch.search.split;

