package vouch.network.normal;

import vouch.domain.Domain;
import vouch.network.Constraint;

/** Constraints conjoined by scope: the first {@code count} entries, no two on the same variables. */
final class Groups {
    final Constraint[] constraints;
    final int[][] scopes;
    final int count;

    /*@ normal_behavior
      @   ensures \result <==> 0 <= g.count <= g.constraints.length && g.count <= g.scopes.length && g.count <= Normaliser.MAX_CONSTRAINTS
      @       && (\forall int i; 0 <= i && i < g.count; g.constraints[i] != null)
      @       && (\forall int i; 0 <= i && i < g.count; Extension.isScope(g.scopes[i], variables) && arities.members[g.scopes[i].length])
      @       && (\forall int i, j; 0 <= i && i < j && j < g.count; !Tuples.same(g.scopes[i], g.scopes[j]));
      @ model static pure helper boolean wellFormed(Groups g, Domain arities, int variables);
      @
      @ normal_behavior
      @   ensures \result <==> (\forall int i; 0 <= i && i < g.count; g.constraints[i].holds);
      @ model static pure helper boolean hold(Groups g);
      @*/

    //@ private normal_behavior ensures this.constraints == constraints && this.scopes == scopes && this.count == count; pure
    private Groups(Constraint[] constraints, int[][] scopes, int count) {
        this.constraints = constraints;
        this.scopes = scopes;
        this.count = count;
    }

    /** Conjoins those of the parts that have one of the given arities. */
    /*@ normal_behavior
      @   requires parts.length == of.length && parts.length <= Normaliser.MAX_CONSTRAINTS;
      @   requires \forall int p; 0 <= p && p < parts.length; parts[p] != null && Extension.isScope(of[p], variables);
      @   ensures wellFormed(\result, arities, variables);
      @   ensures hold(\result) <==> (\forall int p; 0 <= p && p < parts.length; arities.members[of[p].length] ==> parts[p].holds);
      @ pure
      @*/
    static Groups of(Constraint[] parts, int[][] of, Domain arities, int variables, Clock clock) {
        Constraint[] constraints = new Constraint[parts.length];
        int[][] scopes = new int[parts.length][];
        int count = 0;
        /*@ maintaining 0 <= count <= p <= parts.length;
          @ maintaining \forall int i; 0 <= i && i < count; constraints[i] != null;
          @ maintaining \forall int i; 0 <= i && i < count; Extension.isScope(scopes[i], variables) && arities.members[scopes[i].length];
          @ maintaining \forall int i, j; 0 <= i && i < j && j < count; scopes[i].length != scopes[j].length
          @     || (\exists int c; 0 <= c && c < scopes[i].length; scopes[i][c] != scopes[j][c]);
          @ maintaining (\forall int i; 0 <= i && i < count; constraints[i].holds)
          @     <==> (\forall int q; 0 <= q && q < p; arities.members[of[q].length] ==> parts[q].holds);
          @ loop_writes p, count, constraints[*], scopes[*];
          @ decreases parts.length - p;
          @*/
        for (int p = 0; p < parts.length; p++) {
            clock.tick();
            int[] scope = of[p];
            if (arities.contains(scope.length)) {
                int at = indexOf(scope, scopes, count);
                Constraint joined = at < count ? new Both(constraints[at], parts[p]) : parts[p];
                constraints[at] = joined;
                if (at == count) {
                    scopes[count] = scope;
                    count++;
                }
                //@ assert constraints[at].holds == joined.holds;
            }
        }
        return create(constraints, scopes, count);
    }

    //@ private normal_behavior ensures \result.constraints == constraints && \result.scopes == scopes && \result.count == count; pure
    private static Groups create(Constraint[] constraints, int[][] scopes, int count) {
        return new Groups(constraints, scopes, count);
    }

    /*@ private normal_behavior
      @   requires 0 <= count <= scopes.length && (\forall int i; 0 <= i && i < count; scopes[i] != null);
      @   ensures 0 <= \result <= count && (\forall int i; 0 <= i && i < \result; !Tuples.same(scopes[i], scope));
      @ pure
      @*/
    private static int indexOf(int[] scope, int[][] scopes, int count) {
        int at = 0;
        //@ maintaining 0 <= at <= count && (\forall int i; 0 <= i && i < at; !Tuples.same(scopes[i], scope));
        //@ loop_writes at;
        //@ decreases count - at;
        while (at < count && !Tuples.equal(scopes[at], scope)) {
            at++;
        }
        return at;
    }
}
