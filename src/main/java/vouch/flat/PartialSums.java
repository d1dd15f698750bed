package vouch.flat;

import vouch.domain.Nullable;
import vouch.engine.Domains;
import vouch.engine.view.LinearForm;
import vouch.engine.view.Multiples;
import vouch.engine.view.View;

/**
 * Adds a very long sum up in a tree of short ones. A sum with a total has work to do after each change of a term, and in a tree that work
 * is a few short sums. The bounds that follow are the same.
 */
final class PartialSums {
    /** A sum of up to this many terms is left whole. */
    static final int LONGEST = 2048;
    private static final int BLOCK = 64;
    /** So many levels of blocks take in any sum. */
    private static final int LEVELS = 5;
    /** A term that spans this many times the mean acts as a total. */
    private static final int LOPSIDED = 32;

    private PartialSums() {
    }

    /** The same sum, shortened if it is very long and one of its terms acts as a total. */
    /*@ normal_behavior
      @   assignable out.state, out.solved, out.agrees;
      @   ensures out.agrees ==> \old(out.agrees) && out.solved == \old(out.solved);
      @   ensures \result.exact ==> form.exact && (out.solved ==> \result.value == form.value);
      @*/
    static LinearForm ifLopsided(FlatBuilder out, LinearForm form) {
        return form.length > LONGEST && hasTotal(out.domains(), form) ? of(out, form) : form;
    }

    /** No proof rests on the answer. */
    //@ private normal_behavior requires form.length > 0; ensures true; pure
    private static boolean hasTotal(Domains domains, LinearForm form) {
        long widest = 0;
        long total = 0;
        //@ maintaining left != null && \invariant_for(left) && 0 <= total <= LinearForm.LIMIT;
        //@ loop_writes left, widest, total;
        //@ decreases left.length;
        for (LinearForm left = form; left.length > 0; left = left.rest()) {
            long span = Multiples.most(domains, left.coefficient, left.variable)
                - Multiples.least(domains, left.coefficient, left.variable);
            widest = Math.max(widest, span);
            total = Math.min(total + Math.max(0, span), LinearForm.LIMIT);
        }
        return widest / LOPSIDED > total / form.length;
    }

    /** The same sum, shortened if it is very long. */
    /*@ normal_behavior
      @   assignable out.state, out.solved, out.agrees;
      @   ensures out.agrees ==> \old(out.agrees) && out.solved == \old(out.solved);
      @   ensures \result.exact ==> form.exact && (out.solved ==> \result.value == form.value);
      @*/
    static LinearForm of(FlatBuilder out, LinearForm form) {
        if (form.length <= LONGEST || !form.fits(out.domains())) {
            return form;
        }
        LinearForm sum = form;
        /*@ maintaining 0 <= level <= LEVELS && sum != null && \invariant_for(sum);
          @ maintaining out.agrees ? \old(out.agrees) && out.solved == \old(out.solved) : !out.solved;
          @ maintaining sum.exact && out.solved ==> sum.value == form.value;
          @ loop_writes level, sum, out.state, out.solved, out.agrees;
          @ decreases LEVELS - level;
          @*/
        for (int level = 0; level < LEVELS && sum.exact && sum.length > BLOCK; level++) {
            sum = ofBlocks(out, sum);
        }
        return sum;
    }

    /*@ private normal_behavior
      @   assignable out.state, out.solved, out.agrees;
      @   ensures out.agrees ==> \old(out.agrees) && out.solved == \old(out.solved);
      @   ensures \result.exact && out.solved ==> \result.value == form.value;
      @*/
    private static LinearForm ofBlocks(FlatBuilder out, LinearForm form) {
        LinearForm zero = LinearForm.constant(0);
        LinearForm sum = LinearForm.constant(form.constant);
        LinearForm block = zero;
        /*@ maintaining left != null && sum != null && block != null;
          @ maintaining \invariant_for(left) && \invariant_for(sum) && \invariant_for(block);
          @ maintaining out.agrees ? \old(out.agrees) && out.solved == \old(out.solved) : !out.solved;
          @ maintaining sum.exact && block.exact && out.solved ==> sum.value + block.value + left.products == form.value;
          @ loop_writes left, sum, block, out.state, out.solved, out.agrees;
          @ decreases left.length;
          @*/
        for (LinearForm left = form; left.length > 0; left = left.rest()) {
            block = plusFirst(block, left);
            if (block.length >= BLOCK) {
                sum = plusNamed(out, sum, block);
                block = zero;
            }
        }
        return sum.plus(block);
    }

    /*@ normal_behavior
      @   requires form.length > 0;
      @   ensures \result.exact ==> block.exact && \result.value + form.rest.products == block.value + form.products;
      @ pure
      @*/
    static LinearForm plusFirst(LinearForm block, LinearForm form) {
        return block.plus(form.coefficient, form.variable);
    }

    /** A block that is too wide for a variable keeps its terms. */
    /*@ private normal_behavior
      @   assignable out.state, out.solved, out.agrees;
      @   ensures out.agrees ==> \old(out.agrees) && out.solved == \old(out.solved);
      @   ensures \result.exact && out.solved ==> sum.exact && block.exact && \result.value == sum.value + block.value;
      @*/
    private static LinearForm plusNamed(FlatBuilder out, LinearForm sum, LinearForm block) {
        /*@ nullable @*/ View name = name(out, block);
        return sum.plus(name == null ? block : name.form());
    }

    /*@ private normal_behavior
      @   assignable out.state, out.solved, out.agrees;
      @   ensures out.agrees ==> \old(out.agrees) && out.solved == \old(out.solved);
      @   ensures \result != null ==> block.exact && (out.solved ==> \result.value == block.value);
      @*/
    @Nullable
    private static /*@ nullable @*/ View name(FlatBuilder out, LinearForm block) {
        return block.exact ? out.define(new SumValue(block)) : null;
    }
}
