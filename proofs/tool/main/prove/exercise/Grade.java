package prove.exercise;

import java.util.List;
import java.util.Locale;

/** What became of an answer, and why. */
record Grade(Verdict verdict, List<String> reasons) {
    enum Verdict {
        PASSED,
        /** It does not compile or verify, or it lets a wrong body through. */
        FAILED,
        /** It changes what it may not, or uses a trap. The prover was not asked. */
        REFUSED,
        /** No fault was found, but there is no prover, or it ran out of time. */
        NOT_GRADED,
        MISSING;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    Grade(Verdict verdict, String reason) {
        this(verdict, List.of(reason));
    }
}
