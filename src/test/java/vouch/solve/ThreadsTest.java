package vouch.solve;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import vouch.format.Verification;
import vouch.model.Constraints;
import vouch.model.Expr;
import vouch.model.Model;
import vouch.model.Var;
import vouch.solve.copy.Draws;
import vouch.solve.copy.RandomModels;

/** Several threads give the answers of one, and end together. {@code -Dvouch.draws=N} tries more cases. */
@Timeout(300)
class ThreadsTest {
    private static final int DRAWS = Integer.getInteger("vouch.draws", 120);

    private static long living() {
        return Thread.getAllStackTraces().keySet().stream().filter(thread -> thread.getName().matches("vouch-\\d+")).count();
    }

    /** A Golomb ruler that no test waits for. */
    private static Model ruler() {
        Model model = new Model();
        Var[] marks = model.intVars("m", 14, 0, 400);
        List<Expr> gaps = new ArrayList<>();
        for (int j = 1; j < marks.length; j++) {
            model.post(marks[j - 1].lt(marks[j]));
            for (int i = 0; i < j; i++) {
                gaps.add(marks[j].minus(marks[i]));
            }
        }
        return model.post(Constraints.allDifferent(gaps.toArray(Expr[]::new))).minimize(marks[marks.length - 1]);
    }

    @Test
    void eachOptimumStandsAndItsCertificateIsVerified(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("certificate");
        for (int seed = 0; seed < DRAWS; seed++) {
            Model model = seed % 2 == 0 ? LinearModels.draw(seed / 2) : LearningTest.small(seed);
            Solver solver = LearningTest.frantic(model).threads(2 + seed % 3);
            boolean certified = seed % 3 > 0 && !CertificateTest.runsJava(model);
            Result result = assertDoesNotThrow((certified ? solver.certificate(file) : solver)::solve, "seed " + seed);
            RelaxationTest.assertUnbeaten(model, result, seed);
            assertTrue(!certified || Verification.of(model, file).isVerified(), "seed " + seed);
        }
        assertEquals(0, living());
    }

    @Test
    void thePartsOfACountAddUp() {
        for (RandomModels.Kind kind : RandomModels.Kind.values()) {
            for (int seed = 0; seed < DRAWS / 30; seed++) {
                Model model = PipelineTest.model(kind, new Draws(new Random(17L * seed + kind.ordinal())));
                if (seed % 2 == 1) {
                    model.setOutputs(model.variables().subList(model.variables().size() / 2, model.variables().size()));
                }
                Result one = new Solver(model).count();
                Result three = new Solver(model).threads(3).count();
                assertEquals(List.of(one.status(), one.count(), true), List.of(three.status(), three.count(), three.isCountExact()));
                for (Solver.Preprocessing step : Solver.Preprocessing.values()) {
                    assertEquals(one.count(), new Solver(model).preprocess(step).threads(2).count().count(), step + " " + kind);
                }
            }
        }
    }

    @Test
    void aLimitStopsEveryThreadAndKeepsWhatWasFound() {
        Run run = new Solver(ruler()).threads(3).start(Goal.BEST);
        assertTrue(run.next().isPresent());
        assertEquals(0, living());
        CompletableFuture.runAsync(run::cancel, CompletableFuture.delayedExecutor(200, TimeUnit.MILLISECONDS));
        assertEquals(Status.SATISFIABLE, run.finish().status());
        Result count = new Solver(ruler()).threads(3).timeLimit(Duration.ofMillis(300)).count();
        assertFalse(count.isCountExact());
        assertEquals(0, living());
    }

    /** The command prints what it can read at its time limit, and does not wait for the threads. */
    @Test
    void aCountUnderWayShowsHowFarItHasCome() throws InterruptedException {
        Run run = new Solver(ruler()).threads(2).start(Goal.COUNT);
        CompletableFuture<Result> finished = CompletableFuture.supplyAsync(run::finish);
        while (run.result().count().intValueExact() < 1000 && !finished.isDone()) {
            Thread.sleep(10);
        }
        Result sofar = run.result();
        run.cancel();
        assertTrue(sofar.count().intValueExact() >= 1000 && sofar.statistics().nodes() >= 1000 && !sofar.isCountExact(), sofar::toString);
        assertTrue(finished.join().count().compareTo(sofar.count()) >= 0);
    }

    @Test
    void aThreadThatRunsOutOfMemoryDoesNotTakeTheBestSolutionWithIt() {
        Model model = ruler();
        AtomicBoolean armed = new AtomicBoolean();
        Thread own = Thread.currentThread();
        model.post(Constraints.predicate(values -> {
            if (armed.get() && Thread.currentThread() != own) {
                throw new OutOfMemoryError("planted");
            }
            return true;
        }, model.variables().subList(0, 6).toArray(Var[]::new)));
        Run run = new Solver(model).threads(2).start(Goal.BEST);
        assertTrue(run.next().isPresent());
        armed.set(true);
        assertThrows(OutOfMemoryError.class, run::finish);
        assertEquals(Status.SATISFIABLE, run.result().status());
        assertEquals(0, living());
    }

    @Test
    void aNumberOfThreadsThatMakesNoSenseIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> new Solver(new Model()).threads(0));
        assertThrows(IllegalArgumentException.class, () -> new Solver(new Model()).threads(Solver.MOST_THREADS + 1));
    }
}
