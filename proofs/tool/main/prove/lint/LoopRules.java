package prove.lint;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.util.ElementFilter;
import prove.source.Clause;
import prove.source.Method;
import prove.source.Program;

/** The prover believes a loop's frame, assumes that it ends, and misreads predicates after an early exit. These rules check all three. */
final class LoopRules {
    private static final Set<Tree.Kind> LOOPS = Set.of(Tree.Kind.FOR_LOOP, Tree.Kind.ENHANCED_FOR_LOOP, Tree.Kind.WHILE_LOOP,
            Tree.Kind.DO_WHILE_LOOP);
    private static final Set<Tree.Kind> REFERENCES = Set.of(Tree.Kind.IDENTIFIER, Tree.Kind.MEMBER_SELECT, Tree.Kind.ARRAY_ACCESS);

    private final Program program;
    private final Frames frames;
    private final Lint lint;
    /** Fields that can be pointed at an object that was made after the method began. */
    private final Set<String> reboundFields;

    LoopRules(Program program, Frames frames, Lint lint) {
        this.program = program;
        this.frames = frames;
        this.lint = lint;
        reboundFields = program.types().stream().flatMap(type -> ElementFilter.fieldsIn(type.element().getEnclosedElements()).stream())
                .filter(field -> !field.getModifiers().contains(Modifier.FINAL) && !field.asType().getKind().isPrimitive())
                .map(field -> field.getSimpleName().toString()).collect(Collectors.toSet());
    }

    void check() {
        for (Method method : program.methods()) {
            Program.walk(method.path(), path -> {
                if (LOOPS.contains(path.getLeaf().getKind())) {
                    new Loop(method, path).check();
                }
            });
        }
    }

    private final class Loop {
        private final Method method;
        private final TreePath loop;
        private final int start;
        private final Set<String> listed = new HashSet<>();
        /** The locals in scope or in the loop, with their declarations. */
        private final Map<String, TreePath> locals = new HashMap<>();
        /** The locals declared in the loop's body, which start anew in each turn. */
        private final Set<String> inner = new HashSet<>();
        private final Set<String> assignedInMethod = new HashSet<>();
        private final Set<String> assigned = new TreeSet<>();
        /** The assigned locals that may come to name something that existed before. */
        private final Set<String> moved = new HashSet<>();
        private final Set<String> heapWrites = new TreeSet<>();
        private final List<TreePath> exits = new ArrayList<>();

        Loop(Method method, TreePath loop) {
            this.method = method;
            this.loop = loop;
            start = program.start(loop);
            Program.walk(method.path(), path -> {
                if (path.getLeaf() instanceof VariableTree variable && isVisible(path)) {
                    locals.put(variable.getName().toString(), path);
                }
                frames.target(path).filter(this::isLocal).ifPresent(target -> assignedInMethod.add(target.getLeaf().toString()));
            });
            Program.walk(loop, this::visit);
        }

        private boolean isVisible(TreePath declaration) {
            int at = program.start(declaration);
            return at < program.end(loop) && (at >= start || program.end(declaration.getParentPath()) > start);
        }

        private boolean isLocal(TreePath name) {
            Element element = program.element(name);
            return name.getLeaf().getKind() == Tree.Kind.IDENTIFIER && element != null && element.getKind() != ElementKind.FIELD;
        }

        private void visit(TreePath path) {
            Tree tree = path.getLeaf();
            boolean inHeader = path.getParentPath().getLeaf() == loop.getLeaf() && loop.getLeaf().getKind() == Tree.Kind.FOR_LOOP;
            if (tree instanceof VariableTree variable && !inHeader) {
                inner.add(variable.getName().toString());
            } else if (Frames.isCall(path)) {
                heapWrites.addAll(frames.writtenBy(path));
            } else if (leaves(path)) {
                exits.add(path);
            }
            frames.target(path).ifPresent(target -> {
                String location = Frames.starred(Frames.spell(target.getLeaf()));
                (isLocal(target) ? assigned : heapWrites).add(location);
                if (isLocal(target) && !(tree instanceof AssignmentTree assignment && isMade(assignment.getExpression())
                        && frames.isArray(target))) {
                    moved.add(location);
                }
            });
        }

        private boolean isMade(Tree value) {
            return Set.of(Tree.Kind.NEW_ARRAY, Tree.Kind.NEW_CLASS, Tree.Kind.METHOD_INVOCATION).contains(Frames.bare(value).getKind());
        }

        private boolean leaves(TreePath path) {
            Tree tree = path.getLeaf();
            if (tree instanceof BreakTree || tree instanceof ContinueTree) {
                CharSequence label = tree instanceof BreakTree jump ? jump.getLabel() : ((ContinueTree) tree).getLabel();
                for (TreePath up = path; up.getLeaf() != loop.getLeaf(); up = up.getParentPath()) {
                    Tree around = up.getLeaf();
                    if (label == null ? LOOPS.contains(around.getKind()) || around.getKind() == Tree.Kind.SWITCH
                            : around instanceof LabeledStatementTree labeled && labeled.getLabel().contentEquals(label)) {
                        return false;
                    }
                }
                return label != null || tree instanceof BreakTree;
            }
            return tree.getKind() == Tree.Kind.RETURN || tree.getKind() == Tree.Kind.THROW;
        }

        void check() {
            List<Clause> spec = method.file().clausesBefore(start);
            spec.stream().filter(clause -> clause.is("loop_writes"))
                    .forEach(clause -> clause.items().forEach(item -> listed.add(Frames.spell(item))));
            if (spec.stream().noneMatch(clause -> clause.is("decreases")) && loop.getLeaf().getKind() != Tree.Kind.ENHANCED_FOR_LOOP) {
                lint.assume(method.file(), start, "variant", method.name(), "a loop with no decreases may never end");
            }
            if (!heapWrites.isEmpty() && !exits.isEmpty()) {
                lint.refuse(method.file(), program.start(exits.get(0)), "exit",
                        "this loop writes " + heapWrites.iterator().next() + ", so leave it through its condition only");
            }
            List<String> missing = new ArrayList<>();
            assigned.stream().filter(name -> !inner.contains(name) && !listed.contains(name)).forEach(missing::add);
            heapWrites.stream().filter(location -> !isCovered(location)).forEach(missing::add);
            if (listed.isEmpty() || listed.contains("\\everything")) {
                lint.refuse(method.file(), start, "loop_writes", "every loop needs a loop_writes clause that names what it writes");
            } else if (!missing.isEmpty()) {
                lint.refuse(method.file(), start, "loop_writes", "loop_writes does not cover " + String.join(", ", missing));
            }
        }

        /** A write is covered if it is listed, or if the prover checks it against the method's frame and all of that is listed. */
        private boolean isCovered(String location) {
            List<String> names = Arrays.asList(Frames.base(location).split("\\W+"));
            if (listed.contains(location) && names.stream().noneMatch(name -> inner.contains(name) || moved.contains(name))) {
                return true;
            }
            String root = names.isEmpty() ? "" : names.get(0);
            if (locals.containsKey(root) && !method.parameters().contains(root) || assignedInMethod.contains(root)) {
                return isCoveredThrough(root, location);
            }
            boolean mayBeNew = method.isConstructor() && !method.parameters().contains(root)
                    || names.stream().anyMatch(name -> reboundFields.contains(name) && !locals.containsKey(name));
            return !mayBeNew && listsFrame();
        }

        private boolean isCoveredThrough(String local, String location) {
            Optional<TreePath> value = Optional.ofNullable(locals.get(local)).filter(path -> !assignedInMethod.contains(local))
                    .flatMap(path -> Optional.ofNullable(((VariableTree) path.getLeaf()).getInitializer())
                            .map(tree -> new TreePath(path, Frames.bare(tree))));
            if (value.isEmpty()) {
                return false;
            }
            Tree tree = value.get().getLeaf();
            if (REFERENCES.contains(tree.getKind())) {
                // A local may hide the field that it copies, and must not be looked up again.
                TreePath declaration = locals.remove(local);
                boolean covered = isCovered(Frames.spell(tree) + location.substring(local.length()));
                locals.put(local, declaration);
                return covered;
            }
            boolean fresh = tree.getKind() != Tree.Kind.METHOD_INVOCATION || program.method(value.get())
                    .map(callee -> program.contract(callee).stream().anyMatch(clause -> clause.mentions("\\fresh"))).orElse(true);
            return isMade(tree) && (fresh ? inner.contains(local) : listsFrame());
        }

        private boolean listsFrame() {
            List<String> frame = frames.frame(method);
            return !frame.isEmpty() && frame.stream().allMatch(item -> listed.contains(item) || listed.contains(Frames.starred(item)));
        }
    }
}
