package vouch.audit.check;

import static vouch.audit.check.Verdict.Kind.FALSE_UNSAT;
import static vouch.audit.check.Verdict.Kind.INVALID_SOLUTION;
import static vouch.audit.check.Verdict.Kind.LOST_SOLUTION;
import static vouch.audit.check.Verdict.Kind.REPEATED_SOLUTION;
import static vouch.audit.check.Verdict.Kind.WRONG_COUNT;
import static vouch.audit.check.Verdict.Kind.WRONG_OPTIMUM;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vouch.audit.check.Claim.Printed;
import vouch.audit.check.Claim.Search;
import vouch.audit.check.Claim.Status;
import vouch.format.Format;
import vouch.format.Instance;
import vouch.model.Model;
import vouch.model.Var;

/** Decides whether a claim is true. What the evaluator can settle comes first, so a wrong solution is named however hard the instance. */
public final class Checker {
    private static final Pattern COST = Pattern.compile("cost=['\"](-?\\d{1,9999})['\"]");

    private final Instance instance;
    private final Model model;
    private final Claim claim;
    private final Knowledge knowledge;
    private final SolutionCheck check;
    private final List<int[]> accepted = new ArrayList<>();
    private final List<String> confirmed = new ArrayList<>();

    public Checker(Instance instance, Claim claim, Knowledge knowledge) {
        this.instance = instance;
        this.model = instance.model();
        this.claim = claim;
        this.knowledge = knowledge;
        this.check = new SolutionCheck(instance, knowledge);
    }

    /** The printed solutions that have passed so far, with a value for every variable. */
    public List<int[]> accepted() {
        return accepted;
    }

    /** Call once. */
    public Verdict verdict() {
        if (!claim.answers() && (claim.objective() == null || model.objective().isEmpty())) {
            return new Verdict(claim.status() == Status.UNSUPPORTED ? Verdict.Kind.UNSUPPORTED : Verdict.Kind.NO_ANSWER,
                    "the output claims nothing");
        }
        try {
            return solutions().or(this::existence).or(this::optimum).or(this::enumeration)
                    .orElseGet(() -> new Verdict(Verdict.Kind.RIGHT, String.join("; ", confirmed)));
        } catch (Knowledge.Undecided undecided) {
            confirmed.add((confirmed.isEmpty() ? "not" : "the rest is not") + " decided: " + undecided.getMessage());
            return new Verdict(Verdict.Kind.UNDECIDED, String.join("; ", confirmed));
        }
    }

    private static Optional<Verdict> fault(Verdict.Kind kind, String detail, int @Nullable [] counterexample) {
        return Optional.of(new Verdict(kind, detail, counterexample, null));
    }

    private Optional<Verdict> solutions() {
        for (Printed printed : claim.solutions()) {
            Interrupts.check();
            try {
                accepted.add(check.completed(printed.text()));
            } catch (SolutionCheck.Invalid invalid) {
                return fault(INVALID_SOLUTION, place(printed) + " is invalid: " + invalid.getMessage(), null);
            }
            Matcher cost = COST.matcher(printed.text());
            if (model.objective().isPresent() && cost.find() && !new BigInteger(cost.group(1)).equals(lastCost())) {
                return fault(WRONG_OPTIMUM, place(printed) + " has the objective " + lastCost() + ", not " + cost.group(1), null);
            }
        }
        if (!accepted.isEmpty()) {
            confirmed.add(accepted.size() == 1 ? "the solution is valid" : "all " + accepted.size() + " solutions are valid");
        }
        return Optional.empty();
    }

    private static String place(Printed printed) {
        return "the solution on line " + printed.line() + " of the output";
    }

    private BigInteger lastCost() {
        return Models.cost(model, accepted.get(accepted.size() - 1));
    }

    private Optional<Verdict> existence() {
        boolean denied = claim.states(Status.UNSATISFIABLE);
        boolean asserted = claim.affirms();
        if (!denied && !(asserted && accepted.isEmpty())) {
            return Optional.empty();
        }
        Optional<int[]> solution = accepted.stream().findFirst().or(() -> knowledge.search(Map.of(), any -> true));
        if (denied && solution.isPresent()) {
            return fault(FALSE_UNSAT, "the output says that there is no solution, but this is one: " + shown(solution.get()),
                    solution.get());
        }
        if (asserted && solution.isEmpty()) {
            return fault(INVALID_SOLUTION, "the output says that there is a solution, but there is none", null);
        }
        confirmed.add(denied ? "there is no solution" : "there is a solution, though none is printed");
        return Optional.empty();
    }

    private String shown(int[] solution) {
        return check.shown(model.outputs(), solution);
    }

    private Optional<Verdict> optimum() {
        BigInteger announced = claim.objective();
        if (model.objective().isEmpty() || (accepted.isEmpty() && announced == null)) {
            return Optional.empty();
        }
        BigInteger value = accepted.isEmpty() && announced != null ? announced : costOfLast(announced);
        // A solver that is stopped may have announced a solution that it had no time to print.
        if (announced != null && !announced.equals(value) && claim.status() != Status.SILENT) {
            return fault(WRONG_OPTIMUM, "the last objective announced is " + announced + ", but the last solution has " + value, null);
        }
        if (accepted.isEmpty() && knowledge.search(Map.of(), s -> !Models.isBetter(model, value, Models.cost(model, s))).isEmpty()) {
            return fault(WRONG_OPTIMUM, "no solution reaches the objective " + value, null);
        }
        if (claim.states(Status.OPTIMUM)) {
            Optional<int[]> better = better(Map.of(), value);
            if (better.isPresent()) {
                return fault(WRONG_OPTIMUM, "the output says that " + value + " is optimal, but this solution reaches "
                        + Models.cost(model, better.get()) + ": " + shown(better.get()), better.get());
            }
            confirmed.add("the optimum is " + value);
        } else if (accepted.isEmpty()) {
            confirmed.add("a solution reaches the objective " + value);
        }
        return Optional.empty();
    }

    /** The objective may not be printed. The solver then has the benefit of the doubt: what it announced if that can be, else the best. */
    private BigInteger costOfLast(@Nullable BigInteger announced) {
        BigInteger cost = lastCost();
        Map<Var, Integer> given = check.given(claim.solutions().get(accepted.size() - 1).text());
        List<Var> unprinted = Models.scope(model.objective().orElseThrow().terms()).stream().filter(v -> !given.containsKey(v)).toList();
        if (unprinted.isEmpty()) {
            return cost;
        }
        if (announced != null) {
            // Only FlatZinc hides variables, and its objective is one variable.
            Map<Var, Integer> pinned = new HashMap<>(given);
            pinned.put(unprinted.get(0), announced.intValue());
            if (knowledge.search(pinned, solution -> Models.cost(model, solution).equals(announced)).isPresent()) {
                return announced;
            }
        }
        for (Optional<int[]> next = better(given, cost); next.isPresent(); next = better(given, cost)) {
            cost = Models.cost(model, next.get());
        }
        return cost;
    }

    private Optional<int[]> better(Map<Var, Integer> fixed, BigInteger than) {
        return knowledge.search(fixed, solution -> Models.isBetter(model, Models.cost(model, solution), than));
    }

    private Optional<Verdict> enumeration() {
        if (model.objective().isPresent()) {
            // Beside solutions or objectives, a count is of the improvements.
            return accepted.isEmpty() && claim.objective() == null ? count(0) : Optional.empty();
        }
        Set<List<Integer>> seen = new HashSet<>();
        Optional<Verdict> repeat = firstRepeat(seen);
        if (claim.search() != Search.COMPLETE) {
            // Printing the one answer twice is only a habit.
            boolean lists = accepted.size() > 2 || instance.format() == Format.FLATZINC;
            return repeat.filter(unused -> lists).or(() -> count(seen.size()));
        }
        // A repeat that a reading explains must not hide a loss.
        return repeat.filter(verdict -> verdict.reading() == null).or(() -> listsAll() ? lost(seen) : Optional.empty()).or(() -> repeat)
                .or(() -> count(seen.size()));
    }

    /** Adds the output of each solution to {@code seen}. */
    private Optional<Verdict> firstRepeat(Set<List<Integer>> seen) {
        Optional<Verdict> repeat = Optional.empty();
        for (int i = 0; i < accepted.size(); i++) {
            if (!seen.add(Models.output(model, accepted.get(i))) && repeat.isEmpty()) {
                repeat = fault(REPEATED_SOLUTION, place(claim.solutions().get(i)) + " was printed before: " + shown(accepted.get(i)), null)
                        .map(verdict -> verdict.under(model.outputs().size() < model.variables().size() ? Readings.HIDDEN : null));
            }
        }
        return repeat;
    }

    /** Whether a complete search offers its solutions as all there are. Beside a greater count, a single one is only a sample. */
    private boolean listsAll() {
        BigInteger count = claim.count();
        if (count == null) {
            return !claim.states(Status.UNSATISFIABLE);
        }
        return accepted.size() > 1 || (accepted.size() == 1 && count.equals(BigInteger.ONE));
    }

    private Optional<Verdict> count(int printed) {
        BigInteger count = claim.count();
        if (count == null) {
            return Optional.empty();
        }
        return switch (claim.search()) {
            case COMPLETE -> exactly(count);
            case CUT_SHORT -> atLeast(count, Math.max(printed, claim.affirms() ? 1 : 0));
            case UNSTATED -> Optional.empty();
        };
    }

    private Optional<Verdict> atLeast(BigInteger count, int known) {
        if (count.compareTo(BigInteger.valueOf(known)) <= 0) {
            return Optional.empty();
        }
        BigInteger met = knowledge.countUpTo(count);
        if (!met.equals(count)) {
            return fault(WRONG_COUNT, "the output counts at least " + count + " solutions, but there are " + met, null);
        }
        confirmed.add("there are at least " + count + " solutions");
        return Optional.empty();
    }

    /** Looks first for a loss that no view of unconstrained variables can explain. */
    private Optional<Verdict> lost(Set<List<Integer>> seen) {
        Map<Var, Integer> free = check.unconstrained();
        Set<List<Integer>> seenButForFree = new HashSet<>();
        for (int[] solution : accepted) {
            int[] pinned = solution.clone();
            free.forEach((variable, value) -> pinned[variable.index()] = value);
            seenButForFree.add(Models.output(model, pinned));
        }
        Optional<int[]> plain = knowledge.search(free, solution -> !seenButForFree.contains(Models.output(model, solution)));
        Optional<int[]> lost = plain.isPresent() || free.isEmpty() ? plain
                : knowledge.search(Map.of(), solution -> !seen.contains(Models.output(model, solution)));
        if (lost.isEmpty()) {
            confirmed.add("there is no other");
        }
        return lost.map(solution -> new Verdict(LOST_SOLUTION, "the output lists " + seen.size() + " as all the solutions, but lacks this: "
                + shown(solution), solution, plain.isEmpty() ? Readings.UNCONSTRAINED : null));
    }

    private Optional<Verdict> exactly(BigInteger count) {
        BigInteger truth = knowledge.count();
        if (truth.equals(count)) {
            confirmed.add("the count is " + count);
            return Optional.empty();
        }
        BigInteger withFree = check.unconstrained().keySet().stream().filter(Set.copyOf(model.outputs())::contains)
                .map(variable -> BigInteger.valueOf(model.domain(variable).size())).reduce(count, BigInteger::multiply);
        return fault(WRONG_COUNT, "the output counts " + count + " solutions, but there are " + truth, null)
                .map(verdict -> verdict.under(withFree.equals(truth) ? Readings.UNCONSTRAINED : null));
    }
}
