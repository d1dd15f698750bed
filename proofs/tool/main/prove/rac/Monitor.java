package prove.rac;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import prove.source.Method;
import prove.source.Program;
import prove.source.Project;
import prove.source.Type;

/** The state of checking in the tests' JVM: it evaluates clauses and ghost statements, within a budget. Hold its lock to do so. */
final class Monitor {
    static final String ROOT = "rac.root";
    static final String SEED = "rac.seed";
    static final String REPORT = "rac.report";

    private static final Unknown PAUSED = new Unknown("it is not checked this time");
    private static volatile Monitor current;

    final Contracts contracts;
    final Budget budget;
    private final Names names;
    private final Map<Method, List<Type>> supertypes = new HashMap<>();
    private boolean evaluating;

    private Monitor(Program program, ClassLoader loader, long seed) {
        contracts = new Contracts(program);
        names = new Names(contracts, loader, seed);
        budget = new Budget(contracts.methods.size());
    }

    static synchronized Monitor start(Program program, ClassLoader loader, long seed) {
        current = new Monitor(program, loader, seed);
        return current;
    }

    /** Unless a monitor was started, starts one from system properties, which writes its report when the JVM ends. */
    static Monitor current() {
        return current != null ? current : startFromProperties();
    }

    private static synchronized Monitor startFromProperties() {
        if (current == null) {
            Program program = new Program(new Project(Path.of(System.getProperty(ROOT))).provedFiles());
            Monitor monitor = start(program, Monitor.class.getClassLoader(), Long.getLong(SEED));
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                try {
                    Files.writeString(Path.of(System.getProperty(REPORT)), monitor.report());
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }));
        }
        return current;
    }

    /** Counts a call, and says whether to check it. The pure methods that a clause calls are not checked in turn. Needs no lock. */
    boolean isDue(int method) {
        return !evaluating && budget.isDue(method);
    }

    /** Whether an assertion or a loop invariant is met for the first time, and so is checked even in a call that is not due. */
    boolean isNew(Check check) {
        return check.outcome() == Check.Outcome.NOT_REACHED && !evaluating;
    }

    /** The classes whose invariants a method must keep. */
    List<Type> typesOf(Method method) {
        return supertypes.computeIfAbsent(method, key -> contracts.program.types().stream()
                .filter(type -> contracts.program.isSubtype(method.owner().element(), type.element())).toList());
    }

    /** Evaluates what is no clause: an {@code old} variable, or a part of a ghost statement. */
    Object evaluate(Expr expr, Env env) {
        Evaluator evaluator = new Evaluator(names);
        Object value = evaluate(expr, env, evaluator);
        budget.spend(evaluator.steps());
        return value;
    }

    private Object evaluate(Expr expr, Env env, Evaluator evaluator) {
        boolean before = evaluating;
        evaluating = true;
        try {
            return evaluator.evaluate(expr, env);
        } finally {
            evaluating = before;
        }
    }

    /** Evaluates a clause and notes the outcome. */
    Object decide(Check check, Env env) {
        if (!check.takesTurn()) {
            return PAUSED;
        }
        Evaluator evaluator = new Evaluator(names);
        Object value = evaluate(check.expr, env, evaluator);
        check.evaluated(value, evaluator.steps());
        return value;
    }

    void require(Check check, Env env, Method method) {
        if (Boolean.FALSE.equals(decide(check, env))) {
            throw check.violatedIn(method);
        }
    }

    synchronized String report() {
        return Report.of(contracts.checks);
    }
}
