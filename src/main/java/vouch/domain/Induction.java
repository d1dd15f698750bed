package vouch.domain;

/**
 * The words in which a fold is specified. Nothing is known of {@code claim}, so it stands for every claim about partial results.
 * A fold keeps each claim that its steps keep. With the claim "this is the right fold from here on", that says what it returns.
 */
/*@ spec_public @*/ final class Induction {
    /*@ public normal_behavior ensures true;
      @ public model static pure helper heap_free boolean claim(long position, Object result);
      @
      @ // Whether the folder, given low..high and rest, may return result. A single value v is v..v.
      @ public normal_behavior ensures true;
      @ public model static pure helper heap_free boolean yields(Object folder, int low, int high, Object rest, Object result);
      @
      @ // Whether each step carries the claim from a member of s down to the member before it.
      @ public normal_behavior
      @   ensures \result <==> (\forall int v; ; (\forall long next; ; s[v] && Sets.follows(s, v, next) ==>
      @       (\forall Object rest, result; claim(next, rest) && yields(folder, v, v, rest, result); claim(v, result))));
      @ public model static pure helper heap_free boolean overValues(intset s, Object folder);
      @
      @ // Whether each step carries the claim from an interval, known by its number, down to the one before it.
      @ public normal_behavior
      @   ensures \result <==> (\forall int i; 0 <= i && i < lows.length; (\forall long next; next == i + 1; (\forall Object rest, result;
      @       claim(next, rest) && yields(folder, lows[i], highs[i], rest, result); claim(i, result))));
      @ public model static pure helper boolean overIntervals(int[] lows, int[] highs, Object folder);
      @*/

    //@ private normal_behavior ensures true; pure
    private Induction() {
    }
}
