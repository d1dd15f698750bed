package prove.lint;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import prove.source.Clause;
import prove.source.Fingerprints;
import prove.source.Method;
import prove.source.Program;
import prove.source.Scope;
import prove.source.Token;
import prove.source.Type;

/** A method assumes its object's invariant. These rules find the ways in which others could have broken it. */
final class SharingRules {
    private final Program program;
    private final Frames frames;
    private final Lint lint;
    /** For each class, the fields that its invariants read. */
    private final Map<Element, Set<Element>> guarded = new HashMap<>();
    private final Set<Element> allGuarded = new HashSet<>();
    /** The fields that change after construction, or whose elements do, each with the classes that change it. */
    private final Map<Element, Set<Element>> writers = new HashMap<>();
    /** The fields that may hold an object made elsewhere. */
    private final Set<Element> borrowed = new HashSet<>();
    /** The array parameters that end up in a guarded field. */
    private final Set<Element> kept = new HashSet<>();

    SharingRules(Program program, Frames frames, Lint lint) {
        this.program = program;
        this.frames = frames;
        this.lint = lint;
        for (Type type : program.types()) {
            guarded.put(type.element(), fieldsRead(type));
            allGuarded.addAll(guarded.get(type.element()));
        }
    }

    void check() {
        program.methods().forEach(method -> Program.walk(method.path(), path -> checkWrite(method, path)));
        int before;
        do {
            before = kept.size();
            program.methods().forEach(method -> Program.walk(method.path(), this::findKept));
        } while (kept.size() > before);
        program.methods().stream().filter(method -> isPublic(method.element()) && !method.has("model")).forEach(this::checkArrays);
        for (Type type : program.types()) {
            checkFields(type);
            checkHiddenInvariant(type);
        }
    }

    private Set<Element> fieldsRead(Type type) {
        Set<Element> fields = new HashSet<>();
        List<Method> predicates = new ArrayList<>();
        Scope scope = new Scope(program, type);
        for (Clause invariant : type.clauses("invariant")) {
            addFields(scope, invariant.operand(), fields);
            predicates.addAll(scope.calls(invariant.operand()));
        }
        for (Method predicate : Fingerprints.closure(predicates, each -> new Scope(program, each).calls(contractOf(each)))) {
            addFields(new Scope(program, predicate), contractOf(predicate), fields);
        }
        return fields;
    }

    private static List<Token> contractOf(Method method) {
        return method.spec().stream().flatMap(clause -> clause.operand().stream()).toList();
    }

    /** The length of an array cannot change, so reading it guards nothing. */
    private static void addFields(Scope scope, List<Token> tokens, Set<Element> fields) {
        for (int at = 0; at < tokens.size(); at++) {
            if (!(at + 2 < tokens.size() && tokens.get(at + 1).is(".") && tokens.get(at + 2).is("length"))) {
                scope.fieldAt(tokens, at).ifPresent(fields::add);
            }
        }
    }

    private void checkWrite(Method method, TreePath path) {
        Optional<TreePath> target = frames.target(path).map(SharingRules::withoutIndices);
        if (target.isEmpty() || !(program.element(target.get()) instanceof VariableElement field) || field.getKind() != ElementKind.FIELD) {
            return;
        }
        boolean own = !(target.get().getLeaf() instanceof MemberSelectTree select) || select.getExpression().toString().equals("this");
        if (!own || !method.isConstructor()) {
            writers.computeIfAbsent(field, key -> new HashSet<>()).add(method.owner().element());
        }
        if (path.getLeaf() instanceof AssignmentTree assignment && assignment.getExpression().getKind() != Tree.Kind.NEW_CLASS) {
            borrowed.add(field);
        }
        if (!own && allGuarded.contains(field)) {
            lint.assume(method.file(), program.start(path), "invariant", method.owner().name(),
                    "an invariant reads " + field + ", which is written here from outside its object");
        }
    }

    /** A caller that knows only the supertype is never asked to show the invariant, so no one else may be able to break it. */
    private void checkHiddenInvariant(Type type) {
        if (program.types().stream().noneMatch(other -> other != type && program.isSubtype(type.element(), other.element()))) {
            return;
        }
        for (Element field : guarded.get(type.element())) {
            Element holder = field.getEnclosingElement();
            boolean inherited = isSupertype(holder, type);
            boolean owned = type.element().getEnclosedElements().stream().anyMatch(part -> part.getKind() == ElementKind.FIELD
                    && part.asType().equals(holder.asType()) && part.getModifiers().contains(Modifier.PRIVATE) && !borrowed.contains(part));
            boolean changedByOthers = writers.getOrDefault(field, Set.of()).stream()
                    .anyMatch(writer -> !writer.equals(type.element()) && (!inherited || isSupertype(writer, type)));
            if (changedByOthers && !owned) {
                lint.assume(type.file(), type.start(), "invariant", type.name(),
                        "its invariant reads " + holder.getSimpleName() + "." + field + ", which others change");
            }
        }
    }

    private boolean isSupertype(Element element, Type type) {
        return program.type(element).filter(other -> program.isSubtype(type.element(), other.element())).isPresent();
    }

    private void findKept(TreePath path) {
        if (path.getLeaf() instanceof AssignmentTree assignment) {
            if (allGuarded.contains(program.element(withoutIndices(new TreePath(path, assignment.getVariable()))))) {
                keep(new TreePath(path, assignment.getExpression()));
            }
        } else if (Frames.isCall(path)) {
            // A public callee that keeps an array is listed itself.
            program.method(path).filter(callee -> !isPublic(callee.element())).ifPresent(callee -> {
                List<? extends ExpressionTree> arguments = Frames.arguments(path);
                for (int i = 0; i < Math.min(arguments.size(), callee.parameters().size()); i++) {
                    if (kept.contains(callee.element().getParameters().get(i))) {
                        keep(new TreePath(path, arguments.get(i)));
                    }
                }
            });
        }
    }

    private void keep(TreePath value) {
        if (frames.isArray(value) && program.element(withoutIndices(value)) instanceof VariableElement variable
                && variable.getKind() == ElementKind.PARAMETER) {
            kept.add(variable);
        }
    }

    private void checkArrays(Method method) {
        method.element().getParameters().stream().filter(kept::contains).findFirst()
                .ifPresent(parameter -> assumeUnshared(method.owner(), "a caller's array is kept"));
        Program.walk(method.path(), path -> {
            if (path.getLeaf() instanceof ReturnTree tree && tree.getExpression() != null) {
                TreePath value = new TreePath(path, tree.getExpression());
                if (frames.isArray(value) && allGuarded.contains(program.element(withoutIndices(value)))) {
                    assumeUnshared(method.owner(), "an array is handed out");
                }
            }
        });
    }

    private void checkFields(Type type) {
        for (Element field : type.element().getEnclosedElements()) {
            if (allGuarded.contains(field) && isPublic(field) && !type.file().isJml(program.start(program.trees().getPath(field)))) {
                if (field.asType().getKind() == TypeKind.ARRAY) {
                    assumeUnshared(type, "an array is public");
                }
                if (!field.getModifiers().contains(Modifier.FINAL)) {
                    lint.assume(type.file(), type.start(), "invariant", type.name(),
                            "an invariant reads " + field + ", which anyone can set");
                }
            }
        }
    }

    private void assumeUnshared(Type type, String what) {
        lint.assume(type.file(), type.start(), "copy", type.name(), what + ", and an invariant reads it");
    }

    private static boolean isPublic(Element member) {
        return (member.getModifiers().contains(Modifier.PUBLIC) || member.getModifiers().contains(Modifier.PROTECTED))
                && member.getEnclosingElement().getModifiers().contains(Modifier.PUBLIC);
    }

    private static TreePath withoutIndices(TreePath path) {
        Tree tree = Frames.bare(path.getLeaf());
        return tree instanceof ArrayAccessTree access ? withoutIndices(new TreePath(path, access.getExpression()))
                : new TreePath(path, tree);
    }
}
