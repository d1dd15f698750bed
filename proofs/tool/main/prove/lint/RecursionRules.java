package prove.lint;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import prove.source.Clause;
import prove.source.Fingerprints;
import prove.source.Method;
import prove.source.Program;
import prove.source.Scope;

/** A proof may use the contract of any method that it meets, its own included. So every cycle needs an argument that it ends. */
final class RecursionRules {
    private final Program program;
    private final Lint lint;
    private final Map<Method, Set<Method>> inContract = new HashMap<>();
    private final Map<Method, Set<Method>> inBody = new HashMap<>();
    private final Map<Method, Set<Method>> uses = new HashMap<>();

    RecursionRules(Program program, Lint lint) {
        this.program = program;
        this.lint = lint;
        for (Method method : program.methods()) {
            Scope scope = new Scope(program, method);
            inContract.put(method, calls(scope, method.spec()));
            Set<Method> called = calls(scope, method.bodyClauses());
            Program.walk(method.path(), path -> {
                if (Frames.isCall(path)) {
                    program.method(path).ifPresent(callee -> called.addAll(
                            path.getLeaf().toString().startsWith("super.") ? List.of(callee) : program.withOverriders(callee)));
                }
            });
            inBody.put(method, called);
        }
        for (Method method : program.methods()) {
            // A cycle is argued for once one of its methods is listed, so such a method leads nowhere.
            uses.put(method, new HashSet<>());
            if (program.withOverridden(method).stream().noneMatch(each -> lint.isListed(each.file(), "recursion", each.name()))) {
                uses.get(method).addAll(inContract.get(method));
                uses.get(method).addAll(inBody.get(method));
            }
        }
    }

    void check() {
        for (Method method : program.methods()) {
            if (!method.has("model") && Fingerprints.closure(inContract.get(method), inContract::get).contains(method)) {
                lint.refuse(method.file(), method.bodyStart(), "circular",
                        "the contract of " + method.name() + " names the method itself: state it with a separate model method");
            } else if (method.hasBody() && Fingerprints.closure(uses.get(method), uses::get).contains(method)) {
                List<Method> declarers = program.withOverridden(method);
                Method first = declarers.get(declarers.size() - 1);
                lint.assume(method.file(), method.bodyStart(), "recursion", first.name(), method.name() + " can reach itself");
            }
        }
    }

    private static Set<Method> calls(Scope scope, List<Clause> clauses) {
        return clauses.stream().flatMap(clause -> scope.calls(clause.operand()).stream()).collect(Collectors.toCollection(HashSet::new));
    }
}
