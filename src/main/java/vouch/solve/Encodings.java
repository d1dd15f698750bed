package vouch.solve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import vouch.domain.Domain;
import vouch.domain.IntervalList;
import vouch.model.Constraint;
import vouch.model.LimitException;
import vouch.model.Model;
import vouch.model.Var;
import vouch.solve.copy.NetworkCopy;
import vouch.textbook.binary.AllowedPairs;
import vouch.textbook.binary.BinaryNetwork;
import vouch.textbook.binary.Link;
import vouch.textbook.normal.NormalNetwork;
import vouch.textbook.normal.Normaliser;

/** The reference solver's binary encodings as models, for other solvers to read. */
public final class Encodings {
    /** Two tables are joined by trying each pair of their rows. */
    private static final long MOST_PAIRS_TRIED = 1L << 32;

    private final Model source;
    private final Model binary;
    private final Set<String> names = new HashSet<>();
    private long rows;
    private long pairsTried;

    private Encodings(Model source, boolean dual) {
        this.source = source;
        binary = dual ? new Model() : source.withSameVariables();
        source.variables().forEach(variable -> names.add(variable.name()));
    }

    /**
     * A model of binary tables that has one solution for each solution of the given one. The hidden and the double encoding keep the
     * model's variables, first and in order, along with its objective and outputs. The dual has one variable for each table, followed by
     * the model's variables that are in no table.
     *
     * @throws LimitException if a table is too large, or the encoding cannot say what the model says
     */
    public static Model binary(Model model, Solver.Encoding encoding) {
        if (!model.inventedBounds().isEmpty()) {
            throw new LimitException("variable " + model.inventedBounds().get(0) + " has no bounds, so its tables have no end");
        }
        boolean dual = encoding == Solver.Encoding.DUAL;
        if (dual && model.objective().isPresent()) {
            throw new LimitException("the dual encoding drops the variables that the objective needs; the hidden and the double keep them");
        }
        ReferenceLimits limits = new ReferenceLimits(model, new Stopwatch(Long.MAX_VALUE));
        NormalNetwork normal = ReferenceSearch.normalise(NetworkCopy.of(model).network(), limits);
        return new Encodings(model, dual).build(normal, ReferenceSearch.encode(normal, encoding, limits).binary(), dual);
    }

    private Model build(NormalNetwork normal, BinaryNetwork network, boolean dual) {
        boolean[] free = normal.free();
        int kept = dual ? 0 : free.length;
        for (int x = 0; x < network.domains.length; x++) {
            // The search pins a free variable to one value. Here it gets all of them back.
            Domain domain = x < kept && free[x] ? normal.domains[x] : network.domains[x];
            if (x < binary.variables().size()) {
                binary.setDomain(binary.variables().get(x), IntervalList.copyOf(domain));
            } else {
                binary.intVar(x < kept ? nameOf(x) : freshName("h" + (x - kept + 1)), IntervalList.copyOf(domain));
            }
        }
        for (int x = kept; x < free.length; x++) {
            if (free[x]) {
                binary.intVar(nameOf(x), IntervalList.copyOf(normal.domains[x]));
            }
        }
        for (Link[] group : network.groups) {
            for (Link link : group) {
                Var left = binary.variables().get(link.leftVariable());
                Var right = binary.variables().get(link.rightVariable());
                binary.post(new Constraint.Table(List.of(left, right), pairs(link, binary.domain(left), binary.domain(right)), true));
            }
        }
        if (!dual) {
            source.objective().ifPresent(binary::optimize);
            binary.setOutputs(source.outputs().size() < source.variables().size() ? source.outputs() : binary.variables());
        }
        return binary;
    }

    private String nameOf(int x) {
        return x < source.variables().size() ? source.variables().get(x).name() : freshName("constant" + x);
    }

    private String freshName(String wish) {
        return names.add(wish) ? wish : freshName(wish + "_");
    }

    private long[][] pairs(Link link, Domain left, Domain right) {
        List<long[]> pairs = new ArrayList<>();
        if (link instanceof AllowedPairs listed) {
            for (long key : listed.keys) {
                add(pairs, key >> Integer.SIZE, (key & 0xFFFF_FFFFL) + Integer.MIN_VALUE);
            }
        } else if (link.isFunctional()) {
            for (int v : left.values()) {
                add(pairs, v, link.image(v));
            }
        } else {
            pairsTried += left.size() * right.size();
            requireRoom();
            int[] rightValues = right.values();
            for (int v : left.values()) {
                for (int w : rightValues) {
                    if (link.allows(v, w)) {
                        add(pairs, v, w);
                    }
                }
            }
        }
        return pairs.toArray(new long[0][]);
    }

    private void add(List<long[]> pairs, long v, long w) {
        if (w != Link.NO_IMAGE) {
            rows++;
            requireRoom();
            pairs.add(new long[] {v, w});
        }
    }

    private void requireRoom() {
        if (rows > Normaliser.MAX_TOTAL_ROWS || pairsTried > MOST_PAIRS_TRIED) {
            throw new LimitException("the binary network is too large to write out: the limit is " + Normaliser.MAX_TOTAL_ROWS
                    + " rows, chosen from " + MOST_PAIRS_TRIED + " pairs");
        }
    }
}
