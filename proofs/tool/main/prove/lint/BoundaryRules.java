package prove.lint;

import com.sun.source.tree.ImportTree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import prove.source.Method;
import prove.source.Program;
import prove.source.Project;
import prove.source.SourceFile;
import prove.source.Token;
import prove.source.Type;

/** Rules on where proved code meets code that is not proved. */
final class BoundaryRules {
    private static final Pattern CONTRACT = Pattern.compile("(?m)^\\s*/[/*]@.*\\b(behaviou?r|normal_behaviou?r|ensures|invariant)\\b");
    private static final Set<String> ANNOTATIONS = Set.of("interface", "Override", "Nullable", "SuppressWarnings", "FunctionalInterface",
            "Retention", "Target", "Deprecated");

    private final Project project;
    private final Program program;
    private final Lint lint;

    BoundaryRules(Project project, Program program, Lint lint) {
        this.project = project;
        this.program = program;
        this.lint = lint;
    }

    void check() {
        List<String> paths = project.unprovedFiles();
        List<String> unproved = paths.stream().map(project::read).toList();
        for (int i = 0; i < paths.size(); i++) {
            if (CONTRACT.matcher(unproved.get(i)).find()) {
                lint.add(new Finding(paths.get(i), 1, "unchecked",
                        "this file has contracts, but its package is not in " + Project.PACKAGES));
            }
        }
        for (String folder : List.of(Project.MAIN, Project.LEMMAS)) {
            project.find(folder, ".jml").forEach(path -> lint.add(new Finding(path, 1, "unchecked",
                    "this would replace the inline contracts")));
        }
        program.files().forEach(this::checkImports);
        program.files().forEach(this::checkAnnotations);
        for (Type type : program.types()) {
            checkImplementations(type, unproved);
            checkInherited(type);
        }
    }

    private void checkImports(SourceFile file) {
        for (ImportTree tree : program.unit(file).getImports()) {
            String name = tree.getQualifiedIdentifier() + ".";
            if (!name.startsWith("java.") && program.files().stream().noneMatch(other -> name.startsWith(other.className() + "."))) {
                lint.refuse(file, program.start(new TreePath(new TreePath(program.unit(file)), tree)), "import",
                        "proved code may import only proved classes and the JDK: take anything else through an interface");
            }
        }
    }

    private void checkAnnotations(SourceFile file) {
        List<Token> tokens = file.tokens();
        for (int at = 0; at + 1 < tokens.size(); at++) {
            if (tokens.get(at).is("@") && !ANNOTATIONS.contains(tokens.get(at + 1).text()) && !tokens.get(at + 1).is("vouch")) {
                lint.refuse(file, tokens.get(at).start(), "unchecked", "an annotation can change what the prover checks");
            }
        }
    }

    private void checkImplementations(Type type, List<String> unproved) {
        Set<Modifier> modifiers = type.element().getModifiers();
        if (modifiers.contains(Modifier.FINAL) || modifiers.contains(Modifier.SEALED) || !modifiers.contains(Modifier.PUBLIC)
                || type.element().getKind() == ElementKind.ANNOTATION_TYPE) {
            return;
        }
        long abstractMethods = program.elements().getAllMembers(type.element()).stream()
                .filter(member -> member.getKind() == ElementKind.METHOD && member.getModifiers().contains(Modifier.ABSTRACT)).count();
        String name = "\\b" + type.name() + "\\b";
        Pattern subclass = Pattern.compile("\\b(?:class|interface|record|enum) \\w+[^{;]*\\b(?:implements|extends) [\\w\\s.,]*" + name
                + "|\\bnew [\\w.]*" + name + "\\([^()]*\\) \\{");
        boolean outside = unproved.stream().anyMatch(text -> text.contains(type.file().className()) && subclass.matcher(text).find());
        boolean inside = program.types().stream().anyMatch(other -> other != type && program.isSubtype(other.element(), type.element()));
        if (outside || abstractMethods > 0 && !inside) {
            lint.assume(type.file(), type.start(), "implement", type.name(), "code that is not proved implements it");
        } else if (abstractMethods == 1 && type.element().getKind() == ElementKind.INTERFACE) {
            lint.assume(type.file(), type.start(), "implement", type.name(), "a lambda can implement it");
        }
    }

    /** A method is checked against the contracts that its own class knows, not against one that only a subclass takes on. */
    private void checkInherited(Type type) {
        for (Method declared : program.methods()) {
            if (declared.owner() == type || !program.isSubtype(type.element(), declared.owner().element())) {
                continue;
            }
            for (Method inherited : program.methodsNamed(declared.simpleName())) {
                if (inherited.hasBody() && !program.withOverridden(inherited).contains(declared)
                        && program.isSubtype(type.element(), inherited.owner().element())
                        && program.elements().overrides(inherited.element(), declared.element(), type.element())) {
                    lint.refuse(type.file(), type.start(), "unchecked", inherited.name() + " is never checked against " + declared.name());
                }
            }
        }
    }
}
