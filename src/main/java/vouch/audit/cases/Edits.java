package vouch.audit.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import vouch.audit.cases.Term.Form;
import vouch.audit.cases.Term.Num;
import vouch.audit.cases.Term.Ref;
import vouch.audit.cases.Term.Seq;
import vouch.audit.cases.Term.Sort;

/** The steps that make one term simpler. */
final class Edits {
    private Edits() { }

    /** An expression gives way to one inside it. */
    static List<Term> hoisted(Term root) {
        return anywhere(root, term -> term instanceof Form outer && outer.sort() != Sort.NONE
                ? term.all().skip(1).filter(inner -> sort(inner) == outer.sort()).distinct().toList() : List.of());
    }

    private static Sort sort(Term term) {
        return term instanceof Form form ? form.sort() : term instanceof Ref ? Sort.INTEGER : Sort.NONE;
    }

    /** A list, or all the lists on an axis, lose one item. */
    static List<Term> shortened(Term root) {
        List<Term> shortened = new ArrayList<>();
        List<Seq> aligned = root.all().filter(term -> term instanceof Seq seq && !seq.axis().isEmpty()).map(Seq.class::cast).toList();
        for (String axis : aligned.stream().map(Seq::axis).distinct().toList()) {
            List<Seq> lists = aligned.stream().filter(seq -> seq.axis().equals(axis)).toList();
            if (lists.stream().allMatch(seq -> seq.items().size() > seq.least())) {
                for (int i = 0; i < lists.get(0).items().size(); i++) {
                    int position = i;
                    shortened.add(root.map(term -> term instanceof Seq seq && seq.axis().equals(axis) ? without(seq, position) : term));
                }
            }
        }
        shortened.addAll(anywhere(root, term -> term instanceof Seq seq && seq.axis().isEmpty()
                ? Reduction.cuts(seq.items()).filter(kept -> kept.size() >= seq.least()).map(seq::withChildren).toList() : List.of()));
        return shortened;
    }

    /** A list of gaps is one shorter than the list that it goes with. */
    private static Term without(Seq seq, int position) {
        List<Term> kept = new ArrayList<>(seq.items());
        kept.remove(Math.min(position, kept.size() - 1));
        return seq.withChildren(kept);
    }

    /** A number moves towards its simplest value. */
    static List<Term> lowered(Term root) {
        return anywhere(root, term -> term instanceof Num num && num.value() != num.simplest()
                ? LongStream.of(num.simplest(), num.simplest() + (num.value() - num.simplest()) / 2).distinct()
                        .<Term>mapToObj(value -> new Num(value, num.simplest())).toList()
                : List.of());
    }

    /** Each result of applying the edit at one place. */
    private static List<Term> anywhere(Term term, Function<Term, List<Term>> edit) {
        List<Term> edited = new ArrayList<>(edit.apply(term));
        List<Term> children = term.children();
        for (int i = 0; i < children.size(); i++) {
            for (Term child : anywhere(children.get(i), edit)) {
                edited.add(term.withChildren(with(children, i, child)));
            }
        }
        return edited;
    }

    static <T> List<T> with(List<T> list, int position, T replacement) {
        List<T> changed = new ArrayList<>(list);
        changed.set(position, replacement);
        return changed;
    }
}
