package vouch.audit.cases;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import vouch.audit.cases.Excerpt.Piece;
import vouch.format.Format;
import vouch.format.Instance;
import vouch.model.Model;
import vouch.model.Var;

/**
 * A user's file in another guise, which has the same answer. The changes are made in the text, so the solver still meets the user's own
 * constraints. {@code positions} says where each variable of the original now stands.
 */
public record Variant(String change, Specimen specimen, List<Integer> positions) {
    /** A name that is neither a tag, an attribute nor an operator. */
    private static final Pattern NAME = Pattern.compile("(?<![\\w<&/%])[A-Za-z_]\\w*+(?!\\(|=\")");
    private static final Pattern DECLARED = Pattern.compile("var [^=]*;|\\s*<(?:var|array|variable) .*</(?:var|array|variable)>\\s*");

    /** The file with its constraints as given, then shuffled, renamed, and with some constraints stated twice. */
    public static List<Variant> of(Path file, Instance instance, long seed) throws IOException {
        Random random = new Random(Catalogue.mix(seed, 0));
        Model model = instance.model();
        Excerpt original = split(file, instance);
        List<Integer> same = IntStream.range(0, model.variables().size()).boxed().toList();
        List<Variant> variants = new ArrayList<>(List.of(new Variant("original", original, same)));
        Excerpt shuffled = shuffled(original, random);
        variants.add(new Variant("shuffled", shuffled, positions(model, shuffled.read().model())));
        if (instance.format() == Format.DIMACS) {
            List<Integer> numbers = shuffled(same, random);
            variants.add(new Variant("renamed", Splitter.dimacs(model, numbers::get), numbers));
        } else {
            variants.add(new Variant("renamed", renamed(original, model, random), same));
        }
        variants.add(new Variant("redundant", redundant(original, random), same));
        return variants;
    }

    private static Excerpt split(Path file, Instance instance) throws IOException {
        try {
            return switch (instance.format()) {
                case DIMACS -> Splitter.dimacs(instance.model(), position -> position);
                case FLATZINC -> Splitter.flatZinc(text(file));
                case XCSP2, XCSP3 -> Splitter.xml(instance.format(), text(file));
            };
        } catch (XMLStreamException problem) {
            throw new IOException("only XML in UTF-8 can be varied", problem);
        }
    }

    private static String text(Path file) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file)); InputStream plain = decompressed(in)) {
            return new String(plain.readAllBytes(), StandardCharsets.UTF_8).replace("\uFEFF", "");
        }
    }

    private static InputStream decompressed(InputStream in) {
        try {
            return new CompressorStreamFactory(true).createCompressorInputStream(in);
        } catch (CompressorException notCompressed) {
            return in;
        }
    }

    /** Shuffles the constraints, and the declarations that fill a line and refer to no other. */
    private static Excerpt shuffled(Excerpt excerpt, Random random) {
        List<String> lines = new ArrayList<>(List.of(excerpt.head().split("\n", -1)));
        int from = 0;
        for (int to = 0; to <= lines.size(); to++) {
            if (to == lines.size() || !DECLARED.matcher(lines.get(to)).matches() || lines.get(to).contains(" as=")) {
                Collections.shuffle(lines.subList(from, to), random);
                from = to + 1;
            }
        }
        boolean linked = excerpt.pieces().stream().anyMatch(piece -> piece.text().contains(" as=\""));
        return new Excerpt(excerpt.format(), String.join("\n", lines), linked ? excerpt.pieces() : shuffled(excerpt.pieces(), random),
                excerpt.tail());
    }

    private static <T> List<T> shuffled(List<T> list, Random random) {
        List<T> copy = new ArrayList<>(list);
        Collections.shuffle(copy, random);
        return copy;
    }

    private static List<Integer> positions(Model original, Model moved) {
        Map<String, Integer> byName = moved.variables().stream().collect(Collectors.toMap(Var::name, Var::index, (first, second) -> first));
        return original.variables().stream().map(variable -> byName.getOrDefault(variable.name(), variable.index())).toList();
    }

    private static Excerpt renamed(Excerpt excerpt, Model model, Random random) {
        List<String> names = model.variables().stream().map(variable -> variable.name().split("\\W")[0]).distinct().toList();
        String prefix = "v" + Integer.toString(random.nextInt(1 << 20), 36) + "_";
        Map<String, String> fresh = new HashMap<>();
        shuffled(names, random).forEach(name -> fresh.put(name, prefix + fresh.size()));
        UnaryOperator<String> rename = text -> NAME.matcher(text)
                .replaceAll(name -> Matcher.quoteReplacement(fresh.getOrDefault(name.group(), name.group())));
        return new Excerpt(excerpt.format(), rename.apply(excerpt.head()),
                excerpt.pieces().stream().map(piece -> new Piece(piece.kind(), rename.apply(piece.text()))).toList(),
                rename.apply(excerpt.tail()));
    }

    /** A copy gets no id, another name, and in FlatZinc no annotation, since one constraint alone may define a variable. */
    private static Excerpt redundant(Excerpt excerpt, Random random) {
        List<Piece> pieces = new ArrayList<>(excerpt.pieces());
        for (Piece piece : shuffled(excerpt.pieces(), random).subList(0, (pieces.size() + 3) / 4)) {
            String copy = excerpt.format() == Format.FLATZINC ? piece.text().replaceFirst("\\)\\s*::.*", ");")
                    : piece.text().replaceAll(" id=\"[^\"]*\"", "").replaceFirst(" name=\"", " name=\"again_");
            pieces.add(new Piece(piece.kind(), copy));
        }
        return excerpt.with(pieces);
    }

    /** An assignment of the original, in this variant's order. */
    public int[] fromOriginal(int[] assignment) {
        int[] moved = new int[assignment.length];
        for (int i = 0; i < moved.length; i++) {
            moved[positions.get(i)] = assignment[i];
        }
        return moved;
    }

    public int[] toOriginal(int[] assignment) {
        return positions.stream().mapToInt(position -> assignment[position]).toArray();
    }
}
