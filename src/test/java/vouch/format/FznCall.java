package vouch.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Random arguments for a FlatZinc builtin, and their values under an assignment. A signature has a letter for each argument: i, b or s for
 * an integer, a Boolean or a set that may be a variable, and k, t or u for a fixed one. A capital is an array.
 */
final class FznCall {
    private record Variable(char type, String name, String declared, List<int[]> values) { }

    /** A value is an array: of one number for a scalar, and of the sorted members for a set. */
    private record Item(String text, Function<int[][], int[]> value) { }

    private final Random random;
    private final List<Variable> variables = new ArrayList<>();
    private final List<List<Item>> arguments = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private int[][] assignment = new int[0][];

    FznCall(String signature, boolean equallyLong, Random random) {
        this.random = random;
        int common = random.nextInt(4);
        for (char letter : signature.toCharArray()) {
            boolean array = Character.isUpperCase(letter);
            List<Item> items = Stream.generate(() -> item(Character.toLowerCase(letter)))
                    .limit(!array ? 1 : equallyLong ? common : random.nextInt(4)).toList();
            arguments.add(items);
            texts.add(items.stream().map(Item::text).collect(Collectors.joining(",", array ? "[" : "", array ? "]" : "")));
        }
    }

    private Item item(char letter) {
        char type = "ibsibs".charAt("ibsktu".indexOf(letter));
        if (type != letter || random.nextInt(4) == 0) {
            int[] value = type == 's' ? subset() : new int[] {type == 'b' ? random.nextInt(2) : random.nextInt(6) - 2};
            return new Item(text(type, value), values -> value);
        }
        int[] earlier = IntStream.range(0, variables.size()).filter(i -> variables.get(i).type() == type).toArray();
        boolean repeat = earlier.length > 2 || (earlier.length > 0 && random.nextInt(4) == 0);
        int index = repeat ? earlier[random.nextInt(earlier.length)] : variables.size();
        if (!repeat) {
            variables.add(variable(type, "v" + index));
        }
        return new Item(variables.get(index).name(), values -> values[index]);
    }

    private Variable variable(char type, String name) {
        if (type == 's') {
            int[] universe = subset();
            return new Variable(type, name, "set of " + text(type, universe), IntStream.range(0, 1 << universe.length).mapToObj(mask ->
                    IntStream.range(0, universe.length).filter(i -> (mask >> i & 1) == 1).map(i -> universe[i]).toArray()).toList());
        }
        int[] domain = type == 'b' ? new int[] {0, 1} : IntStream.rangeClosed(-2, 3).filter(v -> v == 1 || random.nextInt(4) > 0).toArray();
        List<int[]> values = Arrays.stream(domain).mapToObj(value -> new int[] {value}).toList();
        return new Variable(type, name, type == 'b' ? "bool" : text('s', domain), values);
    }

    private int[] subset() {
        return IntStream.of(-1, 0, 1, 3).filter(member -> random.nextBoolean()).toArray();
    }

    private static String text(char type, int[] value) {
        return type == 's' ? Arrays.stream(value).mapToObj(Integer::toString).collect(Collectors.joining(",", "{", "}"))
                : type == 'b' ? Boolean.toString(value[0] == 1) : Integer.toString(value[0]);
    }

    String file(String builtin) {
        return variables.stream().map(v -> "var " + v.declared() + ": " + v.name() + " :: output_var;\n").collect(Collectors.joining())
                + "constraint " + builtin + "(" + String.join(",", texts) + ");\nsolve satisfy;\n";
    }

    /** The assignments that have this meaning, as FlatZinc prints them, sorted. */
    List<String> solutions(Predicate<FznCall> meaning) {
        List<String> solutions = new ArrayList<>();
        assignment = new int[variables.size()][];
        extend(0, "", meaning, solutions);
        return solutions.stream().sorted().toList();
    }

    private void extend(int depth, String printed, Predicate<FznCall> meaning, List<String> solutions) {
        if (depth == variables.size()) {
            if (meaning.test(this)) {
                solutions.add(printed.strip());
            }
            return;
        }
        Variable variable = variables.get(depth);
        for (int[] value : variable.values()) {
            assignment[depth] = value;
            extend(depth + 1, printed + variable.name() + " = " + text(variable.type(), value) + "; ", meaning, solutions);
        }
    }

    int at(int position) {
        return list(position)[0];
    }

    /** The numbers of an array, or the members of a set. */
    int[] list(int position) {
        return sets(position).stream().flatMapToInt(Arrays::stream).toArray();
    }

    List<int[]> sets(int position) {
        return arguments.get(position).stream().map(item -> item.value().apply(assignment)).toList();
    }
}
