package vouch.network;

/** If-then-else. Only the test and the branch taken have to be defined. */
public final class Conditional implements Expression {
    public final Expression test;
    public final Expression then;
    public final Expression otherwise;

    /*@ public invariant defined <==> test.defined && (test.value != 0 ? then.defined : otherwise.defined);
      @ public invariant value == (test.value != 0 ? then.value : otherwise.value);
      @*/

    /*@ public normal_behavior
      @   ensures this.test == test && this.then == then && this.otherwise == otherwise;
      @ pure
      @*/
    public Conditional(Expression test, Expression then, Expression otherwise) {
        this.test = test;
        this.then = then;
        this.otherwise = otherwise;
        //@ set defined = test.defined && (test.value != 0 ? then.defined : otherwise.defined);
        //@ set value = test.value != 0 ? then.value : otherwise.value;
    }

    @Override
    public int[] scope() {
        return Scopes.join(test.scope(), Scopes.of(then, otherwise));
    }

    @Override
    public long evaluate(Assignment values) {
        long taken = test.evaluate(values);
        if (taken <= UNDEFINED) {
            return taken;
        }
        return taken != 0 ? then.evaluate(values) : otherwise.evaluate(values);
    }

    @Override
    public Range range(Box box) {
        long taken = test.evaluate(box);
        if (taken <= UNDEFINED) {
            return then.range(box).hull(otherwise.range(box));
        }
        return taken != 0 ? then.range(box) : otherwise.range(box);
    }
}
