package vouch.solve;

/** Vouch contradicted itself: the evaluator refused a solution, or the two solvers disagreed. Nothing from that run can be trusted. */
public final class ContradictionException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ContradictionException(String message) {
        super(message);
    }

    static void unless(boolean holds, String message) {
        if (!holds) {
            throw new ContradictionException(message);
        }
    }
}
