package vouch.network;

/** No two lists are equal as tuples, unless that tuple is excepted. All entries are defined. */
public final class AllDifferentLists implements Constraint {
    public final Expression[][] lists;
    public final int width;
    public final long[][] except;

    /*@ public invariant \forall int r; 0 <= r && r < lists.length; lists[r] instanceof Expression[] && lists[r].length == width;
      @ public invariant \forall int r, i; 0 <= r && r < lists.length && 0 <= i && i < lists[r].length; lists[r][i] != null;
      @ public invariant \forall int r; 0 <= r && r < except.length; except[r] != null && except[r].length == width;
      @ public invariant holds <==> Tuples.defined(lists)
      @     && (\forall int b; 0 <= b && b < lists.length && lists[b] != null; Tuples.listed(lists[b], except)
      @     || (\forall int a; 0 <= a && a < b && lists[a] != null; !Tuples.agree(lists[a], lists[b], width)));
      @*/

    /*@ public normal_behavior
      @   requires \forall int r; 0 <= r && r < lists.length; lists[r] instanceof Expression[] && lists[r].length == width;
      @   requires \forall int r, i; 0 <= r && r < lists.length && 0 <= i && i < lists[r].length; lists[r][i] != null;
      @   requires \forall int r; 0 <= r && r < except.length; except[r] != null && except[r].length == width;
      @   ensures this.lists == lists && this.width == width && this.except == except;
      @ pure
      @*/
    public AllDifferentLists(Expression[][] lists, int width, long[][] except) {
        this.lists = lists;
        this.width = width;
        this.except = except;
        /*@ set holds = Tuples.defined(lists)
          @     && (\forall int b; 0 <= b && b < lists.length && lists[b] != null; Tuples.listed(lists[b], except)
          @     || (\forall int a; 0 <= a && a < b && lists[a] != null; !Tuples.agree(lists[a], lists[b], width)));
          @*/
    }

    @Override
    public int[] scope() {
        return Scopes.of(lists);
    }

    @Override
    public int check(Assignment values) {
        int verdict = HOLDS;
        /*@ maintaining 0 <= k <= lists.length;
          @ maintaining Verdict.tells(verdict, values.agrees && Tuples.defined(lists),
          @     (\forall int b; 0 <= b && b < k && lists[b] != null; Tuples.listed(lists[b], except)
          @     || (\forall int a; 0 <= a && a < b && lists[a] != null; !Tuples.agree(lists[a], lists[b], width))));
          @ loop_writes k, verdict;
          @ decreases lists.length - k;
          @*/
        for (int k = 0; k < lists.length && verdict != FAILS; k++) {
            verdict = Verdict.and(verdict, Verdict.or(isNew(k, values), Tuples.checkListed(lists[k], except, values)));
        }
        return Verdict.and(verdict, Tuples.checkDefined(lists, values));
    }

    /*@ private normal_behavior
      @   requires 0 <= b < lists.length;
      @   ensures Verdict.tells(\result, values.agrees && Tuples.defined(lists),
      @       (\forall int a; 0 <= a && a < b; !Tuples.agree(lists[a], lists[b], width)));
      @ pure
      @*/
    private int isNew(int b, Assignment values) {
        int verdict = HOLDS;
        /*@ maintaining 0 <= k <= b;
          @ maintaining Verdict.tells(verdict, values.agrees && Tuples.defined(lists),
          @     (\forall int a; 0 <= a && a < k; !Tuples.agree(lists[a], lists[b], width)));
          @ loop_writes k, verdict;
          @ decreases b - k;
          @*/
        for (int k = 0; k < b && verdict != FAILS; k++) {
            verdict = Verdict.and(verdict, Verdict.not(Tuples.checkEqual(lists[k], lists[b], values)));
        }
        return verdict;
    }

    /** One disjunction for each pair of lists, unless there would be too many. */
    @Override
    public Constraint[] parts() {
        return Conjuncts.split(lists.length > Pairs.MOST_TO_PAIR ? this : Differences.of(this));
    }

    @Override
    public Constraint[] implied(Box box) {
        return Conjuncts.split(lists.length > 2 ? TupleCodes.differ(this, box) : Conjuncts.none());
    }
}
