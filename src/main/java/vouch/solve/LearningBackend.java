package vouch.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vouch.engine.FaultError;
import vouch.engine.Schedule;
import vouch.kernel.Kernel;
import vouch.kernel.Part;
import vouch.search.finder.StandardFinders;
import vouch.search.learning.Guidance;
import vouch.search.learning.LearningSearch;
import vouch.search.learning.Team;
import vouch.search.learning.Tuning;
import vouch.search.proof.Replay;

/**
 * The learning search at work on a model, or a team of them with a thread each. They are believed in nothing, and all that they find
 * goes through one {@link Judge}.
 */
final class LearningBackend implements Backend {
    private record Member(LearningSearch search, StandardFinders finders) {
    }

    private final Task task;
    private final FastProblem problem;
    private final Judge judge;
    private final Tuning tuning;
    private final Replay replay;
    private final Team team;
    private final Crew crew;
    private final Member[] members;
    private final @Nullable Certifier certifier;
    private @Nullable Kernel kernel;
    private Team.@Nullable Incumbent latest;

    LearningBackend(FastProblem problem, Guidance guidance) {
        this.problem = problem;
        task = problem.task;
        Options options = task.options();
        judge = new Judge(problem);
        tuning = options.threads() == 1 ? options.tuning() : options.tuning().persistent();
        certifier = options.certificate() == null ? null : new Certifier(task, options.certificate());
        // A kernel that is stopped in the middle of a check could certify nothing.
        replay = new Replay(this::openKernel, certifier == null ? task.stopwatch().poller() : () -> { }, options.tuning().exactSteps());
        members = new Member[options.threads()];
        team = new Team(replay, tuning, members.length);
        crew = new Crew(task.stopwatch());
        crew.run(members.length, k -> members[k] = member(guidance.forMember(k)));
        crew.rethrow();
        if (task.optimises()) {
            replay.afterEachCheck(() -> task.bounds().accept(judge));
            members[0].search().keepBoundFresh();
        }
    }

    private StandardFinders finders() {
        // Plain DRCP has no rule for edge finding.
        boolean plain = certifier != null && tuning.sumsAfter() > 0;
        return StandardFinders.forLearning(Directions.isFree(task)).filtered(!plain);
    }

    private Member member(Guidance guidance) {
        StandardFinders finders = finders();
        return new Member(Faults.explaining(task.model(), finders.origins()::current,
                () -> new LearningSearch(problem.network, problem.objective, finders, guidance, team, task.stopwatch().poller())), finders);
    }

    private Kernel openKernel(Schedule schedule) {
        StandardFinders own = finders().forKernel();
        return judge.open(own, schedule, (opened, propagators) -> {
            kernel = opened;
            if (certifier != null) {
                replay.tell(certifier.follow(opened, own, problem.layout.places, propagators));
            }
        });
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
            confirm(Arrays.copyOf(Objects.requireNonNull(latest).values(), problem.network.domains.length));
            return true;
        }
        crew.rethrow();
        if (!gaveWay() && (kernel == null || !kernel.isRefuted())) {
            throw new ContradictionException("the search ended, but the kernel has not been shown that it is over");
        }
        return false;
    }

    /** The flat problem is exact where the network's own check gives up. So it is searched, with each variable held to its value. */
    private void confirm(int[] values) {
        if (judge.confirms(values)) {
            return;
        }
        Part point = new Part();
        for (int x = 0; x < values.length; x++) {
            point = new Part(point, x, values[x], false);
            point = values[x] == Integer.MIN_VALUE ? point : new Part(point, x, values[x] - 1, true);
        }
        DepthFirstBackend exact = new DepthFirstBackend(problem, () -> { }, point);
        ContradictionException.unless(exact.advance(), "the search found values that proved code refuses as a solution");
        judge.confirm(exact.authority());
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

    /** A thread that has failed may have left the kernel in the middle of a check, where it gives no answer. */
    @Override
    public Authority authority() {
        if (crew.hasFailed()) {
            judge.dismissKernel();
        }
        return judge;
    }

    @Override
    public Optional<BitSet> usedConstraints() {
        return kernel == null ? Optional.empty() : Optional.of(members[0].finders().origins().constraintsWith(replay::wasUsed));
    }

    @Override
    public Effort effort() {
        return Arrays.stream(members).map(Member::search)
                .map(search -> new Effort(search.nodes(), search.conflicts(), search.restarts(), search.propagations(), 0))
                .reduce(new Effort(0, 0, 0, 0, replay.nanos()), Effort::plus);
    }
}
