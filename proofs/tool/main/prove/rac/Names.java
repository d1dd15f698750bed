package prove.rac;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import prove.source.Scope;
import prove.source.Type;

/** Ties the names in JML to the classes that are loaded, and gives the witness a value. */
final class Names {
    private static final Map<String, Object> LITERALS = Map.of("true", true, "false", false);
    /** Tests draw their domains from around zero, so a witness of such values is often inside them. */
    private static final int WITNESS_VALUES = 3;

    private final Contracts contracts;
    private final ClassLoader loader;
    private final long seed;
    private final Map<Element, Class<?>> classes = new HashMap<>();
    private final Map<List<Object>, Optional<Class<?>>> classesByName = new HashMap<>();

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
        if (env.variables().containsKey(name) || name.equals("null")) {
            return env.variables().get(name);
        }
        if (LITERALS.containsKey(name)) {
            return LITERALS.get(name);
        }
        if (Character.isDigit(name.charAt(0))) {
            String digits = name.replaceAll("_|[lL]$", "");
            return digits.matches("0|[1-9]\\d*") ? (Object) Long.parseUnsignedLong(digits) : new Unknown("only decimal numbers are read");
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
