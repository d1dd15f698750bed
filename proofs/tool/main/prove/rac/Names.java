package prove.rac;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import prove.source.Method;
import prove.source.Scope;
import prove.source.Type;

/** Ties the names in JML to the classes that are loaded, and gives the witness a value. */
final class Names {
    /** The model methods and the real ones that a call may mean. */
    record Callees(List<Method> models, List<java.lang.reflect.Method> real) {
    }

    private static final Map<String, Object> LITERALS = Map.of("true", true, "false", false);
    /** Tests draw their domains from around zero, so a witness of such values is often inside them. */
    private static final int WITNESS_VALUES = 3;

    private final Contracts contracts;
    private final ClassLoader loader;
    private final long seed;
    private final Map<Element, Class<?>> classes = new HashMap<>();
    private final Map<List<Object>, Optional<Class<?>>> classesByName = new HashMap<>();
    private final Map<List<Object>, Callees> callees = new HashMap<>();
    private final Map<String, Object> numbers = new HashMap<>();

    Names(Contracts contracts, ClassLoader loader, long seed) {
        this.contracts = contracts;
        this.loader = loader;
        this.seed = seed;
    }

    Contracts contracts() {
        return contracts;
    }

    /** The proofs hold for every witness, so any one may be tried. */
    long witness(long variable) {
        return new SplittableRandom(seed * 1_000_003 + variable).nextInt(WITNESS_VALUES);
    }

    Object lookUp(String name, Env env) {
        Object variable = env.variables().get(name);
        if (variable != null || env.variables().containsKey(name) || name.equals("null")) {
            return variable;
        }
        if (LITERALS.containsKey(name)) {
            return LITERALS.get(name);
        }
        if (Character.isDigit(name.charAt(0))) {
            return numbers.computeIfAbsent(name, Names::number);
        }
        if (Character.isUpperCase(name.charAt(0))) {
            for (Class<?> type = classOf(env.type()); type != null; type = type.getEnclosingClass()) {
                if (Heap.hasField(type, name)) {
                    return env.heap().field(type, name);
                }
            }
            Optional<Class<?>> type = classesByName.computeIfAbsent(List.of(env.type().element(), name),
                    key -> new Scope(contracts.program, env.type()).typeNamed(name).map(found -> load(((DeclaredType) found).asElement())));
            if (type.isPresent()) {
                return type.get();
            }
        }
        Object self = env.variables().get(Env.THIS);
        return self == null ? new Unknown(name + " has no value here") : env.heap().field(self, name);
    }

    private static Object number(String literal) {
        String digits = literal.replaceAll("_|[lL]$", "");
        return digits.matches("0|[1-9]\\d*") ? (Object) Long.parseUnsignedLong(digits) : new Unknown("only decimal numbers are read");
    }

    Callees callees(Class<?> type, String name, int arity) {
        return callees.computeIfAbsent(List.of(type, name, arity), key -> new Callees(models(type, name, arity), real(type, name, arity)));
    }

    private List<Method> models(Class<?> type, String name, int arity) {
        return contracts.program.methodsNamed(name).stream().filter(method -> method.has("model") && method.parameters().size() == arity
                && classOf(method.owner()) != null && classOf(method.owner()).isAssignableFrom(type)).toList();
    }

    private static List<java.lang.reflect.Method> real(Class<?> type, String name, int arity) {
        List<java.lang.reflect.Method> methods = new ArrayList<>(List.of(type.getMethods()));
        for (Class<?> each = type; each != null; each = each.getSuperclass()) {
            methods.addAll(List.of(each.getDeclaredMethods()));
        }
        // With the int version of an overloaded method, Math.abs could overflow where JML does not.
        return methods.stream().filter(method -> method.getName().equals(name) && method.getParameterCount() == arity
                && (type != Math.class || method.getReturnType() == long.class) && method.trySetAccessible()).toList();
    }

    Class<?> classOf(Type type) {
        return load(type.element());
    }

    /** Returns null for a class that exists only for the prover. */
    private Class<?> load(Element type) {
        return classes.computeIfAbsent(type, key -> {
            try {
                return Class.forName(contracts.program.elements().getBinaryName((TypeElement) type).toString(), false, loader);
            } catch (ClassNotFoundException e) {
                return null;
            }
        });
    }
}
