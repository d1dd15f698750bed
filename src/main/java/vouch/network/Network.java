package vouch.network;

import vouch.domain.Domain;

/** A constraint network of any arity, as its author wrote it. Variable x ranges over {@code domains[x]}. */
public final class Network {
    public final Domain[] domains;
    public final Constraint[] constraints;

    /** Whether the witness is a solution. */
    //@ public ghost boolean solved;

    /*@ public invariant \forall int x; 0 <= x && x < domains.length; domains[x] != null;
      @ public invariant \forall int c; 0 <= c && c < constraints.length; constraints[c] != null;
      @ public invariant solved <==> (\forall int x; 0 <= x && x < domains.length; domains[x].members[Witness.at(x)])
      @     && (\forall int c; 0 <= c && c < constraints.length; constraints[c].holds);
      @*/

    /*@ public normal_behavior
      @   requires \forall int x; 0 <= x && x < domains.length; domains[x] != null;
      @   requires \forall int c; 0 <= c && c < constraints.length; constraints[c] != null;
      @   ensures this.domains == domains && this.constraints == constraints;
      @ pure
      @*/
    public Network(Domain[] domains, Constraint[] constraints) {
        this.domains = domains;
        this.constraints = constraints;
        /*@ set solved = (\forall int x; 0 <= x && x < domains.length; domains[x].members[Witness.at(x)])
          @     && (\forall int c; 0 <= c && c < constraints.length; constraints[c].holds);
          @*/
    }
}
