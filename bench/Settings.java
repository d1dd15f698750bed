package bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/** The command line of {@code bench/run}. */
record Settings(List<String> sets, boolean quick, boolean filesOnly, double limit, Pattern only, Path corpus) {
    static final String USAGE = """
            usage: bench/run [OPTION...] [generated] [tree] [corpus] [tiny] [chain]
            With no set named, all run.
              --quick          small instances and a sample of the corpus: a test of the benchmark, not a measurement
              --limit SECONDS  the limit of one run (default 60)
              --only REGEX     the instances whose names match
              --corpus FOLDER  where the corpus and its expected.tsv lie (default ../shared/corpus)
              --files          write the instances to target/bench, and run nothing""";
    private static final List<String> SETS = List.of("tiny", "chain", "tree", "generated", "corpus");

    /** Throws {@link IllegalArgumentException} on bad usage. */
    static Settings of(String... arguments) {
        List<String> sets = new ArrayList<>();
        boolean quick = false;
        boolean filesOnly = false;
        double limit = 60;
        String only = "";
        String corpus = "../shared/corpus";
        for (Iterator<String> words = List.of(arguments).iterator(); words.hasNext();) {
            String word = words.next();
            switch (word) {
                case "--quick" -> quick = true;
                case "--files" -> filesOnly = true;
                case "--limit" -> limit = Double.parseDouble(valueOf(word, words));
                case "--only" -> only = valueOf(word, words);
                case "--corpus" -> corpus = valueOf(word, words);
                default -> {
                    if (!SETS.contains(word)) {
                        throw new IllegalArgumentException(word + " is neither a set nor an option");
                    }
                    sets.add(word);
                }
            }
        }
        if (!(limit >= 1)) {
            throw new IllegalArgumentException("--limit must be at least 1");
        }
        return new Settings(sets.isEmpty() ? SETS : sets, quick, filesOnly, limit, Pattern.compile(only), Path.of(corpus));
    }

    private static String valueOf(String option, Iterator<String> words) {
        if (!words.hasNext()) {
            throw new IllegalArgumentException(option + " needs a value");
        }
        return words.next();
    }
}
