package vouch.network;

/** Reads each list as a number whose digits are its entries. Lists that differ have different numbers, so one allDifferent will do. */
final class TupleCodes {
    private TupleCodes() {
    }

    /** Lists with the same code have the same first k entries. */
    /*@ private normal_behavior
      @   requires codes.length == lists.length;
      @   ensures \result <==> Operands.defined(codes) && (\forall int a, b, i; 0 <= a && a < b && b < codes.length && 0 <= i && i < k;
      @       codes[a].value == codes[b].value ==> lists[a][i].value == lists[b][i].value);
      @ private model static pure helper boolean identify(Expression[] codes, Expression[][] lists, int k);
      @*/

    /** It says nothing if some tuples may repeat, or a code would pass 32 bits. */
    /*@ normal_behavior
      @   requires c.lists.length > 0;
      @   ensures box.agrees && c.holds ==> \result.holds;
      @ pure
      @*/
    static Constraint differ(AllDifferentLists c, Box box) {
        //@ assert c.lists[0].length == c.width;
        Expression[] codes = Projections.repeated(0, c.lists.length);
        /*@ maintaining 0 <= k <= c.width && codes != null && codes.length == c.lists.length;
          @ maintaining \forall int r; 0 <= r && r < codes.length; codes[r] != null;
          @ maintaining box.agrees && c.holds ==> identify(codes, c.lists, k);
          @ loop_writes k, codes;
          @ decreases c.width - k;
          @*/
        for (int k = 0; k < c.width; k++) {
            Expression[] digits = Projections.column(c.lists, k);
            Range range = Operands.hull(digits, 0, digits.length - 1, box);
            if (c.except.length > 0 || !fits(range) || !fits(Operands.hull(codes, 0, codes.length - 1, box))) {
                return Conjuncts.none();
            }
            codes = extended(codes, digits, range.least(), range.most());
        }
        return c.except.length == 0 && fits(Operands.hull(codes, 0, codes.length - 1, box)) ? distinct(c, codes, box) : Conjuncts.none();
    }

    //@ private normal_behavior ensures \result ==> Integer.MIN_VALUE <= range.least() <= range.most() <= Integer.MAX_VALUE; pure
    private static boolean fits(Range range) {
        return Integer.MIN_VALUE <= range.least() && range.least() <= range.most() && range.most() <= Integer.MAX_VALUE;
    }

    /*@ private normal_behavior
      @   requires c.except.length == 0 && codes.length == c.lists.length && (\forall int r; 0 <= r && r < codes.length; codes[r] != null);
      @   requires box.agrees && c.holds ==> identify(codes, c.lists, c.width);
      @   ensures box.agrees && c.holds ==> \result.holds;
      @ pure
      @*/
    private static Constraint distinct(AllDifferentLists c, Expression[] codes, Box box) {
        //@ assert box.agrees && c.holds ==> allPairs(c, codes);
        return new AllDifferent(codes);
    }

    /** Lemma: codes that identify different lists are different. */
    /*@ private normal_behavior
      @   requires c.holds && c.except.length == 0 && codes.length == c.lists.length && identify(codes, c.lists, c.width);
      @   ensures \result && (\forall int i; 0 <= i && i < codes.length; codes[i].defined);
      @   ensures \forall int a, b; 0 <= a && a < b && b < codes.length; codes[a].value != codes[b].value;
      @ private model static pure boolean allPairs(AllDifferentLists c, Expression[] codes) {
      @     maintaining 0 <= k <= codes.length && (\forall int a, b; 0 <= a && a < b && b < k; codes[a].value != codes[b].value);
      @     loop_writes k;
      @     decreases codes.length - k;
      @     for (int k = 0; k < codes.length; k++) {
      @         maintaining 0 <= j <= k && (\forall int a; 0 <= a && a < j; codes[a].value != codes[k].value);
      @         loop_writes j;
      @         decreases k - j;
      @         for (int j = 0; j < k; j++) {
      @             assert c.lists[j] != null && c.lists[k] != null && !Tuples.listed(c.lists[k], c.except);
      @             assert !Tuples.agree(c.lists[j], c.lists[k], c.width);
      @         }
      @     }
      @     return true;
      @ }
      @*/

    /** Appends a digit to each code. */
    /*@ private normal_behavior
      @   requires codes.length == digits.length && (\forall int r; 0 <= r && r < codes.length; codes[r] != null && digits[r] != null);
      @   requires Integer.MIN_VALUE <= least <= most <= Integer.MAX_VALUE;
      @   ensures \result.length == codes.length;
      @   ensures \forall int r; 0 <= r && r < codes.length;
      @       \result[r] != null && (codes[r].defined && digits[r].defined ==> \result[r].defined);
      @   ensures \forall int a, b; 0 <= a && a < b && b < codes.length;
      @       least <= digits[a].value <= most && least <= digits[b].value <= most && \result[a].value == \result[b].value
      @       ==> codes[a].value == codes[b].value && digits[a].value == digits[b].value;
      @ pure
      @*/
    private static Expression[] extended(Expression[] codes, Expression[] digits, long least, long most) {
        long radix = most - least + 1;
        Expression[] longer = new Expression[codes.length];
        /*@ maintaining 0 <= k <= codes.length && (\forall int r; 0 <= r && r < k; longer[r] != null
          @     && (codes[r].defined && digits[r].defined ==> longer[r].defined)
          @     && longer[r].value == Exact.product(radix, codes[r].value) + digits[r].value);
          @ loop_writes k, longer[*];
          @ decreases codes.length - k;
          @*/
        for (int k = 0; k < codes.length; k++) {
            Expression code = append(codes[k], radix, digits[k]);
            longer[k] = code;
        }
        /*@ assert \forall int a, b; 0 <= a && a < b && b < codes.length;
          @     gap(radix, codes[a].value, codes[b].value) == 0 || gap(radix, codes[a].value, codes[b].value) >= radix;
          @*/
        return longer;
    }

    /*@ private normal_behavior
      @   ensures (code.defined && digit.defined ==> \result.defined) && \result.value == Exact.product(radix, code.value) + digit.value;
      @ pure
      @*/
    private static Expression append(Expression code, long radix, Expression digit) {
        return new Binary(Binary.ADD, new Binary(Binary.MUL, new Constant(radix), code), digit);
    }

    /** Lemma: different multiples of the radix lie at least the radix apart. */
    /*@ private normal_behavior
      @   ensures \result == (a < b ? Exact.product(radix, b) - Exact.product(radix, a)
      @       : Exact.product(radix, a) - Exact.product(radix, b));
      @   ensures radix > 0 && a != b ==> \result >= radix;
      @   ensures a == b ==> \result == 0;
      @ private model static pure helper heap_free \bigint gap(\bigint radix, \bigint a, \bigint b) {
      @     assert Products.monotone(radix, a + 1, b) && Products.monotone(radix, b + 1, a);
      @     return a < b ? Exact.product(radix, b) - Exact.product(radix, a) : Exact.product(radix, a) - Exact.product(radix, b);
      @ }
      @*/
}
