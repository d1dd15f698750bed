package vouch.format.solution;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import vouch.format.flatzinc.FznOutput;
import vouch.model.Evaluator;
import vouch.model.Model;
import vouch.model.Var;
import vouch.model.VarArray;

/** A solution in the notation of each format. */
public final class SolutionText {
    /** Well under the 4096 characters that the SAT competition allows. */
    private static final int DIMACS_LINE = 1000;

    private SolutionText() { }

    public static List<String> xcsp2(int[] assignment) {
        StringJoiner values = new StringJoiner(" ");
        for (int value : assignment) {
            values.add(Integer.toString(value));
        }
        return List.of(values.toString());
    }

    public static List<String> xcsp3(Model model, int[] assignment) {
        StringBuilder names = new StringBuilder();
        StringBuilder values = new StringBuilder();
        int next = 0;
        for (VarArray array : model.arrays()) {
            StringBuilder cells = new StringBuilder();
            int first = -1;
            int last = -1;
            for (Var cell : array.cells()) {
                cells.append(' ').append(cell == null ? "*" : model.valueName(cell, assignment[cell.index()]));
                last = cell == null ? last : cell.index();
                first = first < 0 ? last : first;
            }
            if (first >= 0) {
                appendLoose(model, assignment, next, first, names, values);
                names.append(' ').append(array.name()).append("[]".repeat(array.sizes().size()));
                values.append(cells);
                next = last + 1;
            }
        }
        appendLoose(model, assignment, next, assignment.length, names, values);
        Optional<BigInteger> objective = Evaluator.objective(model, assignment);
        String cost = objective.isPresent() ? " cost=\"" + objective.get() + "\"" : "";
        return List.of("<instantiation type=\"solution\"" + cost + "> <list>" + names + " </list> <values>" + values
                + " </values> </instantiation>");
    }

    /** The variables declared between two arrays. */
    private static void appendLoose(Model model, int[] assignment, int from, int to, StringBuilder names, StringBuilder values) {
        for (Var variable : model.variables().subList(from, to)) {
            names.append(' ').append(variable.name());
            values.append(' ').append(model.valueName(variable, assignment[variable.index()]));
        }
    }

    public static List<String> flatZinc(List<FznOutput> outputs, int[] assignment) {
        List<String> lines = new ArrayList<>();
        for (FznOutput output : outputs) {
            lines.add(output.line(assignment));
        }
        return lines;
    }

    public static List<String> dimacs(int[] assignment) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < assignment.length; i++) {
            line.append(assignment[i] == 0 ? -(i + 1) : i + 1);
            if (line.length() > DIMACS_LINE) {
                lines.add(line.toString());
                line.setLength(0);
            } else {
                line.append(' ');
            }
        }
        lines.add(line.append('0').toString());
        return lines;
    }
}
