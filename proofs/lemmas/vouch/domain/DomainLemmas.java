package vouch.domain;

/** Statements about any domain that are not simply the postcondition of one method. Each calls the code that it speaks of. */
final class DomainLemmas {
    //@ private normal_behavior ensures true; pure
    private DomainLemmas() {
    }

    /** Coq's member_correct. */
    //@ normal_behavior ensures true; pure
    static void memberCorrect(Domain domain, int value) {
        int[] values = domain.values();
        boolean member = domain.contains(value);
        //@ assert member <==> (\exists int i; 0 <= i && i < values.length; values[i] == value);
    }

    /** Coq's values_NoDup. */
    //@ normal_behavior ensures true; pure
    static void valuesNoDup(Domain domain) {
        int[] values = domain.values();
        //@ assert \forall int i, j; 0 <= i && i < values.length && 0 <= j && j < values.length; values[i] == values[j] ==> i == j;
    }

    /** Coq's min_elt_list_values, and the same for the maximum. */
    //@ normal_behavior requires \exists int v; ; domain.members[v]; pure
    static void boundsOfValues(Domain domain) {
        int[] values = domain.values();
        int min = domain.min();
        int max = domain.max();
        //@ assert values.length > 0 && min == values[0] && max == values[values.length - 1];
    }

    /** The half of Coq's fold_correct that the contract of foldRight leaves: its steps are those from one of the values to the next. */
    //@ normal_behavior requires 0 <= index <= Sets.count(domain.members); pure
    static void valuesFollow(Domain domain, int index) {
        int[] values = domain.values();
        long before = index == 0 ? Long.MIN_VALUE : values[index - 1];
        long after = index == values.length ? Long.MAX_VALUE : values[index];
        //@ assert Sets.follows(domain.members, before, after);
    }

    /** Coq's is_singleton_correct, and that a size of one means one member. */
    //@ normal_behavior ensures true; pure
    static void singletonCorrect(Domain domain) {
        boolean singleton = domain.isSingleton();
        long size = domain.size();
        long first = domain.first();
        int[] values = domain.values();
        //@ assert singleton <==> size == 1;
        //@ assert size > 0 ==> domain.members[values[0]];
        //@ assert size > 1 ==> domain.members[values[1]] && values[0] < values[1];
        //@ assert singleton <==> first != Long.MAX_VALUE && (\forall int v; domain.members[v]; v == first);
    }

    /** Coq's get_value_correct, with the rule that there is no value just when the domain is empty. */
    //@ normal_behavior ensures true; pure
    static void getValueCorrect(Domain domain) {
        long value = domain.first();
        boolean empty = domain.isEmpty();
        boolean member = value != Long.MAX_VALUE && domain.contains((int) value);
        //@ assert (value == Long.MAX_VALUE <==> empty) && (empty || member);
    }
}
