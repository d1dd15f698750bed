package prove.rac;

import java.util.HashMap;
import java.util.Map;
import prove.source.Type;

/** Where an expression is evaluated: in the text of {@code type}, with these variables, on {@code heap}. {@code \old} reads {@code old}. */
record Env(Type type, Map<String, Object> variables, Heap heap, Heap old) {
    static final String THIS = "this";
    static final String RESULT = "\\result";

    Env with(String name, Object value) {
        Map<String, Object> more = new HashMap<>(variables);
        more.put(name, value);
        return new Env(type, more, heap, old);
    }

    Env on(Heap other) {
        return new Env(type, variables, other, old);
    }
}
