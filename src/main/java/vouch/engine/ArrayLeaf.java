package vouch.engine;

import java.util.Arrays;
//@ model import vouch.network.Witness;

/** A {@link Leaf} as an array of values. */
final class ArrayLeaf implements Leaf {
    //@ spec_public
    private final int[] values; //@ maps values[*] \into state;
    //@ spec_public
    private final int shown;

    /*@ public invariant values.length == variables && shown == outputs && 0 <= shown <= values.length;
      @ public invariant isWitness <==> (\forall int x; 0 <= x && x < values.length; values[x] == Witness.at(x));
      @ public invariant sameOutputs <==> (\forall int x; 0 <= x && x < shown; values[x] == Witness.at(x));
      @*/

    //@ normal_behavior requires 0 <= shown <= size; ensures variables == size && outputs == shown; pure
    ArrayLeaf(int size, int shown) {
        values = new int[size];
        this.shown = shown;
        //@ set variables = size;
        //@ set outputs = shown;
        //@ set isWitness = (\forall int x; 0 <= x && x < size; values[x] == Witness.at(x));
        //@ set sameOutputs = (\forall int x; 0 <= x && x < shown; values[x] == Witness.at(x));
    }

    @Override
    public void read(TrailedStore store) {
        store.copyLeaf(values);
        //@ set isWitness = store.inside;
        //@ set sameOutputs = (\forall int x; 0 <= x && x < shown; values[x] == Witness.at(x));
    }

    @Override
    public boolean isOutput(int x) {
        return 0 <= x && x < shown;
    }

    @Override
    public boolean lies(int x, int low, int high) {
        return low <= values[x] && values[x] <= high;
    }

    @Override
    public boolean isForcedBy(Domains domains) {
        int x = 0;
        //@ maintaining 0 <= x <= shown && (domains.inside ==> (\forall int y; 0 <= y && y < x; values[y] == Witness.at(y)));
        //@ loop_writes x;
        //@ decreases shown - x;
        while (x < shown && Literals.isCertain(domains, x, values[x], values[x])) {
            x++;
        }
        return x == shown;
    }

    @Override
    public int[] values() {
        return Arrays.copyOf(values, values.length);
    }
}
