package prove.rac;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import prove.rac.Contracts.Step;
import prove.source.Method;
import prove.source.Program;
import prove.source.SourceFile;
import prove.source.Token;

/** Rewrites a file as plain Java that reports to an {@link Activation}. Lines keep their numbers, so stack traces fit the source. */
final class Instrumenter {
    private final Contracts contracts;
    private final Program program;
    private final SourceFile file;
    private final SortedMap<Integer, String> insertions = new TreeMap<>();
    private final char[] java;

    Instrumenter(Contracts contracts, SourceFile file) {
        this.contracts = contracts;
        this.file = file;
        program = contracts.program;
        java = file.lowered().replaceAll("[^\r\n]", " ").toCharArray();
        for (Token token : file.tokens()) {
            if (!token.jml()) {
                token.text().getChars(0, token.text().length(), java, token.start());
            }
        }
    }

    String instrument() {
        program.types().stream().filter(type -> type.file() == file && type.element().getKind() == ElementKind.CLASS)
                .filter(type -> !file.isJml(type.start()))
                .forEach(type -> insert(program.end(type.path()) - 1, "public Object " + Heap.GHOSTS + ";"));
        program.methods(file).stream().filter(method -> method.bodyStart() < method.end() && !file.isJml(method.bodyStart()))
                .forEach(this::instrument);
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < java.length; at++) {
            text.append(insertions.getOrDefault(at, "")).append(java[at]);
        }
        return text.toString();
    }

    private void instrument(Method method) {
        int entry = entry(method);
        String self = method.element().getModifiers().contains(Modifier.STATIC) ? "null" : "this";
        boolean returnsNothing = method.element().getReturnType().getKind() == TypeKind.VOID;
        // The "if" keeps the last statement reachable in the compiler's eyes.
        insert(entry, "var call$ = new " + Activation.class.getName() + "(" + contracts.methods.indexOf(method) + ", " + self
                + ", new Object[] {" + String.join(", ", method.parameters()) + "});" + (returnsNothing ? " if (true) {" : ""));
        List<Step> steps = contracts.steps(method);
        for (int i = 0; i < steps.size(); i++) {
            int offset = Math.max(entry, steps.get(i).offset());
            insert(offset, "call$.step(" + i + ", new Object[] {" + variables(method, steps.get(i), offset) + "});");
        }
        Program.walk(method.path(), path -> {
            if (path.getLeaf() instanceof ReturnTree && !file.isJml(program.start(path))) {
                int start = program.start(path);
                "      ".getChars(0, "return".length(), java, start);
                insert(start, returnsNothing ? "{ " : "{ " + method.tree().getReturnType() + " result$ =");
                insert(program.end(path), returnsNothing ? "call$.leave(null); return; }" : "call$.leave(result$); return result$; }");
            }
        });
        insert(method.end() - 1, returnsNothing ? "} call$.leave(null);" : "");
    }

    /** Nothing may come before a call of another constructor. */
    private int entry(Method method) {
        for (StatementTree first : method.tree().getBody().getStatements()) {
            if (first instanceof ExpressionStatementTree statement && statement.getExpression() instanceof MethodInvocationTree call
                    && Set.of("this", "super").contains(call.getMethodSelect().toString())) {
                return Math.max(method.bodyStart() + 1, program.end(new TreePath(method.path(), first)));
            }
        }
        return method.bodyStart() + 1;
    }

    /** The names and values of the Java variables in scope that a step mentions. One with no initializer may have no value yet. */
    private String variables(Method method, Step step, int offset) {
        Set<String> mentioned = step.expressions().stream().flatMap(Expr::parts).map(Expr::name).collect(Collectors.toSet());
        List<String> pairs = new ArrayList<>();
        Program.walk(method.path(), path -> {
            if (path.getLeaf() instanceof VariableTree variable && mentioned.contains(variable.getName().toString())
                    && !file.isJml(program.start(path))
                    && program.end(path) <= offset && offset < program.end(path.getParentPath())) {
                boolean assigned = variable.getInitializer() != null || file.lowered().charAt(program.end(path) - 1) != ';';
                pairs.add("\"" + variable.getName() + "\", " + (assigned ? variable.getName() : Activation.class.getName() + ".UNSET"));
            }
        });
        return String.join(", ", pairs);
    }

    private void insert(int offset, String code) {
        insertions.merge(offset, code, String::concat);
    }
}
