package prove;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.type.TypeMirror;
import prove.Standing.Duty;
import prove.source.Method;
import prove.source.Program;

/** Derives wrong versions of a method by fixed edits, each made at the last place where it fits. */
final class Spoiler {
    /** In the order in which they are tried. */
    enum Edit {
        /** Returns another number, or the opposite truth value. */
        RESULT,
        /** Leaves out a call or an update. */
        OMISSION,
        /** Stores another value. */
        STORE,
        /** Takes the other branch. */
        BRANCH,
        /** Passes another value. */
        ARGUMENT,
        /** Swaps two arguments of the same type. */
        SWAP,
        /** Divides by zero. Any contract refuses that, even one that promises nothing else. */
        CRASH;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Program program;
    private final Duty duty;
    private final Method method;
    private final Map<Edit, Mutation> versions = new EnumMap<>(Edit.class);

    private Spoiler(Program program, Duty duty) {
        this.program = program;
        this.duty = duty;
        method = duty.method();
    }

    static Map<Edit, Mutation> versionsOf(Program program, Duty duty) {
        Spoiler spoiler = new Spoiler(program, duty);
        TreePath body = new TreePath(duty.method().path(), duty.method().tree().getBody());
        Program.walk(body, spoiler::visit);
        spoiler.crash(body);
        return spoiler.versions;
    }

    private void visit(TreePath path) {
        // Ghost code belongs to the proof: spoiling it would say nothing of the program.
        if (program.end(path) < 0 || method.file().isJml(program.start(path))) {
            return;
        }
        Tree tree = path.getLeaf();
        if (tree instanceof ReturnTree exit) {
            change(Edit.RESULT, path, exit.getExpression());
        } else if (tree instanceof ExpressionStatementTree statement && canBeOmitted(path, statement)) {
            add(Edit.OMISSION, program.start(path), program.end(path), "{ }");
        } else if (tree instanceof AssignmentTree assignment) {
            change(Edit.STORE, path, assignment.getExpression());
        } else if (tree instanceof VariableTree variable) {
            change(Edit.STORE, path, variable.getInitializer());
        } else if (tree instanceof IfTree choice) {
            TreePath brackets = new TreePath(path, choice.getCondition());
            add(Edit.BRANCH, program.start(brackets), program.end(brackets), "(!" + text(brackets) + ")");
        } else if (tree instanceof ConditionalExpressionTree choice) {
            change(Edit.BRANCH, path, choice.getCondition());
        } else if (tree instanceof MethodInvocationTree call) {
            pass(path, call.getArguments());
        } else if (tree instanceof NewClassTree creation) {
            pass(path, creation.getArguments());
        }
    }

    private void pass(TreePath call, List<? extends Tree> arguments) {
        arguments.forEach(argument -> change(Edit.ARGUMENT, call, argument));
        for (int i = 1; i < arguments.size(); i++) {
            TreePath left = new TreePath(call, arguments.get(i - 1));
            TreePath right = new TreePath(call, arguments.get(i));
            if (typeName(left).equals(typeName(right)) && !text(left).equals(text(right))) {
                add(Edit.SWAP, program.start(left), program.end(right), text(right) + ", " + text(left));
            }
        }
    }

    private String typeName(TreePath path) {
        return String.valueOf(program.trees().getTypeMirror(path));
    }

    /** The compiler insists on the call of another constructor and on some plain assignments, and a loop's update is no statement. */
    private boolean canBeOmitted(TreePath path, ExpressionStatementTree statement) {
        return text(path).endsWith(";") && !callsConstructor(statement) && !(statement.getExpression() instanceof AssignmentTree);
    }

    private static boolean callsConstructor(StatementTree statement) {
        return statement.toString().matches("(?s)(this|super)\\(.*");
    }

    /** The new value always differs from the old, and cannot overflow. */
    private void change(Edit edit, TreePath parent, Tree expression) {
        Optional<TreePath> found = Optional.ofNullable(expression).map(tree -> new TreePath(parent, tree));
        found.map(program.trees()::getTypeMirror).map(TypeMirror::getKind).map(kind -> switch (kind) {
            case BOOLEAN -> "(!(%s))";
            case INT -> "((%s) == 0 ? 1 : 0)";
            case LONG -> "((%s) == 0 ? 1L : 0L)";
            default -> null;
        }).ifPresent(form -> add(edit, program.start(found.get()), program.end(found.get()), form.formatted(text(found.get()))));
    }

    private void crash(TreePath body) {
        int place = method.tree().getBody().getStatements().stream().filter(Spoiler::callsConstructor)
                .map(call -> program.end(new TreePath(body, call))).reduce(method.bodyStart() + 1, Math::max);
        add(Edit.CRASH, place, place, " int spoilt = 0; spoilt = 1 / spoilt; ");
    }

    private String text(TreePath path) {
        return method.file().text().substring(program.start(path), program.end(path));
    }

    private void add(Edit edit, int from, int to, String after) {
        Bug bug = new Bug(duty.key(), edit.toString(), method.simpleName(), method.file().text().substring(from, to), after);
        versions.put(edit, new Mutation(bug, method.file(), from, List.of(duty)));
    }
}
