package vouch.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vouch.audit.check.Core;
import vouch.audit.check.Searches;
import vouch.audit.check.Statement;
import vouch.format.Instance;
import vouch.model.Model;
import vouch.model.Var;
import vouch.solve.Goal;
import vouch.solve.Result;
import vouch.solve.Run;
import vouch.solve.Solution;
import vouch.solve.Status;

/** {@code vouch solve --core}: the usual answer and, if there is no solution, the constraints to blame. */
record CoreJob(Console console, String file, Job.Request request, boolean json, boolean statistics) {
    private static final int VARIABLES_NAMED = 12;

    int run(double seconds) throws InterruptedException {
        return Sheet.within(seconds, console, json, this::solve, Sheet.unknown().answer(console, json, 0));
    }

    private Watch.Answer solve() throws IOException {
        Instance instance = console.read(file);
        StringWriter usual = new StringWriter();
        Report report = json ? new JsonReport(usual, Goal.BEST) : new CompetitionReport(usual, Goal.BEST, statistics);
        report.begin(instance);
        Run run = request.solver(instance.model()).start(Goal.BEST);
        for (Optional<Solution> next = run.next(); next.isPresent(); next = run.next()) {
            report.solution(instance, next.get());
        }
        Result result = run.result();
        report.end(instance, result);
        Sheet sheet = new Sheet();
        if (json) {
            JsonParser.parseString(usual.toString()).getAsJsonObject().asMap().forEach(sheet.json::add);
        } else {
            sheet.line("", usual.toString());
        }
        if (result.status() == Status.UNSATISFIABLE) {
            add(Core.of(instance, Map.of(), new Searches(request::solver)), instance.model(), sheet);
        } else if (result.solution().isPresent()) {
            sheet.line("c ", "there is a solution, so there is no core");
        }
        return sheet.answer(console, json, request.exit(result.status()));
    }

    private static void add(Core core, Model model, Sheet sheet) {
        sheet.line(core.isMinimal() ? "d CORE " : "d CORE-AT-MOST ", Integer.toString(core.statements().size()));
        JsonArray members = new JsonArray();
        for (Statement statement : core.statements()) {
            List<String> scope = statement.scope(model).stream().map(Var::name).toList();
            sheet.line("d CORE-CONSTRAINT ", statement.describe(model) + (scope.isEmpty() ? "" : ": "
                    + String.join(" ", scope.subList(0, Math.min(VARIABLES_NAMED, scope.size())))
                    + (scope.size() > VARIABLES_NAMED ? " ..." : "")));
            JsonObject member = new JsonObject();
            member.addProperty("number", statement.number());
            member.addProperty("name", statement.name(model));
            member.addProperty("line", statement.line(model));
            members.add(member);
        }
        sheet.line("c ", "the search for the core is tested, not proved");
        sheet.json.add("core", members);
        sheet.json.addProperty("coreMinimal", core.isMinimal());
        sheet.json.addProperty("coreAssurance", "tested");
    }
}
