package prove.lint;

import com.sun.source.tree.ThrowTree;
import com.sun.source.util.TreePath;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.type.DeclaredType;
import prove.source.Method;
import prove.source.Program;
import prove.source.Project;
import prove.source.Scope;

/**
 * No contract speaks of an {@link Error}, so "throw one unless c" lets a proof go on with c. In code that runs, that is a test which
 * ends the run with no answer. In code that never runs, it is {@code assume c}.
 */
final class ErrorRules {
    private final Program program;
    private final Lint lint;
    private final Set<Method> throwers = new HashSet<>();

    ErrorRules(Program program, Lint lint) {
        this.program = program;
        this.lint = lint;
    }

    void check() {
        for (Method method : program.methods()) {
            Program.walk(method.path(), path -> {
                if (throwsError(path)) {
                    throwers.add(method);
                    lint.assume(method.file(), program.start(path), "error", method.name(), "no contract speaks of an Error");
                }
            });
        }
        for (Method method : program.methods()) {
            Program.walk(method.path(), path -> {
                boolean gives = throwsError(path) || Frames.isCall(path) && program.method(path).filter(throwers::contains).isPresent();
                if (gives && (method.file().isJml(program.start(path)) || method.file().path().startsWith(Project.LEMMAS))) {
                    refuse(method, program.start(path));
                }
            });
            Scope scope = new Scope(program, method);
            method.file().clauses(method.start(), method.end()).stream()
                    .filter(clause -> scope.calls(clause.operand()).stream().anyMatch(throwers::contains))
                    .forEach(clause -> refuse(method, clause.start()));
        }
    }

    private boolean throwsError(TreePath path) {
        return path.getLeaf() instanceof ThrowTree tree
                && !(program.trees().getTypeMirror(new TreePath(path, tree.getExpression())) instanceof DeclaredType type
                        && program.isA(type.asElement(), Exception.class));
    }

    private void refuse(Method method, int offset) {
        lint.refuse(method.file(), offset, "unchecked", "this never runs, so giving up with an Error here is an assume");
    }
}
