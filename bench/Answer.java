package bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** What a solver said, in any of the output formats. A part that it did not say is empty. */
record Answer(String status, String objective, String count, String failures) {
    static final Answer NONE = new Answer("", "", "", "");

    /** An optimisation that is not shown to have ended has no status. */
    static Answer read(Path output, Problem problem) throws IOException {
        String status = "";
        String objective = "";
        String count = "";
        String failures = "";
        boolean ended = false;
        long printed = 0;
        try (BufferedReader lines = Files.newBufferedReader(output, StandardCharsets.ISO_8859_1)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                String last = line.substring(Math.max(line.lastIndexOf(' '), line.lastIndexOf('=')) + 1);
                ended |= line.equals("s OPTIMUM FOUND") || line.equals("==========");
                switch (line.strip()) {
                    case "s SATISFIABLE", "s OPTIMUM FOUND", "SATISFIABLE" -> status = "SAT";
                    case "s UNSATISFIABLE", "UNSATISFIABLE", "=====UNSATISFIABLE=====" -> status = "UNSAT";
                    case "----------" -> {
                        status = "SAT";
                        count = Long.toString(++printed);
                    }
                    default -> {
                        // Not "o = 10;", which is a FlatZinc variable named o.
                        if (line.matches("o -?\\d.*")) {
                            objective = line.split(" ")[1];
                        } else if (line.startsWith("%%%mzn-stat: objective=")) {
                            objective = last;
                        } else if (line.startsWith("d SOLUTIONS ") || line.startsWith("d FOUND SOLUTIONS ")) {
                            count = last;
                        } else if (line.startsWith("%%%mzn-stat: failures=")) {
                            failures = last;
                        }
                    }
                }
            }
        }
        boolean optimises = !objective.isEmpty() || !problem.known().objective().isEmpty();
        return optimises && status.equals("SAT") && !ended ? NONE : new Answer(status, objective, problem.all() ? count : "", failures);
    }

    boolean settles() {
        return !status.isEmpty();
    }

    boolean contradicts(Answer other) {
        return differ(status, other.status) || differ(objective, other.objective) || differ(count, other.count);
    }

    private static boolean differ(String one, String other) {
        return !one.isEmpty() && !other.isEmpty() && !one.equals(other);
    }

    @Override
    public String toString() {
        return status + (objective.isEmpty() ? "" : ", optimum " + objective) + (count.isEmpty() ? "" : ", " + count + " solutions");
    }
}
