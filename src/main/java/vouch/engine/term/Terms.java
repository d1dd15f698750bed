package vouch.engine.term;

import vouch.network.Binary;
import vouch.network.Conditional;
import vouch.network.Element;
import vouch.network.Expression;
import vouch.network.Unary;
//@ model import vouch.network.Exact;
//@ model import vouch.network.Witness;

/** Turns an expression into a term that has its value wherever it is defined. */
public final class Terms {
    /** Some operators read each bound of an operand twice. Nested deeper than this, they are only evaluated. */
    public static final int BUDGET = 10;

    /** Higher powers are only evaluated. */
    private static final int HIGHEST_POWER = 5;

    private Terms() {
    }

    /*@ public normal_behavior
      @   requires \forall int i; 0 <= i && i < list.length; list[i] != null;
      @   ensures \fresh(\result) && \result.length == list.length;
      @   ensures \forall int i; 0 <= i && i < list.length; \result[i] != null && (list[i].defined ==> \result[i].value == list[i].value);
      @ pure
      @*/
    public static Term[] of(Expression[] list, int budget) {
        Term[] terms = new Term[list.length];
        /*@ maintaining 0 <= k <= list.length;
          @ maintaining \forall int i; 0 <= i && i < k; terms[i] != null && (list[i].defined ==> terms[i].value == list[i].value);
          @ loop_writes k, terms[*];
          @ decreases list.length - k;
          @*/
        for (int k = 0; k < list.length; k++) {
            terms[k] = of(list[k], budget);
        }
        return terms;
    }

    /*@ public normal_behavior
      @   ensures \result.length == variables.length;
      @   ensures \forall int i; 0 <= i && i < variables.length; \result[i] != null && \result[i].value == Witness.at(variables[i]);
      @ pure
      @*/
    public static Term[] variables(int[] variables) {
        Term[] terms = new Term[variables.length];
        /*@ maintaining 0 <= k <= terms.length;
          @ maintaining \forall int i; 0 <= i && i < k; terms[i] != null && terms[i].value == Witness.at(variables[i]);
          @ loop_writes k, terms[*];
          @ decreases terms.length - k;
          @*/
        for (int k = 0; k < terms.length; k++) {
            terms[k] = variable(variables[k]);
        }
        return terms;
    }

    //@ private normal_behavior ensures \result.value == Witness.at(x); pure
    private static Term variable(int x) {
        return new VariableTerm(x, 0);
    }

    //@ public normal_behavior ensures e.defined ==> \result.value == e.value; pure
    public static Term of(Expression e, int budget) {
        if (e.variable() >= 0 || e.constant() != Expression.UNKNOWN) {
            return nonLinear(e, budget);
        }
        return Sums.addSigned(Affine.zero(), false, e, budget).term();
    }

    //@ normal_behavior ensures e.defined ==> \result.value == e.value; pure
    static Term nonLinear(Expression e, int budget) {
        if (e.variable() >= 0) {
            return new VariableTerm(e.variable(), 0);
        }
        if (e.constant() != Expression.UNKNOWN) {
            return new ConstantTerm(e.constant());
        }
        if (budget <= 0) {
            return new Evaluated(e);
        }
        if (Shapes.isBoolean(e)) {
            return new Indicator(Conditions.truth(e, budget));
        }
        if (e instanceof Binary) {
            return binary(Shapes.binary(e), budget);
        }
        if (e instanceof Unary) {
            return unary(Shapes.unary(e), budget - 1);
        }
        if (e instanceof Conditional) {
            return conditional(Shapes.conditional(e), budget);
        }
        return e instanceof Element ? element(Shapes.element(e), budget - 1) : new Evaluated(e);
    }

    //@ private normal_behavior ensures e.defined ==> \result.value == e.value; pure
    private static Term unary(Unary e, int budget) {
        if (e.operator == Unary.NEG) {
            return new Evaluated(e);
        }
        return e.operator == Unary.ABS ? new Absolute(of(e.operand, budget)) : square(of(e.operand, budget));
    }

    //@ private normal_behavior requires budget > 0; ensures e.defined ==> \result.value == e.value; pure
    private static Term binary(Binary e, int budget) {
        switch (e.operator) {
            case Binary.MIN:
            case Binary.MAX:
                return extreme(e, budget);
            case Binary.DIST:
                return distance(e, budget - 1);
            case Binary.MUL:
                return product(e, budget - 1);
            case Binary.DIV:
                return quotient(e, budget - 1);
            case Binary.MOD:
                return remainder(e, budget - 1);
            case Binary.POW:
                return raised(e, budget / 2);
            default:
                return new Evaluated(e);
        }
    }

    //@ private normal_behavior requires e.operator == Binary.MIN || e.operator == Binary.MAX;
    //@ ensures e.defined ==> \result.value == e.value; pure
    private static Term extreme(Binary e, int budget) {
        Term left = of(e.left, budget);
        Term right = of(e.right, budget);
        return e.operator == Binary.MIN ? new Minimum(left, right) : new Maximum(left, right);
    }

    //@ private normal_behavior requires e.operator == Binary.DIST; ensures e.defined ==> \result.value == e.value; pure
    private static Term distance(Binary e, int budget) {
        return new Absolute(Conditions.difference(e.left, e.right, budget).term());
    }

    //@ private normal_behavior requires e.operator == Binary.DIV; ensures e.defined ==> \result.value == e.value; pure
    private static Term quotient(Binary e, int budget) {
        if (e.right.constant() > 0) {
            return new Quotient(of(e.left, budget), of(e.right, budget));
        }
        return Quotient.ofAnySign(of(e.left, budget / 2), of(e.right, budget / 2));
    }

    //@ private normal_behavior requires e.operator == Binary.MOD; ensures e.defined ==> \result.value == e.value; pure
    private static Term remainder(Binary e, int budget) {
        return new Remainder(of(e.left, budget), of(e.right, budget));
    }

    //@ private normal_behavior requires e.operator == Binary.POW; ensures e.defined ==> \result.value == e.value; pure
    private static Term raised(Binary e, int budget) {
        long exponent = e.right.constant();
        return 0 <= exponent && exponent <= HIGHEST_POWER ? power(of(e.left, budget), (int) exponent) : new Evaluated(e);
    }

    //@ private normal_behavior requires e.operator == Binary.MUL; ensures e.defined ==> \result.value == e.value; pure
    private static Term product(Binary e, int budget) {
        Term left = of(e.left, budget);
        return e.left.variable() >= 0 && e.left.variable() == e.right.variable() ? square(left) : new Product(left, of(e.right, budget));
    }

    //@ private normal_behavior ensures \result.value == base.value * base.value; pure
    private static Term square(Term base) {
        return new Square(new Absolute(base));
    }

    //@ private normal_behavior requires exponent >= 0; ensures \result.value == Exact.power(base.value, exponent); pure
    private static Term power(Term base, int exponent) {
        //@ assert Exact.power(base.value, 0) == 1 && Exact.power(base.value, 1) == base.value;
        if (exponent <= 2) {
            return exponent == 0 ? new ConstantTerm(1) : exponent == 1 ? base : square(base);
        }
        return new Product(power(base, exponent - 1), base);
    }

    //@ private normal_behavior requires budget > 0; ensures e.defined ==> \result.value == e.value; pure
    private static Term conditional(Conditional e, int budget) {
        return new Choice(Conditions.truth(e.test, budget - 1), of(e.then, budget), of(e.otherwise, budget));
    }

    //@ private normal_behavior ensures e.defined ==> \result.value == e.value; pure
    private static Term element(Element e, int budget) {
        Term index = place(e.index, e.offset, budget);
        Term[] list = of(e.list, budget);
        //@ assert e.defined ==> list[(int) index.value].value == e.value;
        return new Entry(list, index);
    }

    /** An index that counts from an offset, as a place that counts from 0. */
    //@ public normal_behavior ensures index.defined ==> \result.value == index.value - offset; pure
    public static Term place(Expression index, int offset, int budget) {
        return Sums.addSigned(Affine.zero(), false, index, budget).plus(-(long) offset).term();
    }
}
