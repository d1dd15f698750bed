package vouch.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A named array of variables, indexed from 0. The last index moves fastest in {@code cells}, and a missing cell is null. */
public record VarArray(String name, List<Integer> sizes, List<@Nullable Var> cells) {
    /** The name of the cell at a position of {@code cells}, such as {@code x[1][2]}. */
    public static String cellName(String name, List<Integer> sizes, int position) {
        int stride = 1;
        for (int size : sizes) {
            stride *= size;
        }
        StringBuilder text = new StringBuilder(name);
        for (int size : sizes) {
            stride /= size;
            text.append('[').append(position / stride % size).append(']');
        }
        return text.toString();
    }
}
