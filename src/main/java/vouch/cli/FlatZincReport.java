package vouch.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import vouch.diagnose.Statement;
import vouch.diagnose.UnsatCore;
import vouch.format.Format;
import vouch.format.Instance;
import vouch.model.Model;
import vouch.solve.Result;
import vouch.solve.Solution;
import vouch.solve.Statistics;
import vouch.solve.Status;

/** What MiniZinc expects of a FlatZinc solver. */
final class FlatZincReport implements Report {
    private final Console console;
    private final boolean eachImprovement;
    private final boolean statistics;
    private final boolean verbose;
    private final long started = System.nanoTime();

    FlatZincReport(Console console, boolean eachImprovement, boolean statistics, boolean verbose) {
        this.console = console;
        this.eachImprovement = eachImprovement;
        this.statistics = statistics;
        this.verbose = verbose;
    }

    @Override
    public void begin(Instance instance) throws IOException {
        if (instance.format() != Format.FLATZINC) {
            throw new IOException("vouch fzn reads FlatZinc, but this file is " + instance.format() + "; use vouch solve");
        }
        Warnings.print(console, instance.warnings());
        log(instance.model().variables().size() + " variables, " + instance.model().constraints().size() + " constraints");
    }

    @Override
    public void solution(Instance instance, Solution solution) throws IOException {
        if (solution.objective().isPresent()) {
            log("objective " + solution.objective().get());
        }
        if (!waitsForTheBest(solution)) {
            print(instance, solution);
        }
    }

    private boolean waitsForTheBest(Solution solution) {
        return solution.objective().isPresent() && !eachImprovement;
    }

    @Override
    public void end(RunEnd end) throws IOException {
        Instance instance = end.instance();
        Result result = end.result();
        if (instance != null && result.solution().isPresent() && waitsForTheBest(result.solution().get())) {
            print(instance, result.solution().get());
        }
        if (instance != null && end.core() != null) {
            core(end.core(), instance.model());
        }
        switch (result.status()) {
            case UNSATISFIABLE -> line("=====UNSATISFIABLE=====");
            case UNKNOWN -> line("=====UNKNOWN=====");
            default -> {
                if (result.status() == Status.OPTIMUM || result.isCountExact()) {
                    line("==========");
                }
            }
        }
        if (statistics) {
            statistics(instance, result);
        }
        // A user who is refused "unsatisfiable" or "optimal" for an invented bound must hear why, with -v or without.
        boolean invented = instance != null && !instance.model().inventedBounds().isEmpty();
        if (verbose || invented) {
            end.notes().forEach(console.err()::println);
        }
        log("assurance: " + result.assurance());
        for (String step : result.assurance().testedSteps()) {
            log("tested, not proved: " + step);
        }
    }

    /** As comments, which MiniZinc passes on. Its user has not seen the FlatZinc, so a line is given only where there is no name. */
    private void core(UnsatCore core, Model model) throws IOException {
        line((core.isMinimal() ? "% CORE " : "% CORE-AT-MOST ") + core.statements().size());
        for (Statement statement : core.statements()) {
            String title = model.name(statement.from()).orElseGet(() -> statement.describe(model) + " of the FlatZinc");
            line("% CORE-CONSTRAINT " + CoreText.member(title, statement, model));
        }
        line("% " + CoreText.ASSURANCE);
    }

    private void statistics(@Nullable Instance instance, Result result) throws IOException {
        Statistics effort = result.statistics();
        statistic("initTime", StatisticsText.seconds(Duration.ofNanos(Math.max(0, System.nanoTime() - started - effort.time().toNanos()))));
        statistic("solveTime", StatisticsText.seconds(effort.time()));
        if (instance != null) {
            statistic("variables", instance.model().variables().size());
            statistic("constraints", instance.model().constraints().size());
        }
        statistic("solutions", result.count());
        statistic("nodes", effort.nodes());
        statistic("failures", effort.failures());
        statistic("restarts", effort.restarts());
        statistic("propagations", effort.propagations());
        statistic("kernelTime", StatisticsText.seconds(effort.kernelTime()));
        if (result.solution().isPresent() && result.solution().get().objective().isPresent()) {
            statistic("objective", result.solution().get().objective().get());
        }
        if (result.bound().isPresent()) {
            statistic("objectiveBound", result.bound().get());
        }
        if (result.gap().isPresent()) {
            statistic("gap", BigDecimal.valueOf(result.gap().getAsDouble()).toPlainString());
        }
        statistic("assurance", "\"" + result.assurance() + "\"");
        line("%%%mzn-stat-end");
    }

    @Override
    public void fail(Failure failure) {
        // The protocol has errors on standard error alone.
    }

    private void print(Instance instance, Solution solution) throws IOException {
        for (String text : instance.solutionLines(solution.assignment())) {
            line(text);
        }
        line("----------");
    }

    private void statistic(String name, Object value) throws IOException {
        line("%%%mzn-stat: " + name + "=" + value);
    }

    private void line(String text) throws IOException {
        console.out().write(text);
        console.out().write('\n');
    }

    private void log(String text) {
        if (verbose) {
            console.err().println(text);
        }
    }
}
