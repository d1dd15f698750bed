package prove.source;

import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Resolves the names in JML clauses, which the compiler never sees. Where a receiver's type is unknown, a call may be any namesake. */
public final class Scope {
    private final Program program;
    private final Type owner;
    private final Map<String, TypeMirror> locals = new HashMap<>();

    public Scope(Program program, Type owner) {
        this.program = program;
        this.owner = owner;
        locals.put("this", owner.element().asType());
    }

    public Scope(Program program, Method method) {
        this(program, method.owner());
        locals.put("\\result", method.element().getReturnType());
        Program.walk(method.path(), path -> {
            if (path.getLeaf() instanceof VariableTree && program.element(path) instanceof VariableElement variable) {
                locals.put(variable.getSimpleName().toString(), variable.asType());
            }
        });
    }

    /** Every proved method that these tokens may call. */
    public List<Method> calls(List<Token> tokens) {
        List<Method> calls = new ArrayList<>();
        for (int at = 0; at < tokens.size(); at++) {
            calls.addAll(callAt(tokens, at));
        }
        return calls;
    }

    public static boolean isCall(List<Token> tokens, int at) {
        return tokens.get(at).isName() && at + 1 < tokens.size() && tokens.get(at + 1).is("(");
    }

    /** The proved methods that the name at this index may call. */
    public List<Method> callAt(List<Token> tokens, int at) {
        if (!isCall(tokens, at)) {
            return List.of();
        }
        int arity = Clause.split(tokens.subList(at + 2, Math.max(at + 2, Clause.partner(tokens, at + 1))), ",").size();
        List<Method> namesakes = program.methodsNamed(tokens.get(at).text()).stream()
                .filter(method -> method.element().isVarArgs() || method.parameters().size() == arity).toList();
        List<TypeElement> receivers = receivers(tokens, at);
        List<Method> members = namesakes.stream()
                .filter(method -> receivers.stream().anyMatch(type -> program.isSubtype(type, method.owner().element()))).toList();
        return members.isEmpty() && (receivers.isEmpty() || !isSelected(tokens, at)) ? namesakes : members;
    }

    /** The field that the name at this index stands for. */
    public Optional<VariableElement> fieldAt(List<Token> tokens, int at) {
        Token name = tokens.get(at);
        if (!name.isName() || isCall(tokens, at) || !isSelected(tokens, at) && isLocal(tokens, at)) {
            return Optional.empty();
        }
        return receivers(tokens, at).stream().flatMap(type -> ElementFilter.fieldsIn(program.elements().getAllMembers(type)).stream())
                .filter(field -> field.getSimpleName().contentEquals(name.text())).findFirst();
    }

    /** Whether a dot stands before this index. */
    public static boolean isSelected(List<Token> tokens, int at) {
        return at > 1 && tokens.get(at - 1).is(".");
    }

    /** The type of the primary expression whose last token is at this index. */
    public Optional<TypeMirror> typeEndingAt(List<Token> tokens, int at) {
        Token last = tokens.get(at);
        if (last.nesting() < 0) {
            int open = Clause.partner(tokens, at);
            if (last.is("]") && open > 0) {
                return typeEndingAt(tokens, open - 1).filter(ArrayType.class::isInstance)
                        .map(type -> ((ArrayType) type).getComponentType());
            }
            if (open > 0 && tokens.get(open - 1).isName()) {
                return callAt(tokens, open - 1).stream().findFirst().map(method -> method.element().getReturnType());
            }
            boolean cast = open + 3 < at && tokens.get(open + 1).is("(") && tokens.get(open + 3).is(")");
            return cast ? typeNamed(tokens.get(open + 2).text()) : Optional.empty();
        }
        if (!isSelected(tokens, at) && locals.containsKey(last.text())) {
            return Optional.of(locals.get(last.text()));
        }
        return fieldAt(tokens, at).map(Element::asType).or(() -> typeNamed(last.text()));
    }

    private boolean isLocal(List<Token> tokens, int at) {
        String name = tokens.get(at).text();
        boolean declaring = false;
        for (Token token : tokens.subList(0, at + 1)) {
            declaring = Clause.binds(token) || declaring && !token.is(";") && !token.is("=");
            if (declaring && token.is(name)) {
                return true;
            }
        }
        return locals.containsKey(name);
    }

    /** The classes in which to look up the name at this index; none if that is unknown. */
    private List<TypeElement> receivers(List<Token> tokens, int at) {
        if (isSelected(tokens, at)) {
            return typeEndingAt(tokens, at - 2).filter(DeclaredType.class::isInstance)
                    .map(type -> (TypeElement) ((DeclaredType) type).asElement()).stream().toList();
        }
        List<TypeElement> enclosing = new ArrayList<>();
        for (Element element = owner.element(); element instanceof TypeElement type; element = element.getEnclosingElement()) {
            enclosing.add(type);
        }
        return enclosing;
    }

    /** The class that a simple name stands for here. */
    public Optional<TypeMirror> typeNamed(String name) {
        String imported = program.unit(owner.file()).getImports().stream().map(tree -> tree.getQualifiedIdentifier().toString())
                .filter(qualified -> qualified.endsWith("." + name)).findFirst().orElse(owner.file().packageName() + "." + name);
        return List.of(owner.file().className() + "." + name, imported, "java.lang." + name).stream()
                .flatMap(qualified -> Optional.ofNullable(program.elements().getTypeElement(qualified)).stream())
                .findFirst().map(Element::asType);
    }
}
