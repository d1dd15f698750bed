package vouch.domain;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The four representations on the calls that the reference solver makes. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgs = {"-XX:+UseSerialGC", "-Xms256m", "-Xmn32m"})
@Warmup(iterations = 3, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 100, timeUnit = TimeUnit.MILLISECONDS)
@State(Scope.Thread)
public class DomainBenchmark {
    private static final int PROBES = 1024;

    /** How many values lie between the bounds, and how likely each is to be a member. */
    public enum Shape {
        SMALL(32, 0.5), RANGE(20_000, 1), SCATTERED(20_000, 0.5);

        private final int span;
        private final double density;

        Shape(int span, double density) {
            this.span = span;
            this.density = density;
        }
    }

    @Param
    public Shape shape;

    @Param
    public Representation stored;

    private Domain domain;
    private int[] probes;
    private int[] members;
    private int[] kept;
    private int turn;

    @Setup
    public void draw() {
        Random random = new Random(1);
        int[] values = IntStream.range(0, shape.span).filter(value -> random.nextDouble() < shape.density).toArray();
        domain = stored.convert(IntervalList.of(values));
        probes = random.ints(PROBES, 0, shape.span).toArray();
        members = random.ints(PROBES, 0, values.length).map(index -> values[index]).toArray();
        kept = IntStream.of(values).filter(value -> random.nextDouble() < 0.9).toArray();
    }

    @Benchmark
    public boolean contains() {
        return domain.contains(probes[turn++ & (PROBES - 1)]);
    }

    @Benchmark
    public Domain remove() {
        return domain.remove(members[turn++ & (PROBES - 1)]);
    }

    @Benchmark
    public Domain retain() {
        return domain.retain(kept, kept.length);
    }

    @Benchmark
    public int[] values() {
        return domain.values();
    }
}
