package prove.rac;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import prove.rac.Check.Outcome;

/** What became of the clauses, in words. */
final class Report {
    private Report() {
    }

    /** A line for each clause that was violated or never decided, then a summary. A package that no test entered gets one line. */
    static String of(List<Check> checks) {
        List<Check> sorted = checks.stream().sorted(Comparator.comparing((Check check) -> check.outcome() == Outcome.VIOLATED)
                .thenComparing(check -> check.file.path()).thenComparing(check -> check.clause.start())).toList();
        Set<String> entered = checks.stream().filter(check -> check.outcome() != Outcome.NOT_REACHED)
                .map(check -> check.file.packageName()).collect(Collectors.toSet());
        StringBuilder text = new StringBuilder();
        sorted.stream().map(check -> check.file.packageName()).distinct().filter(name -> !entered.contains(name))
                .forEach(name -> text.append(name).append(": no clause was reached\n"));
        sorted.stream().filter(check -> check.outcome() != Outcome.CHECKED && entered.contains(check.file.packageName()))
                .forEach(check -> text.append(check).append('\n'));
        String summary = checks.size() + " clauses: " + count(checks, Outcome.CHECKED) + " checked, "
                + count(checks, Outcome.NOT_DECIDED) + " not decided, " + count(checks, Outcome.NOT_REACHED) + " not reached, "
                + count(checks, Outcome.VIOLATED) + " violated.\n";
        return text + summary;
    }

    static boolean showsNoViolation(String report) {
        return report.endsWith(" 0 violated.\n");
    }

    private static long count(List<Check> checks, Outcome outcome) {
        return checks.stream().filter(check -> check.outcome() == outcome).count();
    }
}
