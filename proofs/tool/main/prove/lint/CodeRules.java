package prove.lint;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import prove.source.Clause;
import prove.source.Method;
import prove.source.Program;
import prove.source.SourceFile;
import prove.source.Type;

/** Rules on statements and expressions that the prover skips or gets wrong. */
final class CodeRules {
    /** Library methods whose contracts are plain. Constructors, strings and enums are free too. */
    private static final Set<String> PLAIN = Set.of("Math.min", "Math.max", "Math.abs");
    private static final Set<String> PLAIN_CLASSES = Set.of("Object", "Enum", "String", "StringBuilder");
    /** The library methods on arrays whose contracts have a frame. */
    private static final Set<String> FRAMED = Set.of("System.arraycopy", "Arrays.copyOf", "Arrays.copyOfRange", "Arrays.fill",
            "Arrays.equals", "Arrays.hashCode", "Arrays.toString");

    private final Program program;
    private final Frames frames;
    private final Lint lint;

    CodeRules(Program program, Frames frames, Lint lint) {
        this.program = program;
        this.frames = frames;
        this.lint = lint;
    }

    void check() {
        for (Type type : program.types()) {
            for (Tree member : type.tree().getMembers()) {
                TreePath path = new TreePath(type.path(), member);
                checkMember(type, path);
                if (!(member instanceof ClassTree)) {
                    Program.walk(path, inner -> checkTree(type.file(), inner));
                    program.method(path).filter(real -> !real.has("model"))
                            .ifPresent(real -> Program.walk(path, inner -> checkGhost(real, inner)));
                }
            }
        }
    }

    private void checkMember(Type type, TreePath member) {
        int at = program.start(member);
        if (member.getLeaf() instanceof BlockTree) {
            lint.refuse(type.file(), at, "static", "an initializer block has no contract");
        } else if (member.getLeaf() instanceof VariableTree tree && program.element(member) instanceof VariableElement field
                && field.getKind() == ElementKind.FIELD && field.getModifiers().contains(Modifier.STATIC) && !type.file().isJml(at)) {
            if (!field.getModifiers().contains(Modifier.FINAL)) {
                lint.refuse(type.file(), at, "static", "a static field must be final");
            } else if (field.getConstantValue() == null) {
                lint.assume(type.file(), at, "initializer", type.name(), "nothing checks how " + tree.getName() + " is built");
            }
        }
    }

    private void checkTree(SourceFile file, TreePath path) {
        int at = program.start(path);
        switch (path.getLeaf().getKind()) {
            case LAMBDA_EXPRESSION, MEMBER_REFERENCE, CLASS, INTERFACE, ENUM, RECORD ->
                lint.refuse(file, at, "lambda", "a lambda or local class is never checked against its contract: use a named class");
            case TRY -> lint.refuse(file, at, "exit", "a caught exception leaves code early, as break does");
            case LEFT_SHIFT, LEFT_SHIFT_ASSIGNMENT, UNSIGNED_RIGHT_SHIFT, UNSIGNED_RIGHT_SHIFT_ASSIGNMENT -> checkShift(file, path);
            case METHOD_INVOCATION, NEW_CLASS -> checkCall(file, path);
            default -> { }
        }
    }

    /** The prover reads {@code x << 3} as a product that cannot overflow, and widens an {@code int} before {@code >>> 3}. */
    private void checkShift(SourceFile file, TreePath path) {
        Tree tree = path.getLeaf();
        Tree left = tree instanceof BinaryTree binary ? binary.getLeftOperand() : ((CompoundAssignmentTree) tree).getVariable();
        Tree right = tree instanceof BinaryTree binary ? binary.getRightOperand() : ((CompoundAssignmentTree) tree).getExpression();
        boolean sound = tree.getKind().name().startsWith("UNSIGNED") && program.trees().getTypeMirror(path).getKind() == TypeKind.LONG;
        if (!sound && isConstant(new TreePath(path, right)) && !isConstant(new TreePath(path, left))) {
            lint.refuse(file, program.start(path), "shift", "the prover misreads this shift by a constant: multiply, or use >>");
        }
    }

    private boolean isConstant(TreePath path) {
        Tree tree = Frames.bare(path.getLeaf());
        if (tree instanceof BinaryTree binary) {
            return isConstant(new TreePath(path, binary.getLeftOperand())) && isConstant(new TreePath(path, binary.getRightOperand()));
        }
        return tree instanceof LiteralTree
                || program.element(new TreePath(path, tree)) instanceof VariableElement variable && variable.getConstantValue() != null;
    }

    private void checkCall(SourceFile file, TreePath call) {
        int at = program.start(call);
        Optional<Method> proved = program.method(call);
        if (proved.isPresent()) {
            Method callee = proved.get();
            if (!hasFrame(callee)) {
                lint.refuse(callee.file(), callee.bodyStart(), "frame",
                        callee.name() + " needs pure or an exact assignable clause: callers take its arrays for unchanged");
            }
        } else if (program.element(call) instanceof ExecutableElement library) {
            Element owner = library.getEnclosingElement();
            String name = owner.getSimpleName() + "." + library.getSimpleName();
            boolean plain = PLAIN.contains(name) || PLAIN_CLASSES.contains(owner.getSimpleName().toString())
                    || program.isA(owner, Throwable.class) || program.type(owner).isPresent();
            if (!FRAMED.contains(name) && Frames.arguments(call).stream().anyMatch(tree -> frames.isArray(new TreePath(call, tree)))) {
                lint.refuse(file, at, "frame", "the prover may take the array for unchanged by " + name);
            } else if (!plain) {
                String listed = library.getKind() == ElementKind.CONSTRUCTOR ? owner.getSimpleName().toString()
                        : name.equals("Array.clone") ? "clone" : name;
                lint.assume(file, at, "library", listed, "this rests on OpenJML's contract for the library");
            }
        } else if (!file.isJml(at)) {
            lint.refuse(file, at, "import", "this call leads out of the proved packages, or to nothing");
        }
    }

    private boolean hasFrame(Method method) {
        if (isPure(method) || method.hasBody() && method.isEmpty()) {
            return true;
        }
        List<List<Clause>> cases = program.withOverridden(method).stream().flatMap(each -> Clause.cases(each.spec()).stream())
                .toList();
        return !frames.frame(method).contains("\\everything")
                && cases.stream().anyMatch(specCase -> specCase.stream().anyMatch(clause -> clause.is("assignable")))
                && cases.stream().allMatch(specCase -> specCase.stream().anyMatch(clause -> clause.is("assignable"))
                        || specCase.stream().noneMatch(clause -> clause.is("requires")) || cases.size() == 1);
    }

    private boolean isPure(Method method) {
        return program.isMarked(method, "pure") || program.isMarked(method, "heap_free");
    }

    /** Ghost code in a real method does not run, so it must change nothing that runs. */
    private void checkGhost(Method method, TreePath path) {
        int at = program.start(path);
        if (at < method.bodyStart() || program.end(path) < 0 || !method.file().isJml(at)) {
            return;
        }
        if (frames.target(path).filter(target -> !isGhostVariable(method, target)).isPresent()) {
            lint.refuse(method.file(), at, "set",
                    "set may assign only a whole ghost variable, or it changes real state in the proof alone");
        }
        if (Frames.isCall(path) && !frames.writtenBy(path).isEmpty()) {
            lint.refuse(method.file(), at, "set", "ghost code may call only pure methods");
        }
    }

    private boolean isGhostVariable(Method method, TreePath target) {
        if (!(program.element(target) instanceof VariableElement variable)) {
            return false;
        }
        SourceFile file = program.type(variable.getEnclosingElement()).map(Type::file).orElse(method.file());
        return Optional.ofNullable(program.trees().getPath(variable)).filter(path -> file.isJml(program.start(path))).isPresent();
    }
}
