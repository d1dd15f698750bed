package vouch.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import vouch.audit.check.Verdict;
import vouch.audit.report.Finding;
import vouch.audit.report.Summary;
import vouch.audit.report.Words;

/** What an audit prints: a line for each finding as it comes, and then the totals. Any thread may call it. */
final class AuditReport {
    private static final String ERASE_LINE = "\r\033[K";

    private final Console console;

    AuditReport(Console console) {
        this.console = console;
    }

    synchronized void line(String text) {
        try {
            status("");
            console.out().write(Words.visible(text) + "\n");
            console.out().flush();
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    synchronized void remark(String text) {
        status("");
        console.err().println(Words.visible(text));
    }

    void finding(Finding finding, Path folder) {
        line(finding.headline() + ": " + folder);
    }

    synchronized void progress(Summary summary) {
        status((long) summary.seconds() + " s: " + summary.cases() + " cases, " + summary.faults() + " faults");
    }

    private void status(String text) {
        if (console.errIsTerminal()) {
            console.err().print(ERASE_LINE + text);
            console.err().flush();
        }
    }

    /** Returns the exit code. */
    int totals(Summary summary, Path folder) {
        long readings = summary.findings().size() - summary.faults();
        line(summary.cases() + " cases in " + summary.runs() + " runs: " + summary.outcomes().entrySet().stream()
                .map(outcome -> outcome.getValue() + " " + outcome.getKey()).collect(Collectors.joining(", ")));
        line((summary.faults() == 0 ? "No fault" : summary.faults() + (summary.faults() == 1 ? " fault" : " faults"))
                + (readings == 0 ? "" : " and " + readings + (readings == 1 ? " different reading" : " different readings"))
                + ". The results are in " + folder);
        if (summary.outcomes().containsKey(Verdict.Kind.CONTRADICTION.word())) {
            remark("Vouch contradicted itself, which is a bug; please report it with the findings named contradiction");
            return Failure.CONTRADICTION;
        }
        return summary.faults() > 0 ? CheckCommand.FAULT : 0;
    }
}
