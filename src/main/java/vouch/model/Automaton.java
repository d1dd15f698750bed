package vouch.model;

import java.util.List;
import vouch.domain.IntervalList;

/** A finite automaton over integers, which may be non-deterministic. Its states are 0 to {@code states - 1}. */
public record Automaton(int states, int start, IntervalList accepting, List<Transition> transitions) {
    /** In state {@code from}, reading {@code value} may lead to state {@code to}. */
    public record Transition(int from, int value, int to) { }

    public Automaton {
        transitions = List.copyOf(transitions);
        boolean inRange = 0 <= start && start < states && (accepting.isEmpty() || (accepting.min() >= 0 && accepting.max() < states));
        for (Transition step : transitions) {
            inRange &= Math.min(step.from(), step.to()) >= 0 && Math.max(step.from(), step.to()) < states;
        }
        if (!inRange) {
            throw new IllegalArgumentException("a state lies outside 0.." + (states - 1));
        }
    }
}
