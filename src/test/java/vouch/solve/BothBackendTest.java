package vouch.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vouch.domain.Representation;
import vouch.model.Model;
import vouch.model.Var;
import vouch.search.learning.Tuning;

/** Each solver is played by a string of digits: the values of x, from 1 to 5, that it claims to find. */
class BothBackendTest {
    private static final class Scripted extends TestedBackend {
        private final String digits;
        private int at = -1;

        Scripted(Task task, String digits) {
            super(task, "a script");
            this.digits = digits;
        }

        @Override
        boolean findNext() {
            return ++at < digits.length();
        }

        @Override
        int[] solution() {
            return new int[] {digits.charAt(at) - '0'};
        }

        @Override
        public Effort effort() {
            return Effort.NONE;
        }
    }

    private static int compare(Goal goal, boolean maximize, String fast, String reference) {
        Model model = new Model();
        Var x = model.intVar("x", 1, 5);
        Options options = new Options(Solver.Kind.BOTH, Solver.ArcConsistency.AC3, Solver.Encoding.HIDDEN, Representation.INTERVALS, 0,
                false, false, Set.of(), Tuning.standard(), null, null, null, 1);
        Task task = new Task(maximize ? model.maximize(x) : model, goal, options, new Stopwatch(Long.MAX_VALUE), new Steps(), bound -> { });
        Backend both = new BothBackend(task, new Scripted(task, fast), new Scripted(task, reference));
        int found = 0;
        while (both.advance()) {
            found++;
        }
        return found;
    }

    @ParameterizedTest
    @CsvSource({"ALL, false, '', ''", "ALL, false, 123, 312", "COUNT, false, 12, 21", "BEST, true, 135, 25"})
    void agrees(Goal goal, boolean maximize, String fast, String reference) {
        assertEquals(fast.length(), compare(goal, maximize, fast, reference));
    }

    @ParameterizedTest
    @CsvSource({"BEST, false, 1, ''", "BEST, false, '', 1", "BEST, false, 1, 9", "ALL, false, 12, 13", "ALL, false, 112, 122",
        "ALL, false, 12, 123", "COUNT, false, 123, 12", "BEST, true, 14, 15"})
    void contradicts(Goal goal, boolean maximize, String fast, String reference) {
        assertThrows(ContradictionException.class, () -> compare(goal, maximize, fast, reference));
    }
}
