/**
 * Internal and proved: expressions as views of the store. A {@link vouch.engine.term.Term} is a number and a
 * {@link vouch.engine.term.Condition} a truth value; bounds flow up the tree and narrowing flows down, so no variable is added.
 */
package vouch.engine.term;
