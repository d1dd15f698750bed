package vouch.format.xcsp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vouch.domain.IntervalList;
import vouch.format.term.SetBuilder;
import vouch.format.text.Cursor;
import vouch.format.text.Limits;
import vouch.format.text.Place;
import vouch.format.text.Reading;
import vouch.model.Expr;
import vouch.model.Model;
import vouch.model.Var;
import vouch.model.VarArray;

/** The variables, arrays, symbols and ids of an XCSP3 file: reads their declarations and looks their names up. */
final class Xcsp3Names {
    /** The cells that a compact form such as {@code x[][2..4]} names, and how many values each index that is not a number takes. */
    record Selection(int[] positions, List<Integer> shape) { }

    /** An array in the form that is fastest to index, since a large file does little else. */
    private record FlatArray(VarArray array, int[] sizes, @Nullable Expr[] cells) { }

    private final Reading reading;
    private final Model model;
    private final Set<String> ids = new HashSet<>();
    private final Map<String, XmlNode> originals = new HashMap<>();
    private final Map<String, Var> variables = new HashMap<>();
    private final Map<String, FlatArray> arrays = new HashMap<>();
    private final Map<String, Expr.Const> symbols = new HashMap<>();

    Xcsp3Names(Reading reading) {
        this.reading = reading;
        model = reading.model;
    }

    void claimId(XmlNode node) {
        node.require(!node.has("id") || ids.add(node.attribute("id")), "the id '{}' is used twice", node.attribute("id", ""));
    }

    /** Resolves {@code as} in the children of an element, and keeps those with an id for later ones to refer to. */
    void link(XmlNode parent) {
        for (XmlNode child : parent.children()) {
            claimId(child);
            link(child);
            share(child);
        }
    }

    private void share(XmlNode node) {
        if (node.has("as")) {
            String id = node.attribute("as");
            node.adopt(node.present(originals.get(id), "'as' names '{}', which is not the id of an earlier element", id));
        }
        if (node.has("id")) {
            originals.put(node.attribute("id"), node);
        }
    }

    /** Reads a {@code <var>} or an {@code <array>}. */
    void declare(XmlNode node) {
        String id = node.attribute("id");
        reading.enter(node.name.equals("var") ? "variable" : "array", id, node.line);
        requireName(id, node);
        claimId(node);
        link(node);
        share(node);
        String type = node.attribute("type", "integer");
        boolean symbolic = type.equals("symbolic");
        node.support(symbolic || type.equals("integer"), "variables of type '{}' are not supported", type);
        int first = model.variables().size();
        if (node.name.equals("var")) {
            reading.budget.reserveVariables(node, 1);
            variables.put(id, model.intVar(id, domain(node, symbolic)));
        } else {
            node.support(node.intAttribute("startIndex", 0) == 0, "an array whose startIndex is not 0 is not supported");
            List<Integer> sizes = sizes(node);
            VarArray array = model.array(id, sizes, cellDomains(node, sizes, symbolic));
            arrays.put(id, new FlatArray(array, sizes.stream().mapToInt(size -> size).toArray(), array.cells().toArray(new Expr[0])));
        }
        for (int i = first; symbolic && i < model.variables().size(); i++) {
            model.markSymbolic(model.variables().get(i));
        }
        node.finish();
        reading.leave();
    }

    private static void requireName(String name, Place place) {
        boolean legal = !name.isEmpty() && (Character.isLetter(name.charAt(0)) || name.charAt(0) == '_');
        for (int i = 0; i < name.length(); i++) {
            legal &= Character.isLetterOrDigit(name.charAt(i)) || "_-.".indexOf(name.charAt(i)) >= 0;
        }
        place.require(legal && !name.contains(".."),
                "'{}' is not a name: a name starts with a letter and goes on with letters, digits and '_'", name);
    }

    private List<Integer> sizes(XmlNode array) {
        String written = array.attribute("size");
        List<Integer> sizes = new ArrayList<>();
        long cells = 1;
        for (String index : brackets(written.replace(" ", ""), 0, array)) {
            long size = array.toLong(index);
            array.require(size >= 0, "the size '{}' is negative", written);
            cells *= Math.min(size, Integer.MAX_VALUE);
            array.support(cells <= Limits.VARIABLES && size <= Limits.VARIABLES, "the size '{}' is above the limit of {} variables",
                    written, Limits.VARIABLES);
            sizes.add((int) size);
        }
        array.support(sizes.size() <= Limits.DIMENSIONS, "the array has more than the limit of {} dimensions", Limits.DIMENSIONS);
        reading.budget.reserveVariables(array, cells);
        return sizes;
    }

    private List<@Nullable IntervalList> cellDomains(XmlNode array, List<Integer> sizes, boolean symbolic) {
        int cells = sizes.stream().reduce(1, Math::multiplyExact);
        List<XmlNode> parts = array.all("domain");
        if (parts.isEmpty()) {
            return Collections.<@Nullable IntervalList>nCopies(cells, domain(array, symbolic));
        }
        List<@Nullable IntervalList> domains = new ArrayList<>(Collections.<@Nullable IntervalList>nCopies(cells, null));
        // An array declared with 'as' has the children of another, whose name they mention.
        String id = array.has("as") ? "" : array.attribute("id") + "[";
        IntervalList others = null;
        for (XmlNode part : parts) {
            IntervalList domain = domain(part, symbolic);
            for (Cursor words = part.words("for"); !words.atEnd();) {
                String word = words.word("");
                if (word.equals("others") && others == null) {
                    others = domain;
                    continue;
                }
                part.require(word.startsWith(id) && word.indexOf('[') >= 0,
                        "'{}' does not name cells of this array that still lack a domain", word);
                for (int position : select(word, sizes, part).positions()) {
                    part.require(domains.set(position, domain) == null, "'{}' gives a cell its second domain", word);
                }
            }
        }
        Collections.replaceAll(domains, null, others);
        return domains;
    }

    private IntervalList domain(XmlNode node, boolean symbolic) {
        return reading.shared(symbolic ? symbols(node.text()) : XcspSets.domain(node.text()));
    }

    private IntervalList symbols(Cursor text) {
        SetBuilder set = new SetBuilder();
        while (!text.atEnd()) {
            set.add(symbol(text.word(""), text));
        }
        return set.build();
    }

    /** The number of a symbol, which need not be in any domain. */
    int symbol(String name, Place place) {
        if (!symbols.containsKey(name)) {
            requireName(name, place);
            symbols.put(name, new Expr.Const(model.symbol(name)));
        }
        return model.symbol(name);
    }

    /** Whether a term is symbolic. A symbol equals the number that stands for it, so its constant is recognised by identity. */
    boolean isSymbolic(Expr term) {
        if (term instanceof Expr.Const constant) {
            long value = constant.value();
            return 0 <= value && value < symbols.size() && symbols.get(model.symbols().get((int) value)) == constant;
        }
        return term instanceof Var variable && model.isSymbolic(variable);
    }

    /** Appends the variable, the symbol or the cells that a word names. A compact form leaves out the cells that do not exist. */
    void resolve(String word, Place place, List<Expr> into) {
        Expr single = singleCell(word);
        if (single != null) {
            into.add(single);
            return;
        }
        if (word.indexOf('[') < 0) {
            Expr named = variables.containsKey(word) ? variables.get(word) : symbols.get(word);
            if (named == null && (word.equals("true") || word.equals("false"))) {
                named = Expr.of(word.equals("true") ? 1 : 0);
            }
            into.add(place.present(named, arrays.containsKey(word) ? "'{}' is an array, and needs an index or []"
                    : "undefined variable '{}'", word));
            return;
        }
        VarArray array = array(word, place);
        Selection selection = select(word, array.sizes(), place);
        for (int position : selection.positions()) {
            Var cell = array.cells().get(position);
            if (cell != null) {
                into.add(cell);
            } else if (selection.shape().isEmpty()) {
                throw place.broken("the cell '{}' has no domain, so it does not exist", word);
            }
        }
    }

    /** The short cut for a word such as {@code x[3][4]}. It gives null for any other, and for one that is at fault. */
    @Nullable Expr singleCell(String word) {
        int at = word.indexOf('[');
        FlatArray grid = at < 0 ? null : arrays.get(word.substring(0, at));
        if (grid == null) {
            return null;
        }
        int position = 0;
        for (int size : grid.sizes()) {
            int opening = at++;
            int index = 0;
            for (; at < word.length() && Place.isDigit(word.charAt(at)) && index < size; at++) {
                index = 10 * index + word.charAt(at) - '0';
            }
            if (at == opening + 1 || at >= word.length() || word.charAt(opening) != '[' || word.charAt(at++) != ']' || index >= size) {
                return null;
            }
            position = position * size + index;
        }
        return at == word.length() ? grid.cells()[position] : null;
    }

    /** For each cell that a word names, whether it exists. */
    List<Boolean> existence(String word, Place place) {
        if (word.indexOf('[') < 0) {
            return List.of(true);
        }
        VarArray array = array(word, place);
        return IntStream.of(select(word, array.sizes(), place).positions()).mapToObj(at -> array.cells().get(at) != null).toList();
    }

    /** The rows of a compact form with two free indices. */
    List<List<Expr>> matrix(String word, Place place) {
        List<Integer> shape = word.indexOf('[') < 0 ? List.of() : select(word, array(word, place).sizes(), place).shape();
        // An index that can take only one value, as in a [1][3][3] array, is not free.
        while (shape.size() > 2 && shape.contains(1)) {
            shape.remove(Integer.valueOf(1));
        }
        List<Expr> cells = new ArrayList<>();
        resolve(word, place, cells);
        place.require(shape.size() == 2 && cells.size() == shape.get(0) * shape.get(1),
                "'{}' is not a matrix: it needs two free indices and no missing cell", word);
        List<List<Expr>> rows = new ArrayList<>();
        for (int start = 0; start < cells.size(); start += shape.get(1)) {
            rows.add(cells.subList(start, start + shape.get(1)));
        }
        return rows;
    }

    private VarArray array(String word, Place place) {
        return place.present(arrays.get(word.substring(0, word.indexOf('['))), "undefined array in '{}'", word).array();
    }

    private Selection select(String word, List<Integer> sizes, Place place) {
        List<String> indices = brackets(word, word.indexOf('['), place);
        place.require(indices.size() == sizes.size(), "'{}' needs {} indices, not {}", word, sizes.size(), indices.size());
        int[] positions = {0};
        List<Integer> shape = new ArrayList<>();
        for (int dimension = 0; dimension < sizes.size(); dimension++) {
            String index = indices.get(dimension);
            int size = sizes.get(dimension);
            int dots = index.indexOf("..");
            long low = index.isEmpty() ? 0 : place.toLong(dots < 0 ? index : index.substring(0, dots));
            long high = index.isEmpty() ? size - 1 : dots < 0 ? low : place.toLong(index.substring(dots + 2));
            place.require(low >= 0 && high < size && (low <= high || index.isEmpty()), "the index {} of '{}' is not within 0..{}", index,
                    word, size - 1);
            int width = (int) (high - low + 1);
            if (index.isEmpty() || dots >= 0) {
                shape.add(width);
            }
            int[] wider = new int[positions.length * width];
            for (int i = 0; i < wider.length; i++) {
                wider[i] = positions[i / width] * size + (int) low + i % width;
            }
            positions = wider;
        }
        place.reserveEntries(positions.length);
        return new Selection(positions, shape);
    }

    /** The contents of the brackets that make up a word from {@code start} on. */
    private static List<String> brackets(String word, int start, Place place) {
        List<String> contents = new ArrayList<>();
        int at = start;
        do {
            int close = word.indexOf(']', at);
            place.require(close >= 0 && word.charAt(at) == '[', "expected indices in square brackets but found '{}'", word);
            contents.add(word.substring(at + 1, close));
            at = close + 1;
        } while (at < word.length());
        return contents;
    }
}
