/**
 * API. A problem as its author wrote it, and a plain evaluator that says whether an assignment solves it.
 *
 * <p>An assignment is an {@code int[]} indexed by {@link vouch.model.Var#index()}. Nothing here shares code with {@code vouch.network},
 * so each can check the other.
 */
@NullMarked
package vouch.model;

import org.jspecify.annotations.NullMarked;
