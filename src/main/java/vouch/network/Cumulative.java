package vouch.network;

/**
 * At no time do the heights of the running tasks add up to more than the limit. A task runs at t if
 * {@code origin <= t < origin + length}. All operands are defined.
 */
public final class Cumulative implements Constraint {
    public final Expression[] origins;
    public final Expression[] lengths;
    public final Expression[] heights;
    public final Expression limit;

    /** The {@link Series} of the values of the origins. */
    //@ public ghost \bigint starts;

    /** The {@link Series} of the values of the lengths. */
    //@ public ghost \bigint durations;

    /** The {@link Series} of the values of the heights. */
    //@ public ghost \bigint demands;

    //@ public ghost boolean tasksDefined;

    /** What the first k tasks use at time t. */
    /*@ public normal_behavior
      @   ensures k <= 0 ==> \result == 0;
      @   ensures k > 0 ==> \result == load(starts, durations, demands, t, k - 1)
      @       + (0 <= t - Series.item(starts, k - 1) < Series.item(durations, k - 1) ? Series.item(demands, k - 1) : 0);
      @ public model static pure helper heap_free \bigint load(\bigint starts, \bigint durations, \bigint demands, \bigint t, int k);
      @*/

    /*@ public invariant \forall int i; 0 <= i && i < origins.length; origins[i] != null;
      @ public invariant \forall int i; 0 <= i && i < lengths.length; lengths[i] != null;
      @ public invariant \forall int i; 0 <= i && i < heights.length; heights[i] != null;
      @ public invariant origins.length == lengths.length && origins.length == heights.length;
      @ public invariant \forall int i; 0 <= i && i < origins.length; Series.item(starts, i) == origins[i].value;
      @ public invariant \forall int i; 0 <= i && i < lengths.length; Series.item(durations, i) == lengths[i].value;
      @ public invariant \forall int i; 0 <= i && i < heights.length; Series.item(demands, i) == heights[i].value;
      @ public invariant tasksDefined <==> Operands.defined(origins) && Operands.defined(lengths) && Operands.defined(heights);
      @ public invariant holds <==> tasksDefined && limit.defined
      @     && (\forall \bigint t; ; load(starts, durations, demands, t, origins.length) <= limit.value);
      @*/

    /*@ public normal_behavior
      @   requires \forall int i; 0 <= i && i < origins.length; origins[i] != null;
      @   requires \forall int i; 0 <= i && i < lengths.length; lengths[i] != null;
      @   requires \forall int i; 0 <= i && i < heights.length; heights[i] != null;
      @   requires origins.length == lengths.length && origins.length == heights.length;
      @   ensures this.origins == origins && this.lengths == lengths && this.heights == heights && this.limit == limit;
      @ pure
      @*/
    public Cumulative(Expression[] origins, Expression[] lengths, Expression[] heights, Expression limit) {
        this.origins = origins;
        this.lengths = lengths;
        this.heights = heights;
        this.limit = limit;
        //@ set starts = Series.ofValues(origins);
        //@ set durations = Series.ofValues(lengths);
        //@ set demands = Series.ofValues(heights);
        //@ set tasksDefined = Operands.defined(origins) && Operands.defined(lengths) && Operands.defined(heights);
        /*@ set holds = tasksDefined && limit.defined
          @     && (\forall \bigint t; ; load(starts, durations, demands, t, origins.length) <= limit.value);
          @*/
    }

    @Override
    public int[] scope() {
        return Scopes.join(Scopes.join(Scopes.of(origins), Scopes.of(lengths)), Scopes.join(Scopes.of(heights), limit.scope()));
    }

    @Override
    public int check(Assignment values) {
        long most = limit.evaluate(values);
        int ready = Verdict.and(Verdict.and(Verdict.defined(most), Operands.checkDefined(origins, values)),
                Verdict.and(Operands.checkDefined(lengths, values), Operands.checkDefined(heights, values)));
        if (ready == FAILS || most == Expression.UNKNOWN) {
            return ready;
        }
        return overloadsAStart(most, values) ? FAILS : Verdict.and(ready, sweep(most, values));
    }

    /** Finds most failures before every task is placed. */
    /*@ private normal_behavior
      @   ensures values.agrees && tasksDefined && \result
      @       ==> (\exists \bigint t; ; load(starts, durations, demands, t, origins.length) > most);
      @ pure
      @*/
    private boolean overloadsAStart(long most, Assignment values) {
        boolean found = false;
        /*@ maintaining 0 <= k <= origins.length;
          @ maintaining values.agrees && tasksDefined && found
          @     ==> (\exists \bigint t; ; load(starts, durations, demands, t, origins.length) > most);
          @ loop_writes k, found;
          @ decreases origins.length - k;
          @*/
        for (int k = 0; k < origins.length && !found; k++) {
            found = checkTime(origins[k].evaluate(values), most, values) == FAILS;
        }
        return found;
    }

    /** Visits each time at which the load may change. */
    /*@ private normal_behavior
      @   requires most > Expression.UNDEFINED;
      @   ensures Verdict.tells(\result, values.agrees && tasksDefined,
      @       (\forall \bigint t; ; load(starts, durations, demands, t, origins.length) <= most));
      @ pure
      @*/
    private int sweep(long most, Assignment values) {
        int verdict = HOLDS;
        long time = Expression.UNDEFINED;
        boolean more = true;
        /*@ maintaining time >= Expression.UNDEFINED && FAILS <= verdict <= UNDECIDED;
          @ maintaining values.agrees && tasksDefined
          @     ==> (verdict == FAILS ==> (\exists \bigint t; ; load(starts, durations, demands, t, origins.length) > most))
          @     && (verdict == HOLDS ==> (\forall \bigint t; !more || Expression.UNDEFINED < time && t < time;
          @         load(starts, durations, demands, t, origins.length) <= most));
          @ loop_writes verdict, time, more;
          @ decreases more ? (\bigint) Long.MAX_VALUE - time + 1 : 0;
          @*/
        while (more && verdict != FAILS) {
            long next = nextChange(time, values);
            verdict = Verdict.and(verdict, checkTime(time, most, values));
            if (next == Expression.UNKNOWN) {
                verdict = Verdict.and(verdict, UNDECIDED);
            }
            more = next > time;
            time = more ? next : time;
        }
        return verdict;
    }

    /** The first start or end after a time, or that time if there is none. {@code UNDEFINED} stands for all times before the first. */
    /*@ private normal_behavior
      @   requires time >= Expression.UNDEFINED;
      @   ensures \result == Expression.UNKNOWN || \result >= time;
      @   ensures values.agrees && tasksDefined && \result != Expression.UNKNOWN ==> (\forall \bigint t; between(time, t, \result);
      @       load(starts, durations, demands, t, origins.length) == load(starts, durations, demands, time, origins.length));
      @ pure
      @*/
    private long nextChange(long time, Assignment values) {
        long next = time;
        /*@ maintaining 0 <= k <= origins.length;
          @ maintaining next == Expression.UNKNOWN || next >= time;
          @ maintaining values.agrees && tasksDefined && next != Expression.UNKNOWN ==> (\forall \bigint t; between(time, t, next);
          @     load(starts, durations, demands, t, k) == load(starts, durations, demands, time, k));
          @ loop_writes k, next;
          @ decreases origins.length - k;
          @*/
        for (int k = 0; k < origins.length && next != Expression.UNKNOWN; k++) {
            long start = origins[k].evaluate(values);
            long end = WeightedSum.plus(start, 1, lengths[k].evaluate(values));
            next = end > Expression.UNDEFINED ? sooner(time, sooner(time, next, start), end) : Expression.UNKNOWN;
        }
        return next;
    }

    /*@ private normal_behavior
      @   ensures \result <==> (time == Expression.UNDEFINED || time <= t) && (next == time || t < next);
      @ private model static pure helper heap_free boolean between(long time, \bigint t, long next);
      @*/

    /*@ private normal_behavior
      @   ensures \result == (event > time && (next == time || event < next) ? event : next);
      @ pure helper heap_free
      @*/
    private static long sooner(long time, long next, long event) {
        return event > time && (next == time || event < next) ? event : next;
    }

    /*@ private normal_behavior
      @   ensures Verdict.tells(\result, values.agrees && tasksDefined, load(starts, durations, demands, time, origins.length) <= most);
      @ pure
      @*/
    private int checkTime(long time, long most, Assignment values) {
        long used = 0;
        boolean exact = true;
        /*@ maintaining 0 <= k <= origins.length;
          @ maintaining values.agrees && tasksDefined && used > Expression.UNDEFINED
          @     ==> (exact ? used == load(starts, durations, demands, time, k) : used <= load(starts, durations, demands, time, k));
          @ loop_writes k, used, exact;
          @ decreases origins.length - k;
          @*/
        for (int k = 0; k < origins.length; k++) {
            long start = origins[k].evaluate(values);
            long end = WeightedSum.plus(start, 1, lengths[k].evaluate(values));
            long height = heights[k].evaluate(values);
            if (end <= Expression.UNDEFINED) {
                // A task that is not placed yet can only add to the load, unless its height is negative.
                exact = false;
                used = height >= 0 ? used : Expression.UNKNOWN;
            } else if (start <= time && time < end) {
                used = WeightedSum.plus(used, 1, height);
            }
        }
        if (used <= Expression.UNDEFINED) {
            return UNDECIDED;
        }
        return used > most ? FAILS : exact ? HOLDS : UNDECIDED;
    }
}
