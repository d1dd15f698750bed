package prove.rac;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import prove.rac.Contracts.Check;
import prove.source.Method;
import prove.source.Program;
import prove.source.Project;
import prove.source.Type;

/** The state of checking in the tests' JVM: which calls to check, and what became of each clause. Its lock guards all of it. */
final class Monitor {
    static final String ROOT = "rac.root";
    static final String SEED = "rac.seed";
    static final String REPORT = "rac.report";

    /** Each method is checked on this many calls, and then on ever fewer, so a hot one costs a few times as much. */
    private static final long ALWAYS = 300;
    /** Each time that a clause has cost this many more steps, it is checked half as often. */
    private static final long STEPS_TO_HALVE = 25_000;
    private static final Unknown PAUSED = new Unknown("it is not checked this time");
    private static Monitor current;

    final Contracts contracts;
    final Names names;
    /** Set while a clause is evaluated: the pure methods that it calls are not checked in turn. */
    boolean evaluating;
    private final long[] calls;
    private final Map<Method, List<Type>> supertypes = new HashMap<>();

    private Monitor(Program program, ClassLoader loader, long seed) {
        contracts = new Contracts(program);
        names = new Names(contracts, loader, seed);
        calls = new long[contracts.methods.size()];
    }

    static synchronized Monitor start(Program program, ClassLoader loader, long seed) {
        current = new Monitor(program, loader, seed);
        return current;
    }

    /** Unless a monitor was started, starts one from system properties, which writes its report when the JVM ends. */
    static synchronized Monitor current() {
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

    boolean isDue(int method) {
        long call = calls[method]++;
        long gap = call / ALWAYS + 1;
        return !evaluating && call % (gap * gap | 1) == 0;
    }

    /** The classes whose invariants a method must keep. */
    List<Type> typesOf(Method method) {
        return supertypes.computeIfAbsent(method, key -> contracts.program.types().stream()
                .filter(type -> contracts.program.isSubtype(method.owner().element(), type.element())).toList());
    }

    Object evaluate(Expr expr, Env env) {
        return evaluate(expr, env, new Evaluator(names));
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

    /** Evaluates a clause and counts the outcome. */
    Object decide(Check check, Env env) {
        if (check.pause > 0) {
            check.pause--;
            return PAUSED;
        }
        Evaluator evaluator = new Evaluator(names);
        Object value = evaluate(check.expr, env, evaluator);
        check.steps += evaluator.steps();
        check.pause = (1L << Math.min(check.steps / STEPS_TO_HALVE, Integer.SIZE)) - 1;
        if (value instanceof Unknown unknown) {
            check.undecided++;
            check.reason = unknown.reason();
        } else {
            check.decided++;
        }
        return value;
    }

    void require(Check check, Env env, Method method) {
        if (Boolean.FALSE.equals(decide(check, env))) {
            throw violation(check, method);
        }
    }

    /** The count is kept too, in case a test swallows the error. */
    AssertionError violation(Check check, Method method) {
        check.violated++;
        check.reason = "false in " + method.key();
        return new AssertionError(check.place() + ": " + check.clause.keyword() + " is " + check.reason);
    }

    /** A line for each clause that was violated or never decided, then a summary. */
    synchronized String report() {
        List<String> lines = new ArrayList<>();
        long[] counts = new long[4];
        List<String> labels = List.of("checked", "not reached", "not decided", "VIOLATED");
        List<Check> checks = new ArrayList<>(contracts.checks);
        checks.sort(Comparator.comparing((Check check) -> check.violated > 0).thenComparing(check -> check.file.path())
                .thenComparing(check -> check.clause.start()));
        Set<String> reached = checks.stream().filter(check -> check.decided + check.undecided > 0).map(check -> check.file.packageName())
                .collect(Collectors.toSet());
        checks.stream().map(check -> check.file.packageName()).distinct().filter(name -> !reached.contains(name))
                .forEach(name -> lines.add(name + ": no clause was reached"));
        for (Check check : checks) {
            int outcome = check.violated > 0 ? 3 : check.decided > 0 ? 0 : check.undecided > 0 ? 2 : 1;
            counts[outcome]++;
            if (outcome > 0 && reached.contains(check.file.packageName())) {
                lines.add(check.place() + ": " + check.clause.keyword() + " " + labels.get(outcome)
                        + (outcome > 1 ? ": " + check.reason : ""));
            }
        }
        lines.add(checks.size() + " clauses: " + counts[0] + " checked, " + counts[2] + " not decided, " + counts[1] + " not reached, "
                + counts[3] + " violated.");
        return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }
}
