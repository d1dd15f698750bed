package prove.lint;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import prove.source.Clause;
import prove.source.Method;
import prove.source.Program;
import prove.source.Scope;
import prove.source.Token;

/** What code writes, as locations spelled like {@code store.cells[*]}: no spaces, no leading {@code this}, the last index a star. */
final class Frames {
    private static final Set<Tree.Kind> STEPS = Set.of(Tree.Kind.PREFIX_INCREMENT, Tree.Kind.PREFIX_DECREMENT,
            Tree.Kind.POSTFIX_INCREMENT, Tree.Kind.POSTFIX_DECREMENT);

    private final Program program;

    Frames(Program program) {
        this.program = program;
    }

    /** What an assignment or increment writes. An element of an {@code intset} or {@code intmap} is part of its variable's value. */
    Optional<TreePath> target(TreePath path) {
        Tree tree = path.getLeaf();
        ExpressionTree target = tree instanceof AssignmentTree assignment ? assignment.getVariable()
                : tree instanceof CompoundAssignmentTree compound ? compound.getVariable()
                : STEPS.contains(tree.getKind()) ? ((UnaryTree) tree).getExpression() : null;
        if (target == null || path.getParentPath().getLeaf().getKind() == Tree.Kind.ANNOTATION) {
            return Optional.empty();
        }
        TreePath written = new TreePath(path, bare(target));
        while (written.getLeaf() instanceof ArrayAccessTree access && !isArray(new TreePath(written, access.getExpression()))) {
            written = new TreePath(written, bare(access.getExpression()));
        }
        return Optional.of(written);
    }

    boolean isArray(TreePath expression) {
        return program.trees().getTypeMirror(expression) instanceof ArrayType;
    }

    static boolean isCall(TreePath path) {
        return path.getLeaf() instanceof MethodInvocationTree || path.getLeaf() instanceof NewClassTree;
    }

    static List<? extends ExpressionTree> arguments(TreePath call) {
        return call.getLeaf() instanceof NewClassTree tree ? tree.getArguments() : ((MethodInvocationTree) call.getLeaf()).getArguments();
    }

    /** What a call may write, in the caller's terms. */
    List<String> writtenBy(TreePath call) {
        List<String> arguments = arguments(call).stream().map(Frames::spell).toList();
        Optional<Method> callee = program.method(call);
        if (callee.isEmpty()) {
            Element library = program.element(call);
            String name = library == null ? "" : library.getEnclosingElement().getSimpleName() + "." + library.getSimpleName();
            return name.equals("System.arraycopy") ? List.of(arguments.get(2) + "[*]")
                    : name.equals("Arrays.fill") ? List.of(arguments.get(0) + "[*]") : List.of();
        }
        String receiver = call.getLeaf() instanceof MethodInvocationTree invocation
                ? invocation.getMethodSelect() instanceof MemberSelectTree select ? spell(select.getExpression()) : "this" : "new";
        return frame(callee.get(), receiver, arguments).stream().filter(item -> !item.startsWith("new")).map(Frames::starred).toList();
    }

    /** A method's frame in its own terms, with indices as written. */
    List<String> frame(Method method) {
        return frame(method, "this", method.parameters());
    }

    /** A data group comes with the arrays that are mapped into it, because a loop does not take them from the group. */
    private List<String> frame(Method method, String receiver, List<String> arguments) {
        List<String> frame = new ArrayList<>();
        for (Method declarer : program.withOverridden(method)) {
            for (Clause clause : declarer.spec()) {
                for (List<Token> item : clause.is("assignable") ? clause.items() : List.<List<Token>>of()) {
                    if (!item.get(0).is("\\nothing")) {
                        String location = substitute(item, receiver, declarer.parameters(), arguments);
                        frame.add(location);
                        mapped(method, declarer, item).forEach(array -> frame.add(location.replaceAll("\\w+$", "") + array));
                    }
                }
            }
        }
        return frame;
    }

    private List<String> mapped(Method method, Method declarer, List<Token> item) {
        int last = item.size() - 1;
        Optional<Element> holder = Scope.isSelected(item, last) && !item.get(last - 2).is("this")
                ? new Scope(program, declarer).typeEndingAt(item, last - 2).filter(DeclaredType.class::isInstance)
                        .map(type -> ((DeclaredType) type).asElement())
                : Optional.of(method.owner().element());
        return holder.flatMap(program::type).stream().flatMap(type -> type.clauses("maps").stream())
                .map(maps -> Clause.split(maps.operand(), "\\into"))
                .filter(sides -> sides.size() == 2 && sides.get(1).stream().anyMatch(token -> token.is(item.get(last).text())))
                .flatMap(sides -> Clause.split(sides.get(0), ",").stream()).map(Frames::spell).toList();
    }

    private static String substitute(List<Token> item, String receiver, List<String> parameters, List<String> arguments) {
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < item.size(); at++) {
            Token token = item.get(at);
            int parameter = Scope.isSelected(item, at) ? -1 : parameters.indexOf(token.text());
            if (parameter >= 0 && parameter < arguments.size()) {
                text.append(arguments.get(parameter));
            } else if (token.is("this")) {
                text.append(receiver);
            } else {
                text.append(at == 0 && token.isName() ? receiver + "." : "").append(token.text());
            }
        }
        return withoutThis(text.toString());
    }

    static String spell(List<Token> tokens) {
        return withoutThis(tokens.stream().map(Token::text).collect(Collectors.joining()));
    }

    static String spell(Tree expression) {
        return withoutThis(bare(expression).toString().replaceAll("\\s", ""));
    }

    /** Replaces a final index by a star. */
    static String starred(String location) {
        return location.endsWith("]") ? base(location) + "[*]" : location;
    }

    /** The array or object that holds a location; empty for a field of {@code this}. */
    static String base(String location) {
        int depth = 0;
        for (int at = location.length() - 1; at >= 0; at--) {
            char c = location.charAt(at);
            depth += c == ']' ? 1 : c == '[' ? -1 : 0;
            if (depth == 0 && (c == '[' || c == '.')) {
                return location.substring(0, at);
            }
        }
        return "";
    }

    /** An expression without the parentheses and casts around it. */
    static Tree bare(Tree expression) {
        return expression instanceof ParenthesizedTree tree ? bare(tree.getExpression())
                : expression instanceof TypeCastTree cast ? bare(cast.getExpression()) : expression;
    }

    private static String withoutThis(String text) {
        return text.replaceAll("\\b(this|super)\\.", "");
    }
}
