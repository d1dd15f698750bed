package vouch.search.learning;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import vouch.search.linear.Lemma;
import vouch.search.proof.Arithmetic;
import vouch.search.proof.Derivation;
import vouch.search.proof.ProofLog;
import vouch.search.trail.EventStore;
import vouch.search.trail.Events;
import vouch.search.trail.IntStack;
import vouch.search.trail.LongStack;
import vouch.search.trail.PackedLiteral;

/** Turns conflicts into nogoods, logs how each is derived, and keeps it as a clause. */
final class Learner {
    final ConflictAnalysis analysis;
    final Lemmas lemmas;
    private final EventStore store;
    private final Atoms atoms;
    private final Activity activity;
    private final ClauseDatabase clauses;
    private final Team team;
    private final ProofLog log;
    private final int member;
    private final @Nullable Derivation[] given;
    private final IntStack clause = new IntStack();
    private int conflicts;
    private boolean usedLemma;

    Learner(EventStore store, Atoms atoms, Activity activity, ClauseDatabase clauses, Propagators propagators, Team team, int member) {
        this.store = store;
        this.atoms = atoms;
        this.activity = activity;
        this.clauses = clauses;
        this.team = team;
        this.member = member;
        log = team.log;
        given = new Derivation[propagators.size()];
        lemmas = new Lemmas(store, log, propagators.size());
        analysis = new ConflictAnalysis(store, new Antecedents(store, atoms, clauses, propagators, lemmas), this::used, this::bump);
    }

    int conflicts() {
        return conflicts;
    }

    /** Whether a sum of inequalities had a part in the last conflict. */
    boolean usedLemma() {
        return usedLemma;
    }

    /** Whether a reason is a propagator of the problem, a clause that stands for one, or the store's own. */
    boolean isGiven(int reason) {
        return reason >= 0 ? !clauses.isLearned(reason) : !lemmas.isLemma(reason);
    }

    /** Whether the problem's own propagators do what it does. */
    boolean needsNoNogood(int reason) {
        return isGiven(reason) || (reason >= 0 && clauses.isRestated(reason));
    }

    Derivation source(int reason) {
        if (!isGiven(reason)) {
            return reason >= 0 ? clauses.derivation(reason) : lemmas.derivation(reason);
        }
        int p = reason >= 0 ? clauses.propagator(reason) : Events.FIRST_PROPAGATOR - reason;
        Derivation known = given[p];
        given[p] = known == null ? Derivation.ofPropagator(p) : known;
        return Objects.requireNonNull(given[p]);
    }

    /** The store has failed. At the root there is nothing to analyse, and it returns null. */
    @Nullable Derivation analyse() {
        conflicts++;
        usedLemma = false;
        if (store.depth() == 0) {
            // The kernel repeats what happened at the root, but would not wake a verifier.
            if (store.reason() <= Events.FIRST_PROPAGATOR) {
                log.firedAtRoot(source(store.reason()));
            }
            return null;
        }
        analysis.analyse();
        return logged();
    }

    /** The literal is false. Its nogood is left in the analysis: the literal, and the decisions that make it false. */
    Derivation analyseDenial(long literal) {
        analysis.analyseDenial(literal);
        return logged();
    }

    private Derivation logged() {
        return log.learn(analysis.nogood.toArray(), steps());
    }

    Derivation[] steps() {
        Derivation[] steps = new Derivation[analysis.steps.size()];
        for (int k = 0; k < steps.length; k++) {
            steps[k] = source(analysis.steps.get(k));
        }
        return steps;
    }

    /** Writes the nogood just found as a clause, before the search jumps back. */
    void prepare(Derivation derivation) {
        LongStack nogood = analysis.nogood;
        clause.truncate(0);
        for (int k = 0; k < nogood.size(); k++) {
            boolean known = atoms.atomOf(nogood.get(k)) != Atoms.NONE;
            clause.push(atoms.literalOf(nogood.get(k)) ^ 1);
            if (!known) {
                activity.bump(clause.get(k) >> 1);
            }
        }
        if (team.wants(analysis.glue(), nogood.size())) {
            team.send(member, nogood.toArray(), analysis.glue(), derivation);
        }
    }

    /** Keeps that clause, and makes its first literal true. */
    void assertPrepared(Derivation derivation) {
        if (clause.size() > 1) {
            clauses.imply(clauses.learn(clause, derivation, analysis.glue(), conflicts), clause.get(0));
        } else {
            settle(atoms.packed(clause.get(0)), derivation);
        }
    }

    private void settle(long literal, Derivation derivation) {
        log.firedAtRoot(derivation);
        log.forget(derivation);
        store.because(Events.DECISION);
        if (literal == PackedLiteral.NONE) {
            store.fail();
        } else {
            store.impose(literal);
        }
    }

    /** At the root, takes over a nogood with its derivation. */
    private void adopt(long[] nogood, Derivation derivation, int mostGlue) {
        if (Arrays.stream(nogood).anyMatch(literal -> store.isTrue(PackedLiteral.not(literal)))) {
            log.forget(derivation);
            return;
        }
        long[] open = Arrays.stream(nogood).filter(literal -> !store.isTrue(literal)).toArray();
        if (open.length <= 1) {
            settle(open.length == 0 ? PackedLiteral.NONE : PackedLiteral.not(open[0]), derivation);
        } else {
            clause.truncate(0);
            Arrays.stream(open).forEach(literal -> clause.push(atoms.literalOf(literal) ^ 1));
            clauses.learn(clause, derivation, Math.min(open.length, mostGlue), conflicts);
        }
    }

    /** At the root, keeps for good a nogood that the steps refute. The glue says of which kind it is. */
    void keep(long[] nogood, Derivation[] steps, int glue) {
        if (!store.failed()) {
            adopt(nogood, log.learn(nogood, steps), glue);
        }
    }

    /** At the root, takes over what the rest of the team has sent. */
    void receive() {
        while (!store.failed()) {
            Team.SharedNogood shared = team.receive(member);
            if (shared == null) {
                return;
            }
            adopt(shared.literals(), shared.derivation(), shared.glue() + 1);
        }
    }

    /** What a lemma shows at the root stays, so it is logged at once, and is of use to the whole team. */
    void apply(Lemma lemma) {
        if (store.depth() > 0) {
            lemmas.apply(lemma);
        } else if (!store.failed()) {
            long[] nogood = Lemmas.nogoodOf(lemma, lemma.premises());
            Derivation derivation = log.learn(nogood, lemma.sources(), Arithmetic.refuting(lemma.summands()));
            team.send(member, nogood, 1, derivation);
            settle(lemma.literal(), derivation);
        }
    }

    private void used(int reason) {
        usedLemma |= lemmas.isLemma(reason);
        if (reason >= 0) {
            clauses.used(reason, conflicts);
        }
    }

    private void bump(long literal) {
        int atom = atoms.atomOf(literal);
        if (atom != Atoms.NONE) {
            activity.bump(atom);
        }
    }
}
