/** Lesson 7. No method here does what its contract seems to say. live[v] says that v is in a domain. */
public final class Traps {
    /** Says that it keeps the value 0. */
    //@ public normal_behavior requires live.length > 0 && live[0]; assignable live[*]; ensures live[0];
    public static void falseFrame(boolean[] live) {
        //@ maintaining 0 <= v <= live.length;
        //@ loop_writes v;
        //@ decreases live.length - v;
        for (int v = 0; v < live.length; v++) {
            live[v] = false;
        }
    }

    /** Says that a domain that was full is still full. */
    /*@ public normal_behavior
      @   requires live.length > 0;
      @   assignable live[*];
      @   ensures \old(\forall int v; 0 <= v && v < live.length; live[v]) ==> live[0];
      @*/
    public static void oldQuantifier(boolean[] live) {
        live[0] = false;
    }

    /** Says that it finds a value in any domain, the empty one included. */
    //@ public normal_behavior ensures 0 <= \result < live.length && live[\result]; pure
    public static int circular(boolean[] live) {
        return circular(live);
    }

    /** Says the same. */
    //@ ensures 0 <= \result < live.length && live[\result]; pure
    public static int throwing(boolean[] live) {
        if (live.length > 0 && live[0]) {
            return 0;
        }
        throw new IllegalStateException();
    }

    /** Says the same again, of arrays that do not exist. */
    //@ public normal_behavior requires live.length < 0; ensures 0 <= \result < live.length && live[\result]; pure
    public static int impossible(boolean[] live) {
        return -1;
    }

    //@ skipesc
    public static void main(String[] arguments) {
        boolean[] first = {true, true};
        boolean[] second = {true, true};
        falseFrame(first);
        oldQuantifier(second);
        System.out.println("live[0] is " + first[0] + " after falseFrame, and " + second[0] + " after oldQuantifier");
    }
}
