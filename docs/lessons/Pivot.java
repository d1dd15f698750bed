/** Lesson 1. A search splits min..max into min..pivot and pivot+1..max, and neither part may be empty. Two of these are wrong. */
public final class Pivot {
    //@ public normal_behavior requires min < max; ensures min <= \result && \result < max; pure
    public static int plain(int min, int max) {
        return (min + max) / 2;
    }

    //@ public normal_behavior requires min < max; ensures min <= \result && \result < max; pure
    public static int wide(int min, int max) {
        return (int) (((long) min + max) / 2);
    }

    //@ public normal_behavior requires min < max; ensures min <= \result && \result < max; pure
    public static int fromBelow(int min, int max) {
        return (int) (min + ((long) max - min) / 2);
    }

    /** The least value of the upper part. */
    //@ public normal_behavior requires min < max; ensures min < \result && \result <= max; pure
    public static int upperStart(int min, int max) {
        return fromBelow(min, max) + 1;
    }

    //@ skipesc
    public static void main(String[] arguments) {
        int min = Integer.parseInt(arguments[0]);
        int max = Integer.parseInt(arguments[1]);
        System.out.println("plain " + plain(min, max) + ", wide " + wide(min, max) + ", fromBelow " + fromBelow(min, max));
    }
}
