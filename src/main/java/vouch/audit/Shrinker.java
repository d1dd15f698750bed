package vouch.audit;

import java.util.function.Predicate;
import vouch.audit.cases.Reduction;

/** Makes a failing case as small as it can. */
public final class Shrinker {
    private Shrinker() { }

    /**
     * Drops constraints, variables, list entries, operators and values, and lowers constants, for as long as the case still fails. Every
     * case tried is a legal file. If the thread is interrupted, it returns the smallest so far.
     */
    public static Case shrink(Case failing, Predicate<Case> fails) {
        return new Case(new Reduction(failing.specimen, smaller -> fails.test(new Case(smaller)), Thread.currentThread()::isInterrupted)
                .finish());
    }
}
