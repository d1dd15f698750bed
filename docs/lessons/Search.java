/** Lesson 6. A search for the values v of one variable for which allowed[v] holds. */
public final class Search {
    /** Any value at all. No code can read it. */
    //@ public static ghost int witness;
    /** How often the witness has been reported. */
    //@ public static ghost \bigint hits;

    /** Stands for printing a solution. */
    //@ public normal_behavior assignable hits; ensures hits == \old(hits) + (value == witness ? 1 : 0);
    public static void report(int value) {
        //@ set hits = hits + (value == witness ? 1 : 0);
    }

    /*@ public normal_behavior
      @   requires 0 <= low <= high < allowed.length;
      @   assignable hits;
      @   ensures hits == \old(hits) + (low <= witness && witness <= high && allowed[witness] ? 1 : 0);
      @*/
    public static void search(boolean[] allowed, int low, int high) {
        if (low < high) {
            int pivot = low + (high - low) / 2;
            search(allowed, low, pivot);
            search(allowed, pivot + 1, high);
        } else if (allowed[low]) {
            report(low);
        }
    }
}
