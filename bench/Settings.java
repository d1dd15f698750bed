package bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The command line of {@code bench/run}. */
record Settings(List<String> sets, boolean quick, boolean filesOnly, OptionalDouble seconds, Pattern only, Path corpus,
        Path challenge, Map<String, Path> peers, Optional<Path> baseline, int threads) {
    static final String USAGE = """
            usage: bench/run [OPTION...] [generated] [tree] [corpus] [tiny] [chain] [growth] [sat] [easy] [threads]
                             [challenge] [roster] [ft10] [certificates]
                   bench/run what-if
            With no set named, all run.
              --quick             small instances and a sample of the corpus: a test of the benchmark, not a measurement
              --limit SECONDS     the limit of one run (default 60, and 10 for challenge, roster and growth)
              --only REGEX        the instances whose names match
              --corpus FOLDER     where the corpus and its expected.tsv lie (default ../shared/corpus)
              --challenge FOLDER  the same for the MiniZinc Challenge problems (default ../shared/challenge)
              --chuffed MSC       run Chuffed on challenge and ft10, given its solver configuration
              --cpsat MSC         run CP-SAT on challenge
              --threads N         the threads of each solver on challenge (default 1); Chuffed has only one
              --baseline VOUCH    compare with this other launcher, such as that of a release, instead of with the peers
              --files             write the instances to target/bench, and run nothing""";
    private static final List<String> SETS = List.of("tiny", "chain", "growth",
            "tree", "generated", "corpus", "sat", "easy", "threads", "challenge", "roster", "ft10", "certificates");

    /** Throws {@link IllegalArgumentException} on bad usage. */
    static Settings of(String... arguments) {
        List<String> sets = new ArrayList<>();
        boolean quick = false;
        boolean filesOnly = false;
        OptionalDouble limit = OptionalDouble.empty();
        int threads = 1;
        String only = "";
        String corpus = "../shared/corpus";
        String challenge = "../shared/challenge";
        Map<String, Path> peers = new TreeMap<>();
        Optional<Path> baseline = Optional.empty();
        for (Iterator<String> words = List.of(arguments).iterator(); words.hasNext();) {
            String word = words.next();
            switch (word) {
                case "--quick" -> quick = true;
                case "--files" -> filesOnly = true;
                case "--limit" -> limit = OptionalDouble.of(Double.parseDouble(valueOf(word, words)));
                case "--threads" -> threads = Integer.parseInt(valueOf(word, words));
                case "--only" -> only = valueOf(word, words);
                case "--corpus" -> corpus = valueOf(word, words);
                case "--challenge" -> challenge = valueOf(word, words);
                case "--chuffed" -> peers.put("Chuffed", Path.of(valueOf(word, words)));
                case "--cpsat" -> peers.put("CP-SAT", Path.of(valueOf(word, words)));
                case "--baseline" -> baseline = Optional.of(Path.of(valueOf(word, words)));
                default -> {
                    if (!SETS.contains(word)) {
                        throw new IllegalArgumentException(word + " is neither a set nor an option");
                    }
                    sets.add(word);
                }
            }
        }
        if (!(limit.orElse(1) >= 1)) {
            throw new IllegalArgumentException("--limit must be at least 1");
        }
        return new Settings(sets.isEmpty() ? SETS : sets, quick, filesOnly, limit, Pattern.compile(only), Path.of(corpus),
                Path.of(challenge), peers, baseline, threads);
    }

    double limit(double usual) {
        return seconds.orElse(usual);
    }

    double limit() {
        return limit(60);
    }

    private static String valueOf(String option, Iterator<String> words) {
        if (!words.hasNext()) {
            throw new IllegalArgumentException(option + " needs a value");
        }
        return words.next();
    }
}
