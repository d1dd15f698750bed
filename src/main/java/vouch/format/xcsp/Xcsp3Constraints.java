package vouch.format.xcsp;

import java.util.Set;

/** Hands each constraint of XCSP3-core to the class that reads its family. */
final class Xcsp3Constraints {
    private static final Set<String> CORE = Set.of("intension", "extension", "regular", "mdd", "stretch", "clause", "instantiation",
            "allDifferent", "allEqual", "ordered", "lex", "precedence", "sum", "count", "nValues", "cardinality", "knapsack", "binPacking",
            "minimum", "maximum", "minimumArg", "maximumArg", "element", "channel", "circuit", "noOverlap", "cumulative");

    private Xcsp3Constraints() { }

    static void requireCore(XmlNode node) {
        node.support(CORE.contains(node.name), "{} is not a constraint of XCSP3-core", node);
        // Soft constraints have another syntax, so they must be refused before their content looks broken.
        node.support(!node.has("type") || Xcsp3Comparing.isPastedSolution(node) || Xcsp3Tables.isHybrid(node),
                "{} of type '{}' is outside XCSP3-core", node, node.attribute("type", ""));
    }

    static void post(XmlNode node, Xcsp3Lists lists, Xcsp3Tables tables) {
        requireCore(node);
        switch (node.name) {
            case "intension" -> node.reading.post(lists.expression(node.childOrSelf("function")));
            case "extension" -> tables.extension(node, lists);
            case "regular", "mdd" -> tables.automaton(node, lists);
            case "stretch" -> Xcsp3Scheduling.stretch(node, lists);
            case "clause" -> Xcsp3Comparing.clause(node, lists);
            case "instantiation" -> Xcsp3Comparing.instantiation(node, lists);
            case "allDifferent" -> Xcsp3Comparing.allDifferent(node, lists);
            case "allEqual" -> Xcsp3Comparing.allEqual(node, lists);
            case "ordered" -> Xcsp3Comparing.ordered(node, lists);
            case "lex" -> Xcsp3Comparing.lex(node, lists);
            case "precedence" -> Xcsp3Comparing.precedence(node, lists);
            case "sum" -> Xcsp3Counting.sum(node, lists);
            case "count" -> Xcsp3Counting.count(node, lists);
            case "nValues" -> Xcsp3Counting.distinctValues(node, lists);
            case "cardinality" -> Xcsp3Counting.cardinality(node, lists);
            case "knapsack" -> Xcsp3Counting.knapsack(node, lists);
            case "binPacking" -> Xcsp3Counting.binPacking(node, lists);
            case "minimum", "maximum" -> Xcsp3Connecting.extremum(node, lists);
            case "minimumArg", "maximumArg" -> Xcsp3Connecting.extremumArg(node, lists);
            case "element" -> Xcsp3Connecting.element(node, lists);
            case "channel" -> Xcsp3Connecting.channel(node, lists);
            case "circuit" -> Xcsp3Connecting.circuit(node, lists);
            case "noOverlap" -> Xcsp3Scheduling.noOverlap(node, lists);
            default -> Xcsp3Scheduling.cumulative(node, lists);
        }
        node.finish();
    }
}
