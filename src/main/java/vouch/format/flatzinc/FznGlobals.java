package vouch.format.flatzinc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import vouch.domain.IntervalList;
import vouch.format.term.Terms;
import vouch.format.text.Reading;
import vouch.model.Automaton;
import vouch.model.Condition;
import vouch.model.Constraint;
import vouch.model.Expr;
import vouch.model.Operator;

/** States the global constraints that Vouch's MiniZinc library hands over whole. */
final class FznGlobals {
    private FznGlobals() { }

    /** Says whether it knew the name. */
    static boolean post(String name, FznArguments a) {
        Reading to = a.place.reading;
        switch (name) {
            case "fzn_all_different_int", "all_different_int", "pumpkin_all_different" ->
                    to.post(new Constraint.AllDifferent(a.exactly(1).integers(0), IntervalList.empty()));
            case "fzn_alldifferent_except_0" -> to.post(new Constraint.AllDifferent(a.exactly(1).integers(0), IntervalList.singleton(0)));
            case "fzn_alldifferent_except" -> to.post(new Constraint.AllDifferent(a.exactly(2).integers(0), a.fixedSet(1)));
            case "vouch_precede" -> to.post(new Constraint.Precedence(a.exactly(2).integers(1),
                    Arrays.stream(a.constants(0)).mapToInt(a.place::toInt).toArray(), false));
            case "vouch_table_int", "vouch_table_bool", "fzn_table_int", "fzn_table_bool" -> to.post(table(a.exactly(2)));
            case "fzn_count_eq" ->
                    to.post(new Constraint.Count(a.exactly(3).integers(0), List.of(a.integer(1)), Condition.eq(a.integer(2))));
            case "fzn_nvalue" ->
                    to.post(new Constraint.NValues(a.exactly(2).integers(1), IntervalList.empty(), Condition.eq(a.integer(0))));
            case "fzn_global_cardinality", "fzn_global_cardinality_closed" -> cardinality(a.exactly(3), name.endsWith("closed"));
            case "fzn_global_cardinality_low_up", "fzn_global_cardinality_low_up_closed" ->
                    cardinalityWithin(a.exactly(4), name.endsWith("closed"));
            case "vouch_bin_packing_load" -> binPacking(a.exactly(4), Condition::eq);
            case "vouch_bin_packing_capa" -> binPacking(a.exactly(4), Condition::le);
            case "fzn_cumulative", "pumpkin_cumulative", "pumpkin_cumulative_var", "pumpkin_cumulative_vars" -> {
                if (!a.exactly(4).integers(0).isEmpty()) {
                    to.post(new Constraint.Cumulative(a.integers(0), a.matching(1), a.matching(2), a.integer(3)));
                }
            }
            case "fzn_disjunctive", "fzn_disjunctive_strict", "pumpkin_disjunctive_strict" ->
                    disjunctive(a.exactly(2), name.endsWith("strict"));
            case "fzn_diffn" -> to.post(new Constraint.NoOverlap(Terms.transpose(List.of(a.exactly(4).integers(0), a.matching(1))),
                    Terms.transpose(List.of(a.matching(2), a.matching(3))), false));
            case "vouch_lex_less", "vouch_lex_lesseq" ->
                    to.post(new Constraint.Lex(a.exactly(2).integers(0), a.matching(1), name.endsWith("less")));
            case "vouch_circuit" -> to.post(new Constraint.Tour(a.exactly(2).integers(0), a.smallConstant(1)));
            case "vouch_subcircuit" -> to.post(subcircuit(a.exactly(2).integers(0), a.smallConstant(1)));
            case "vouch_inverse" ->
                    to.post(new Constraint.Channel(a.exactly(4).integers(0), a.smallConstant(1), a.matching(2), a.smallConstant(3)));
            case "vouch_regular" -> to.post(new Constraint.Regular(a.exactly(6).integers(0), automaton(a)));
            default -> {
                return false;
            }
        }
        return true;
    }

    static Constraint table(FznArguments a) {
        List<Expr> list = a.integers(0);
        a.place.support(!list.isEmpty(), "a table over no variables is not supported, as it cannot show how many rows it has");
        return new Constraint.Table(list, a.rows(1, list.size()), true);
    }

    /** MiniZinc's definition also bounds the total of the counts. That makes a difference only if a value is listed twice. */
    private static void cardinality(FznArguments a, boolean closed) {
        List<Expr> list = a.integers(0);
        List<Expr> cover = a.integers(1);
        List<Expr> counts = a.integers(2);
        a.requireLength(2, counts.size(), cover.size());
        a.place.reserveEntries((long) list.size() * cover.size());
        a.postWhole(new Constraint.Cardinality(list, cover, counts.stream().map(Condition::eq).toList(), closed));
        if (Arrays.stream(a.constants(1)).distinct().count() < cover.size()) {
            a.post(new Constraint.Sum(Terms.ones(counts.size()), counts, Condition.le(list.size())));
        }
    }

    /** The closed form also bounds the total of the least counts. Again, that makes a difference only if a value is listed twice. */
    private static void cardinalityWithin(FznArguments a, boolean closed) {
        List<Expr> list = a.integers(0);
        List<Expr> cover = a.integers(1);
        long[] fewest = a.constants(2);
        long[] most = a.constants(3);
        a.requireLength(2, fewest.length, cover.size());
        a.requireLength(3, most.length, cover.size());
        a.place.reserveEntries((long) list.size() * cover.size());
        List<Condition> counts = IntStream.range(0, cover.size()).mapToObj(k -> within(fewest[k], most[k], list.size())).toList();
        a.postWhole(new Constraint.Cardinality(list, cover, counts, closed));
        if (closed && Arrays.stream(fewest).asDoubleStream().sum() > list.size()) {
            a.post(Expr.Const.FALSE);
        }
    }

    private static Condition within(long fewest, long most, int entries) {
        long low = Math.max(fewest, 0);
        long high = Math.min(most, entries);
        return Condition.in(low > high ? IntervalList.empty() : IntervalList.range((int) low, (int) high));
    }

    private static void binPacking(FznArguments a, Function<Expr, Condition> load) {
        List<Expr> items = a.integers(0);
        long[] sizes = a.constants(1);
        List<Expr> limits = a.integers(2);
        long first = a.smallConstant(3);
        a.requireLength(1, sizes.length, items.size());
        a.place.reserveEntries((long) items.size() * limits.size());
        int[] bins = LongStream.range(first, first + limits.size()).mapToInt(a.place::toInt).toArray();
        a.postWhole(new Constraint.BinPacking(items, sizes, bins, limits.stream().map(load).toList(), false));
    }

    /** MiniZinc's subcircuit may be empty, and Vouch's may not. So two more nodes form the cycle just when no others do. */
    private static Constraint subcircuit(List<Expr> successors, int offset) {
        Expr empty = Expr.fold(Operator.AND,
                IntStream.range(0, successors.size()).mapToObj(node -> successors.get(node).eq((long) offset + node)).toList());
        long spare = (long) offset + successors.size();
        List<Expr> all = new ArrayList<>(successors);
        all.add(Expr.of(spare).plus(empty));
        all.add(Expr.of(spare + 1).minus(empty));
        return new Constraint.Circuit(all, offset);
    }

    private static void disjunctive(FznArguments a, boolean strict) {
        List<Expr> durations = a.matching(1);
        for (Expr duration : durations) {
            if (!(duration instanceof Expr.Const constant && constant.value() >= 0)) {
                a.post(duration.ge(0));
            }
        }
        List<List<Expr>> starts = Terms.transpose(List.of(a.integers(0)));
        a.place.reading.post(new Constraint.NoOverlap(starts, Terms.transpose(List.of(durations)), !strict));
    }

    /** States and symbols count from 1, and state 0 fails. */
    private static Automaton automaton(FznArguments a) {
        int states = a.smallConstant(1);
        int symbols = a.smallConstant(2);
        long[] next = a.constants(3);
        int start = a.smallConstant(4);
        a.place.require(symbols >= 1 && start >= 1 && start <= states, "an automaton needs a symbol, and a start among its states 1..{}",
                states);
        a.requireLength(3, next.length, (long) states * symbols);
        List<Automaton.Transition> transitions = new ArrayList<>();
        for (int i = 0; i < next.length; i++) {
            a.place.require(next[i] >= 0 && next[i] <= states, "a transition leads to {}, which is not among the states 0..{}", next[i],
                    states);
            if (next[i] != 0) {
                transitions.add(new Automaton.Transition(i / symbols + 1, i % symbols + 1, (int) next[i]));
            }
        }
        return new Automaton(states + 1, start, a.fixedSet(5).intersection(IntervalList.range(1, states)), transitions);
    }
}
