package prove.rac;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import prove.source.Clause;
import prove.source.Method;
import prove.source.Program;
import prove.source.SourceFile;
import prove.source.Token;
import prove.source.Type;

/** The JML of a program in the form in which it is run. The instrumenter and the tests' JVM each build it, and number it alike. */
final class Contracts {
    /** One case of a contract, as {@code declarer} wrote it. {@code olds} are its {@code old} clauses. */
    record Case(Method declarer, List<Assignment> olds, List<Check> requires, List<Check> ensures) {
    }

    /** A {@code set} statement, or the declaration of a ghost or {@code old} variable. */
    record Assignment(Expr target, Expr value, boolean declares) {
        /** The target without its indices. */
        Expr variable() {
            Expr variable = target;
            while (variable.is(Expr.INDEX)) {
                variable = variable.operand(0);
            }
            return variable;
        }
    }

    /** JML within a body, to be run at {@code offset}: an assignment or a check, and the other is null. */
    record Step(int offset, Assignment assignment, Check check) {
        List<Expr> expressions() {
            return check == null ? List.of(assignment.target(), assignment.value()) : List.of(check.expr);
        }
    }

    private static final Set<String> ASSERTIONS = Set.of("assert", "check");

    final Program program;
    final List<Method> methods;
    /** The clauses of real code. Those of model methods are never run, only used to compute their results. */
    final List<Check> checks = new ArrayList<>();
    private final Map<Method, List<Case>> ownCases = new HashMap<>();
    private final Map<Method, List<Case>> cases = new HashMap<>();
    private final Map<Method, List<Step>> steps = new HashMap<>();
    private final Map<Object, List<Check>> invariants = new HashMap<>();

    Contracts(Program program) {
        this.program = program;
        methods = program.methods();
        for (Type type : program.types()) {
            invariants.put(type.element(), type.clauses("invariant").stream().map(clause -> check(type.file(), clause, true)).toList());
        }
        for (Method method : methods) {
            ownCases.put(method, Clause.cases(method.spec()).stream().map(clauses -> specCase(method, clauses)).toList());
            steps.put(method, method.has("model") ? List.of() : findSteps(method));
        }
    }

    /** A method's cases, inherited ones included. */
    List<Case> cases(Method method) {
        return cases.computeIfAbsent(method,
                key -> program.withOverridden(method).stream().flatMap(each -> ownCases.get(each).stream()).toList());
    }

    List<Check> invariants(Type type) {
        return invariants.get(type.element());
    }

    List<Step> steps(Method method) {
        return steps.get(method);
    }

    private Check check(SourceFile file, Clause clause, boolean real) {
        Check check = new Check(file, clause);
        if (real) {
            checks.add(check);
        }
        return check;
    }

    private Case specCase(Method method, List<Clause> clauses) {
        Case specCase = new Case(method, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Clause clause : clauses) {
            if (clause.is("old")) {
                specCase.olds().add(assignment(clause.operand(), true));
            } else if (clause.is("requires") || clause.is("ensures")) {
                (clause.is("requires") ? specCase.requires() : specCase.ensures()).add(check(method.file(), clause, !method.has("model")));
            }
        }
        // Nested cases are not told apart, so nothing may be concluded from them.
        return method.has("{|") ? new Case(method, List.of(), List.of(), List.of()) : specCase;
    }

    private List<Step> findSteps(Method method) {
        SourceFile file = method.file();
        List<Step> found = new ArrayList<>();
        if (method.isConstructor()) {
            for (Tree member : method.owner().tree().getMembers()) {
                TreePath path = new TreePath(method.owner().path(), member);
                if (member instanceof VariableTree && file.isJml(program.start(path))
                        && tokens(file, path).stream().anyMatch(t -> t.is("="))) {
                    Assignment initializer = assignment(tokens(file, path), true);
                    found.add(new Step(method.bodyStart(), new Assignment(initializer.target(), initializer.value(), false), null));
                }
            }
        }
        Program.walk(method.path(), path -> {
            int start = program.start(path);
            Tree tree = path.getLeaf();
            boolean sets = tree instanceof ExpressionStatementTree statement && statement.getExpression() instanceof AssignmentTree;
            if (start > method.bodyStart() && file.isJml(start) && (sets || tree instanceof VariableTree)) {
                found.add(new Step(start, assignment(tokens(file, path), !sets), null));
            } else if (loopBody(tree) instanceof BlockTree body && !file.isJml(start)) {
                // A loop's invariants are checked at the start of each turn.
                int offset = program.start(new TreePath(path, body)) + 1;
                file.clausesBefore(start).stream().filter(clause -> clause.is("maintaining"))
                        .forEach(clause -> found.add(new Step(offset, null, check(file, clause, true))));
            }
        });
        method.bodyClauses().stream().filter(clause -> ASSERTIONS.contains(clause.keyword()))
                .forEach(clause -> found.add(new Step(clause.start(), null, check(file, clause, true))));
        return found;
    }

    private static Tree loopBody(Tree tree) {
        return tree instanceof ForLoopTree loop ? loop.getStatement() : tree instanceof WhileLoopTree loop ? loop.getStatement()
                : tree instanceof EnhancedForLoopTree loop ? loop.getStatement() : null;
    }

    /** The tokens of a statement, without its semicolon. */
    private List<Token> tokens(SourceFile file, TreePath statement) {
        return file.tokens(program.start(statement), program.end(statement) - 1);
    }

    private static Assignment assignment(List<Token> tokens, boolean declares) {
        int sign = 0;
        while (sign < tokens.size() && !tokens.get(sign).is("=")) {
            sign++;
        }
        return new Assignment(Parser.parse(tokens.subList(declares ? sign - 1 : 0, sign)),
                Parser.parse(tokens.subList(Math.min(sign + 1, tokens.size()), tokens.size())), declares);
    }
}
