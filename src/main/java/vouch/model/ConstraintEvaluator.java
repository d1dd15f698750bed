package vouch.model;

import static vouch.model.ExprEvaluator.isIn;
import static vouch.model.ExprEvaluator.isTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import vouch.domain.IntervalList;

/** The meaning of each kind of constraint under one assignment. */
final class ConstraintEvaluator {
    private final int[] assignment;

    ConstraintEvaluator(int[] assignment) {
        this.assignment = assignment;
    }

    boolean holds(Constraint constraint) {
        if (constraint instanceof Constraint.Intension intension) {
            Quantity value = ExprEvaluator.quantity(intension.expression(), assignment);
            return value != null && value.sign() != 0;
        }
        // An enumeration checks millions of sums, so their operands are not first joined into one list.
        if (constraint instanceof Constraint.Sum c) {
            return areDefined(c.terms()) && isDefined(c.truth())
                    && !(c.condition() instanceof Condition.Compare limit && !isDefined(limit.operand())) && sum(c);
        }
        return areDefined(constraint.operands()) && holdsWhenDefined(constraint);
    }

    private boolean areDefined(List<Expr> operands) {
        for (int i = 0; i < operands.size(); i++) {
            if (!isDefined(operands.get(i))) {
                return false;
            }
        }
        return true;
    }

    private boolean isDefined(Expr operand) {
        return !(operand instanceof Expr.Call) || ExprEvaluator.quantity(operand, assignment) != null;
    }

    private boolean holdsWhenDefined(Constraint constraint) {
        if (constraint instanceof Constraint.Table c) {
            return someRowMatches(c.rows(), values(c.list())) == c.supports();
        } else if (constraint instanceof Constraint.Clause c) {
            return clause(c);
        } else if (constraint instanceof Constraint.Count c) {
            List<BigInteger> counted = values(c.list());
            counted.retainAll(new HashSet<>(values(c.values())));
            return meets(BigInteger.valueOf(counted.size()), c.condition());
        } else if (constraint instanceof Constraint.NValues c) {
            return meets(BigInteger.valueOf(new HashSet<>(valuesOutside(c.list(), c.except())).size()), c.condition());
        } else if (constraint instanceof Constraint.AllDifferent c) {
            List<BigInteger> values = valuesOutside(c.list(), c.except());
            return new HashSet<>(values).size() == values.size();
        } else if (constraint instanceof Constraint.AllDifferentLists c) {
            return allDifferentLists(c);
        } else if (constraint instanceof Constraint.Lex c) {
            return lex(c);
        } else if (constraint instanceof Constraint.Precedence c) {
            return precedence(c);
        } else if (constraint instanceof Constraint.Element c) {
            int position = position(c.index(), c.offset(), c.list());
            return position >= 0 && meets(value(c.list().get(position)), c.condition());
        } else if (constraint instanceof Constraint.Channel c) {
            return channel(c);
        } else if (constraint instanceof Constraint.Regular c) {
            return regular(c);
        } else if (constraint instanceof Constraint.Circuit c) {
            return cycleLength(c.successors(), c.offset()) > 0;
        } else if (constraint instanceof Constraint.Tour c) {
            return cycleLength(c.successors(), c.offset()) == c.successors().size();
        } else if (constraint instanceof Constraint.NoOverlap c) {
            return noOverlap(c);
        } else if (constraint instanceof Constraint.Cumulative c) {
            return cumulative(c);
        }
        return constraint instanceof Constraint.Custom c ? custom(c) : holdsAsComposite(constraint);
    }

    /** The kinds that a solver takes apart. */
    private boolean holdsAsComposite(Constraint constraint) {
        if (constraint instanceof Constraint.HybridTable c) {
            return c.rows().stream().anyMatch(row -> allMeet(values(c.list()), row)) == c.supports();
        } else if (constraint instanceof Constraint.Stretch c) {
            return stretch(c);
        } else if (constraint instanceof Constraint.Cardinality c) {
            List<BigInteger> list = values(c.list());
            List<BigInteger> values = values(c.values());
            return allMeet(values.stream().map(value -> BigInteger.valueOf(Collections.frequency(list, value))).toList(), c.occurs())
                    && (!c.closed() || values.containsAll(list));
        } else if (constraint instanceof Constraint.BinPacking c) {
            return binPacking(c);
        } else if (constraint instanceof Constraint.Knapsack c) {
            return sum(c.weight()) && sum(c.profit());
        } else if (constraint instanceof Constraint.RankedElement c) {
            return rankedElement(c);
        } else if (constraint instanceof Constraint.MatrixElement c) {
            int row = position(c.row(), 0, c.rows());
            return row >= 0 && holds(new Constraint.Element(c.rows().get(row), c.column(), 0, c.condition()));
        } else if (constraint instanceof Constraint.SetComparison c) {
            return SetEvaluator.passes(members(c.left()), c.test(), members(c.right()));
        } else if (constraint instanceof Constraint.SetMember c) {
            return isIn(value(c.value()), members(c.set()));
        } else if (constraint instanceof Constraint.SetElement c) {
            int position = position(c.index(), 1, c.list());
            return position >= 0 && members(c.list().get(position)).equals(members(c.result()));
        }
        Constraint.Controlled c = (Constraint.Controlled) constraint;
        return isTrue(value(c.control())) ? holds(c.constraint()) : c.half() || !holds(c.constraint());
    }

    private boolean stretch(Constraint.Stretch stretch) {
        int run = 0;
        for (BigInteger entry : values(stretch.list())) {
            boolean goesOn = entry.equals(BigInteger.valueOf(stretch.value()));
            if (!goesOn && run > 0 && !stretch.widths().contains(run)) {
                return false;
            }
            run = goesOn ? run + 1 : 0;
        }
        return run == 0 || stretch.widths().contains(run);
    }

    private boolean binPacking(Constraint.BinPacking packing) {
        Map<BigInteger, BigInteger> loads = new TreeMap<>();
        for (int item = 0; item < packing.sizes().length; item++) {
            loads.merge(value(packing.items().get(item)), BigInteger.valueOf(packing.sizes()[item]), BigInteger::add);
        }
        List<BigInteger> bins = Arrays.stream(packing.bins()).mapToObj(BigInteger::valueOf).toList();
        return bins.containsAll(loads.keySet()) && IntStream.range(0, bins.size())
                .filter(b -> !packing.emptyExempt() || loads.containsKey(bins.get(b)))
                .allMatch(b -> meets(loads.getOrDefault(bins.get(b), BigInteger.ZERO), packing.loads().get(b)));
    }

    private boolean rankedElement(Constraint.RankedElement element) {
        List<Expr> list = element.list();
        int[] places = IntStream.range(0, list.size()).filter(i -> meets(quantity(list.get(i)), element.entry())).toArray();
        return IntStream.range(0, places.length).anyMatch(k -> (element.rank() != Constraint.Rank.FIRST || k == 0)
                && (element.rank() != Constraint.Rank.LAST || k == places.length - 1)
                && meets(BigInteger.valueOf((long) element.offset() + places[k]), element.index()));
    }

    private IntervalList members(SetExpr set) {
        return SetEvaluator.value(set, assignment);
    }

    private boolean allMeet(List<BigInteger> values, List<Condition> conditions) {
        return IntStream.range(0, values.size()).allMatch(i -> meets(values.get(i), conditions.get(i)));
    }

    private static boolean someRowMatches(long[][] rows, List<BigInteger> values) {
        // A value past 64 bits matches only a star, and so does the star's own number.
        long[] tuple = new long[values.size()];
        for (int i = 0; i < tuple.length; i++) {
            tuple[i] = values.get(i).bitLength() < Long.SIZE ? values.get(i).longValue() : Constraint.Table.STAR;
        }
        for (long[] row : rows) {
            int i = 0;
            while (i < tuple.length && (row[i] == tuple[i] || row[i] == Constraint.Table.STAR)) {
                i++;
            }
            if (i == tuple.length) {
                return true;
            }
        }
        return false;
    }

    private boolean clause(Constraint.Clause clause) {
        for (Expr literal : clause.positive()) {
            if (isTrue(value(literal))) {
                return true;
            }
        }
        return values(clause.negative()).contains(BigInteger.ZERO);
    }

    private boolean sum(Constraint.Sum sum) {
        // Products of two ints are added in a long while that cannot overflow.
        long small = 0;
        Quantity rest = Quantity.ZERO;
        for (int i = 0; i < sum.terms().size(); i++) {
            long coefficient = sum.coefficients()[i];
            if (sum.terms().get(i) instanceof Var variable && coefficient == (int) coefficient && Math.abs(small) < 1L << 62) {
                small += coefficient * assignment[variable.index()];
            } else {
                rest = rest.plus(Quantity.of(coefficient).times(quantity(sum.terms().get(i))));
            }
        }
        return meets(rest.plus(Quantity.of(small)), sum.condition()) == (quantity(sum.truth()).sign() != 0);
    }

    private boolean allDifferentLists(Constraint.AllDifferentLists constraint) {
        Set<List<BigInteger>> seen = new HashSet<>();
        for (List<Expr> list : constraint.lists()) {
            List<BigInteger> tuple = values(list);
            if (!seen.add(tuple) && !someRowMatches(constraint.except(), tuple)) {
                return false;
            }
        }
        return true;
    }

    private boolean lex(Constraint.Lex lex) {
        for (int i = 0; i < lex.left().size(); i++) {
            int order = value(lex.left().get(i)).compareTo(value(lex.right().get(i)));
            if (order != 0) {
                return order < 0;
            }
        }
        return !lex.strict();
    }

    private boolean precedence(Constraint.Precedence precedence) {
        List<BigInteger> list = values(precedence.list());
        int previous = -1;
        for (int k = 0; k < precedence.values().length; k++) {
            int first = list.indexOf(BigInteger.valueOf(precedence.values()[k]));
            if (k > 0 && first >= 0 && (previous < 0 || previous >= first)) {
                return false;
            }
            previous = first;
        }
        return !precedence.covered() || precedence.values().length == 0 || previous >= 0;
    }

    private boolean channel(Constraint.Channel channel) {
        for (int i = 0; i < channel.left().size(); i++) {
            int j = position(channel.left().get(i), channel.rightOffset(), channel.right());
            if (j < 0 || position(channel.right().get(j), channel.leftOffset(), channel.left()) != i) {
                return false;
            }
        }
        return true;
    }

    private boolean regular(Constraint.Regular regular) {
        Automaton automaton = regular.automaton();
        BitSet states = new BitSet();
        states.set(automaton.start());
        for (BigInteger symbol : values(regular.list())) {
            BitSet next = new BitSet();
            for (Automaton.Transition step : automaton.transitions()) {
                if (states.get(step.from()) && symbol.equals(BigInteger.valueOf(step.value()))) {
                    next.set(step.to());
                }
            }
            states = next;
        }
        return states.stream().anyMatch(automaton.accepting()::contains);
    }

    /** The number of nodes that do not lead to themselves, if they form one cycle, and else 0. */
    private int cycleLength(List<Expr> successors, int offset) {
        int[] next = new int[successors.size()];
        int members = 0;
        int start = 0;
        for (int node = 0; node < next.length; node++) {
            next[node] = position(successors.get(node), offset, successors);
            if (next[node] < 0) {
                return 0;
            }
            if (next[node] != node) {
                members++;
                start = node;
            }
        }
        // A walk that first comes home after as many steps as there are members has met them all.
        int node = start;
        for (int steps = 1; steps <= members; steps++) {
            node = next[node];
            if (node == start) {
                return steps == members ? members : 0;
            }
        }
        return 0;
    }

    private boolean noOverlap(Constraint.NoOverlap boxes) {
        List<List<BigInteger>> origins = new ArrayList<>();
        List<List<BigInteger>> lengths = new ArrayList<>();
        for (int box = 0; box < boxes.origins().size(); box++) {
            List<BigInteger> size = values(boxes.lengths().get(box));
            if (!boxes.zeroIgnored() || !size.contains(BigInteger.ZERO)) {
                origins.add(values(boxes.origins().get(box)));
                lengths.add(size);
            }
        }
        for (int a = 0; a < origins.size(); a++) {
            for (int b = 0; b < a; b++) {
                if (!endsBefore(origins.get(a), lengths.get(a), origins.get(b))
                        && !endsBefore(origins.get(b), lengths.get(b), origins.get(a))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean endsBefore(List<BigInteger> origin, List<BigInteger> length, List<BigInteger> otherOrigin) {
        for (int dimension = 0; dimension < origin.size(); dimension++) {
            if (origin.get(dimension).add(length.get(dimension)).compareTo(otherOrigin.get(dimension)) <= 0) {
                return true;
            }
        }
        return false;
    }

    private boolean cumulative(Constraint.Cumulative tasks) {
        Map<BigInteger, BigInteger> changeAt = new TreeMap<>();
        for (int task = 0; task < tasks.origins().size(); task++) {
            BigInteger origin = value(tasks.origins().get(task));
            BigInteger length = value(tasks.lengths().get(task));
            BigInteger height = value(tasks.heights().get(task));
            if (length.signum() > 0) {
                changeAt.merge(origin, height, BigInteger::add);
                changeAt.merge(origin.add(length), height.negate(), BigInteger::add);
            }
        }
        BigInteger load = BigInteger.ZERO;
        BigInteger peak = BigInteger.ZERO;
        for (BigInteger change : changeAt.values()) {
            load = load.add(change);
            peak = peak.max(load);
        }
        return peak.compareTo(value(tasks.limit())) <= 0;
    }

    private boolean custom(Constraint.Custom custom) {
        return custom.test().test(custom.scope().stream().mapToInt(variable -> assignment[variable.index()]).toArray());
    }

    private boolean meets(BigInteger value, Condition condition) {
        return meets(Quantity.of(value), condition);
    }

    private boolean meets(Quantity value, Condition condition) {
        if (condition instanceof Condition.Compare compare) {
            return ExprEvaluator.test(compare.operator(), value, quantity(compare.operand()));
        }
        Condition.Member member = (Condition.Member) condition;
        return isIn(value, member.set()) != member.negated();
    }

    /** The place in the list that an index names, or -1 if there is none. */
    private int position(Expr index, int offset, List<?> list) {
        BigInteger position = value(index).subtract(BigInteger.valueOf(offset));
        return position.signum() >= 0 && position.compareTo(BigInteger.valueOf(list.size())) < 0 ? position.intValue() : -1;
    }

    private List<BigInteger> valuesOutside(List<Expr> list, IntervalList except) {
        List<BigInteger> kept = values(list);
        kept.removeIf(value -> isIn(value, except));
        return kept;
    }

    private List<BigInteger> values(List<Expr> list) {
        List<BigInteger> values = new ArrayList<>(list.size());
        for (Expr entry : list) {
            values.add(value(entry));
        }
        return values;
    }

    private BigInteger value(Expr defined) {
        return quantity(defined).number();
    }

    private Quantity quantity(Expr defined) {
        return Objects.requireNonNull(ExprEvaluator.quantity(defined, assignment));
    }
}
