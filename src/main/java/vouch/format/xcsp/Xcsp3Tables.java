package vouch.format.xcsp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import vouch.domain.IntervalList;
import vouch.format.term.SetBuilder;
import vouch.format.text.Cursor;
import vouch.format.text.Quoting;
import vouch.format.text.RowPool;
import vouch.model.Automaton;
import vouch.model.Constraint;
import vouch.model.Expr;

/** Reads the XCSP3 constraints given by tuples or transitions. Each text is parsed once, however many constraints share it. */
final class Xcsp3Tables {
    private static final String STOPS = "(),";

    private record ParsedRows(int arity, BitSet symbolic, long[][] rows) { }

    private final Xcsp3Names names;
    /** Keyed by the identity of the text: for elements with an id, and for the template in hand. */
    private final Map<List<Cursor.Chunk>, ParsedRows> sharedRows = new IdentityHashMap<>();
    private final Map<List<Cursor.Chunk>, ParsedRows> templateRows = new IdentityHashMap<>();
    private final Map<XmlNode, Automaton> templateAutomata = new HashMap<>();

    Xcsp3Tables(Xcsp3Names names) {
        this.names = names;
    }

    /** Lets go of the text of the last constraint or template. */
    void forgetUnshared() {
        templateRows.clear();
        templateAutomata.clear();
    }

    static boolean isHybrid(XmlNode node) {
        return node.name.equals("extension") && Xcsp3Hybrid.TYPES.contains(node.attribute("type", ""));
    }

    void extension(XmlNode node, Xcsp3Lists lists) {
        List<Expr> list = lists.values(node.child("list"));
        boolean supports = node.optional("conflicts") == null;
        node.require(supports != (node.optional("supports") == null), "<extension> needs either <supports> or <conflicts>");
        node.require(!list.isEmpty(), "the list of <extension> is empty");
        XmlNode tuples = node.child(supports ? "supports" : "conflicts");
        if (isHybrid(node)) {
            lists.requireNumbers(list, node);
            node.reading.post(new Constraint.HybridTable(list, Xcsp3Hybrid.rows(tuples.text(), list), supports));
            return;
        }
        BitSet symbolic = new BitSet();
        for (int i = 0; i < list.size(); i++) {
            symbolic.set(i, names.isSymbolic(list.get(i)));
        }
        if (list.size() == 1 && tuples.text().skipSpace() != '(') {
            node.reading.post(new Expr.In(list.get(0), unary(tuples.text(), symbolic.get(0)), !supports));
            return;
        }
        Map<List<Cursor.Chunk>, ParsedRows> parsed = tuples.has("id") || tuples.has("as") ? sharedRows : templateRows;
        ParsedRows rows = parsed.get(tuples.content());
        if (rows == null || rows.arity() != list.size() || !rows.symbolic().equals(symbolic)) {
            rows = new ParsedRows(list.size(), symbolic, rows(tuples.text(), list.size(), symbolic));
            parsed.put(tuples.content(), rows);
        }
        node.reading.post(new Constraint.Table(list, rows.rows(), supports));
    }

    private IntervalList unary(Cursor text, boolean symbolic) {
        SetBuilder set = new SetBuilder();
        while (!text.atEnd()) {
            String word = text.word("");
            text.reserveEntries(1);
            set.add(word.equals("*") ? IntervalList.range(Integer.MIN_VALUE, Integer.MAX_VALUE)
                    : symbolic ? IntervalList.singleton(names.symbol(word, text)) : XcspSets.word(word, text));
        }
        return text.reading.shared(set.build());
    }

    private long[][] rows(Cursor text, int arity, BitSet symbolic) {
        List<long[]> rows = new ArrayList<>();
        long[] row = new long[arity];
        RowPool pool = text.reading.rows;
        while (!text.atEnd()) {
            text.expect('(');
            int length = 0;
            do {
                row[Math.min(length, arity - 1)] = cell(text, symbolic.get(length));
                length++;
            } while (text.accept(','));
            text.expect(')');
            if (length != arity) {
                throw text.broken("tuple {} has {} values, but the list has {} variables", rows.size() + 1, length, arity);
            }
            rows.add(pool.copyOf(row));
        }
        return pool.table(rows);
    }

    private long cell(Cursor text, boolean symbolic) {
        long plain = symbolic ? Cursor.NO_NUMBER : text.plainInteger(STOPS);
        if (plain != Cursor.NO_NUMBER) {
            return text.toInt(plain);
        }
        CharSequence token = text.token(STOPS);
        if (token.length() == 1 && token.charAt(0) == '*') {
            return Constraint.Table.STAR;
        }
        text.support(token.charAt(0) != '{', "a set inside a tuple, here '{}', needs <extension type=\"hybrid-1\">", token);
        return symbolic ? names.symbol(token.toString(), text) : text.toInt(text.toLong(token));
    }

    /** Reads a {@code <regular>} or an {@code <mdd>}. */
    void automaton(XmlNode node, Xcsp3Lists lists) {
        List<Expr> list = lists.terms(node.child("list"));
        Automaton automaton = templateAutomata.get(node);
        if (automaton == null) {
            Map<String, Integer> states = new HashMap<>();
            List<Automaton.Transition> transitions = new ArrayList<>();
            for (Cursor text = node.child("transitions").text(); !text.atEnd();) {
                text.expect('(');
                int from = state(text, states);
                text.expect(',');
                int value = label(text);
                text.expect(',');
                transitions.add(new Automaton.Transition(from, value, state(text, states)));
                text.expect(')');
            }
            automaton = node.name.equals("mdd") ? diagram(states.size(), transitions) : regular(node, states, transitions);
            templateAutomata.put(node, automaton);
        }
        node.reading.post(new Constraint.Regular(list, automaton));
    }

    private static int label(Cursor text) {
        String word = text.word(STOPS);
        text.support("{*%".indexOf(word.charAt(0)) < 0 && !word.contains("..") && word.charAt(0) <= '~',
                "a transition on anything but one integer, here '{}', is outside XCSP3-core", word);
        return text.toInt(text.toLong(word));
    }

    private static int state(Cursor text, Map<String, Integer> states) {
        String name = text.word(STOPS);
        text.support(!name.startsWith("%"), "a parameter as a state, here '{}', is not supported", name);
        text.require(states.containsKey(name) || Quoting.visible(name).equals(name),
                "'{}' has a character that cannot be shown, and so is not the name of a state", name);
        return Objects.requireNonNullElse(states.putIfAbsent(name, states.size()), states.size() - 1);
    }

    /** A start or final state that no transition has is legal, but more likely a slip. */
    private static int mentionedState(Cursor text, Map<String, Integer> states) {
        int known = states.size();
        int state = state(text, states);
        if (state == known) {
            text.reading.warn(text, "this state is in no transition");
        }
        return state;
    }

    private static Automaton regular(XmlNode node, Map<String, Integer> states, List<Automaton.Transition> transitions) {
        Cursor text = node.child("start").text();
        int start = mentionedState(text, states);
        text.expectEnd();
        SetBuilder accepting = new SetBuilder();
        for (Cursor finals = node.child("final").text(); !finals.atEnd();) {
            accepting.add(mentionedState(finals, states));
        }
        return new Automaton(states.size(), start, accepting.build(), transitions);
    }

    /** The root is the first node that nothing leads to, and a terminal is one that leads nowhere. */
    private static Automaton diagram(int nodes, List<Automaton.Transition> transitions) {
        BitSet entered = new BitSet();
        BitSet left = new BitSet();
        for (Automaton.Transition transition : transitions) {
            left.set(transition.from());
            entered.set(transition.to());
        }
        IntervalList terminals = IntervalList.of(IntStream.range(0, nodes).filter(node -> !left.get(node)).toArray());
        int root = entered.nextClearBit(0);
        return new Automaton(Math.max(nodes, 1), root < nodes ? root : 0, terminals, transitions);
    }
}
