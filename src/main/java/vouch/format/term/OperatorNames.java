package vouch.format.term;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vouch.model.Operator;

/** The names of the operators in XCSP, which FlatZinc's builtins mostly share. */
public final class OperatorNames {
    private static final Map<String, Operator> BY_NAME = new HashMap<>();

    static {
        for (Operator operator : Operator.values()) {
            BY_NAME.put(of(operator), operator);
        }
    }

    private OperatorNames() { }

    public static String of(Operator operator) {
        return operator.name().toLowerCase(Locale.ROOT);
    }

    public static @Nullable Operator find(String name) {
        return BY_NAME.get(name);
    }

    public static @Nullable Operator comparison(String name) {
        Operator operator = find(name);
        return operator != null && operator.isComparison() ? operator : null;
    }
}
