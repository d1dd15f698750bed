package vouch.solve;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import vouch.engine.FaultError;
import vouch.engine.Schedule;
import vouch.engine.TrailedStore;
import vouch.flat.FlatProblem;
import vouch.flat.Flattening;
import vouch.kernel.Conclusion;
import vouch.kernel.Kernel;
import vouch.search.finder.StandardFinders;
import vouch.search.learning.Guidance;
import vouch.search.learning.LearningSearch;
import vouch.search.learning.Team;
import vouch.search.proof.Replay;
import vouch.solve.certificate.ProofWriter;

/**
 * The learning search at work on a model, or a team of them with a thread each. They are believed in nothing: that there is no further
 * solution, only their one kernel can say.
 */
final class LearningBackend implements Backend {
    private record Member(LearningSearch search, StandardFinders finders) {
    }

    private final Task task;
    private final FastProblem problem;
    private final Replay replay;
    private final Team team;
    private final Crew crew;
    private final Member[] members;
    private final @Nullable Certifier certifier;
    private @Nullable Kernel kernel;
    private Team.@Nullable Incumbent latest;
    private long count;

    LearningBackend(Task task, FastProblem problem, Guidance guidance) {
        this.task = task;
        this.problem = problem;
        Options options = task.options();
        task.steps().took("the kernel", Flattening.class, Kernel.class);
        certifier = options.certificate() == null ? null : new Certifier(task, options.certificate());
        // A kernel that is stopped in the middle of a check could certify nothing.
        replay = new Replay(this::openKernel, certifier == null ? task.stopwatch().poller() : () -> { }, options.tuning().exactSteps());
        members = new Member[options.threads()];
        team = new Team(replay, members.length == 1 ? options.tuning() : options.tuning().persistent(), members.length);
        crew = new Crew(task.stopwatch());
        crew.run(members.length, k -> members[k] = member(k == 0 ? problem : problem.copy(task), guidance.forMember(k)));
        crew.rethrow();
        if (task.optimises()) {
            replay.afterEachCheck(() -> bound().ifPresent(task.bound()::raise));
            members[0].search().keepBoundFresh();
        }
    }

    private StandardFinders finders() {
        // Plain DRCP has no rule for edge finding.
        boolean plain = certifier != null && ProofWriter.conflictsWithoutSums(task.model(), false) > 0;
        return StandardFinders.forLearning(task.options().freeSearch() || problem.phases().isEmpty()).filtered(!plain);
    }

    private Member member(FastProblem own, Guidance guidance) {
        StandardFinders finders = finders();
        return new Member(Faults.explaining(task.model(), finders.origins()::current,
                () -> new LearningSearch(own.network(), own.objective(), finders, guidance, team, task.stopwatch().poller())), finders);
    }

    /** The kernel gets a flat problem of its own, which no search ever sees. */
    private Kernel openKernel(Schedule schedule) {
        StandardFinders own = finders().forKernel();
        FastProblem copy = members.length == 1 ? problem : problem.copy(task);
        FlatProblem flat = Flattening.into(TrailedStore.create(), copy.network(), copy.objective(), own);
        kernel = Kernel.of(flat.store, flat.propagation, flat.cost, schedule);
        if (certifier != null) {
            replay.tell(certifier.follow(kernel, own, problem.layout().places(), flat.propagation.size()));
        }
        return kernel;
    }

    /** It also returns false if the search {@linkplain #gaveWay gave way}. The conclusion then claims nothing. */
    @Override
    public boolean advance() {
        crew.rethrow();
        team.pause(false);
        crew.run(members.length, k -> seek(members[k]));
        // A solution comes before the failure of another thread.
        if (team.incumbent() != latest) {
            latest = team.incumbent();
            count++;
            return true;
        }
        crew.rethrow();
        if (!gaveWay() && (kernel == null || !kernel.isRefuted())) {
            throw new ContradictionException("the search ended, but the kernel has not been shown that it is over");
        }
        return false;
    }

    private void seek(Member member) {
        Faults.explaining(task.model(), () -> member.finders().origins().constraintOf(member.search().running()),
                () -> Optional.ofNullable(member.search().next()));
        team.pause(true);
    }

    @Override
    public void ended() {
        if (certifier == null) {
            return;
        }
        try {
            if (kernel == null || !kernel.isRefuted()) {
                team.showRoot();
            }
            Team.Incumbent best = team.incumbent();
            certifier.write(Objects.requireNonNull(kernel), best == null ? null : best.values());
        } catch (Replay.RefusedException refusal) {
            throw new ContradictionException(String.valueOf(refusal.getMessage()));
        } catch (FaultError fault) {
            throw Faults.explain(fault, task.model(), -1);
        }
    }

    boolean gaveWay() {
        return members[0].search().gaveWay();
    }

    @Override
    public int[] solution() {
        return problem.layout().assignment(Objects.requireNonNull(latest).values());
    }

    /** What the search says that the solution just found costs. */
    long cost() {
        return Objects.requireNonNull(latest).cost();
    }

    /** A thread that has failed may have left the kernel in the middle of a check. */
    @Override
    public Conclusion conclusion() {
        return kernel == null || crew.hasFailed() ? Conclusion.of(count, false, true) : kernel.conclusion(count);
    }

    @Override
    public OptionalLong bound() {
        return kernel == null ? OptionalLong.empty() : OptionalLong.of(kernel.bound());
    }

    @Override
    public Optional<BitSet> usedConstraints() {
        return kernel == null ? Optional.empty() : Optional.of(members[0].finders().origins().constraintsWith(replay::wasUsed));
    }

    @Override
    public BigInteger weight() {
        return BigInteger.ONE;
    }

    @Override
    public Effort effort() {
        return Arrays.stream(members).map(Member::search)
                .map(search -> new Effort(search.nodes(), search.conflicts(), search.restarts(), search.propagations(), 0))
                .reduce(new Effort(0, 0, 0, 0, replay.nanos()), Effort::plus);
    }
}
