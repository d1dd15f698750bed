package prove.rac;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;

/** Reads fields, ghost fields and array elements, either now or as they were in a snapshot. Every integer is read as a {@code Long}. */
final class Heap {
    static final Heap NOW = new Heap();
    /** The field that the instrumented copy gives every class, for its ghost fields. */
    static final String GHOSTS = "ghosts$";

    private static final int SNAPSHOT_CELLS = 5000;
    private static final Unknown NOT_SAVED = new Unknown("it needs more of the earlier state than was saved");
    private static final ClassValue<Map<String, Field>> FIELDS = new ClassValue<>() {
        @Override
        protected Map<String, Field> computeValue(Class<?> type) {
            Map<String, Field> fields = new HashMap<>();
            if (!type.getModule().isNamed() && type.getSuperclass() != null) {
                fields.putAll(get(type.getSuperclass()));
            }
            Arrays.stream(type.getFields()).forEach(field -> fields.putIfAbsent(field.getName(), field));
            Arrays.stream(type.getDeclaredFields()).forEach(field -> fields.put(field.getName(), field));
            fields.values().removeIf(field -> !field.trySetAccessible());
            return fields;
        }
    };

    private final Map<Object, Map<String, Object>> objects = new IdentityHashMap<>();
    private final Map<Object, Object[]> arrays = new IdentityHashMap<>();

    private Heap() {
    }

    /** Saves what can be reached from the roots, nearest first, up to a limit. */
    static Heap snapshot(Collection<Object> roots) {
        Heap saved = new Heap();
        Deque<Object> open = new ArrayDeque<>();
        roots.stream().filter(Objects::nonNull).forEach(open::add);
        for (int room = SNAPSHOT_CELLS; room > 0 && !open.isEmpty(); room--) {
            Object next = open.pop();
            if (next.getClass().isArray() && Array.getLength(next) <= room && !saved.arrays.containsKey(next)) {
                Object[] copy = new Object[Array.getLength(next)];
                Arrays.setAll(copy, index -> NOW.element(next, index));
                saved.arrays.put(next, copy);
                room -= copy.length;
                Arrays.stream(copy).filter(each -> each != null && next instanceof Object[]).forEach(open::add);
            } else if (hasField(next.getClass(), GHOSTS) && !saved.objects.containsKey(next)) {
                Map<String, Object> copy = new HashMap<>(ghosts(next));
                FIELDS.get(next.getClass()).keySet().forEach(name -> copy.put(name, NOW.field(next, name)));
                saved.objects.put(next, copy);
                copy.values().stream().filter(each -> each != null && !(each instanceof Long)).forEach(open::add);
            }
        }
        return saved;
    }

    /** How many fields and elements were saved. */
    int size() {
        return objects.values().stream().mapToInt(Map::size).sum() + arrays.values().stream().mapToInt(copy -> copy.length).sum();
    }

    static boolean hasField(Class<?> type, String name) {
        return FIELDS.get(type).containsKey(name);
    }

    /** A {@code Class} as the holder stands for its static fields. */
    Object field(Object holder, String name) {
        if (holder.getClass().isArray()) {
            return (long) Array.getLength(holder);
        }
        Field field = FIELDS.get(holder instanceof Class<?> type ? type : holder.getClass()).get(name);
        if (field != null && (this == NOW || Modifier.isFinal(field.getModifiers()))) {
            return widen(read(field, holder));
        }
        Map<String, Object> values = this == NOW ? ghosts(holder) : objects.get(holder);
        return values == null ? NOT_SAVED : values.containsKey(name) ? values.get(name) : new Unknown("no value was set for " + name);
    }

    Object element(Object array, long index) {
        if (index < 0 || index >= Array.getLength(array)) {
            return new Unknown("an index lies outside its array");
        }
        return this == NOW ? widen(Array.get(array, (int) index)) : arrays.containsKey(array) ? arrays.get(array)[(int) index] : NOT_SAVED;
    }

    /** An object of a class that is not proved has nowhere to keep ghost fields, and so forgets them. */
    @SuppressWarnings("unchecked")
    static Map<String, Object> ghosts(Object holder) {
        Field field = FIELDS.get(holder.getClass()).get(GHOSTS);
        if (field == null) {
            return new HashMap<>();
        }
        try {
            if (field.get(holder) == null) {
                field.set(holder, new HashMap<String, Object>());
            }
            return (Map<String, Object>) field.get(holder);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    static Object widen(Object value) {
        return value instanceof Integer || value instanceof Short || value instanceof Byte ? (Object) ((Number) value).longValue() : value;
    }

    private static Object read(Field field, Object holder) {
        try {
            return field.get(holder);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
