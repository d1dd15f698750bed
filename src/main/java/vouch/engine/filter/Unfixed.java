package vouch.engine.filter;

import vouch.engine.Store;

/** Finds the variables of a scope that still have a choice. No proof rests on the answers. */
public final class Unfixed {
    private Unfixed() {
    }

    /** The first such variable, or -1. */
    //@ public normal_behavior ensures true; pure
    public static int first(Store store, int[] scope) {
        return besides(store, scope, -1, -1);
    }

    /** The first such variable that is neither x nor y, or -1. */
    //@ public normal_behavior ensures true; pure
    public static int besides(Store store, int[] scope, int x, int y) {
        int i = 0;
        //@ maintaining 0 <= i <= scope.length;
        //@ loop_writes i;
        //@ decreases scope.length - i;
        while (i < scope.length && (scope[i] == x || scope[i] == y || store.isFixed(scope[i]))) {
            i++;
        }
        return i < scope.length ? scope[i] : -1;
    }
}
