/**
 * Internal and proved: the propagators of all constraints but tables and clauses. Most only filter and never claim entailment; a
 * {@link vouch.engine.filter.Verifier} beside them accepts the leaves.
 */
package vouch.engine.filter;
