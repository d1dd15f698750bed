package vouch.model.origin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How a certificate speaks of the file that a model came from. It only steers the kernel, which checks each step for itself. */
public final class FileItems {
    /** Whether the file was DIMACS, whose certificates are LRAT. */
    public boolean dimacs;
    /** The positions of the constraints with which the constraint items of a FlatZinc file begin. A certificate counts the items. */
    public final List<Integer> items = new ArrayList<>();
    /** The predicate of each of those items. */
    public final List<String> predicates = new ArrayList<>();
    /** What the FlatZinc variables that were declared with a value stand for: the index of a variable, or a number. */
    public final Map<String, Integer> aliases = new HashMap<>();
    public final Map<String, Long> constants = new HashMap<>();

    FileItems() { }
}
