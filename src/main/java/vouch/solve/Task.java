package vouch.solve;

import java.util.function.Consumer;
import vouch.model.Model;

/** All that one run is about. An authority that has a new bound on the objective goes to {@code bounds}. */
record Task(Model model, Goal goal, Options options, Stopwatch stopwatch, Steps steps, Consumer<Authority> bounds) {
    Task {
        steps.read(model);
    }

    boolean optimises() {
        return goal != Goal.COUNT && model.objective().isPresent();
    }

    /** Whether solutions must be told apart. */
    boolean enumerates() {
        return goal != Goal.BEST && !optimises();
    }

    /** Whether each solution is wanted, and not only their number. */
    boolean lists() {
        return goal == Goal.ALL && !optimises();
    }

    /** The authority, if it speaks of this task. One on another task, such as a preprocessed model, counts only in a tested answer. */
    Authority believed(Authority source) {
        ContradictionException.unless(source.task == this || !steps.assurance().isProved(), "the solver answered another question");
        return source;
    }
}
