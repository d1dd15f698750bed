/**
 * Immutable sets of {@code int} values, stored in four ways behind one contract, {@link vouch.domain.Domain}. Public API, proved.
 */
package vouch.domain;
