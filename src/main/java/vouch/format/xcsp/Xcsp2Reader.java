package vouch.format.xcsp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import vouch.domain.IntervalList;
import vouch.format.term.ConstraintIds;
import vouch.format.text.Cursor;
import vouch.format.text.Place;
import vouch.format.text.Reading;
import vouch.model.Constraint;
import vouch.model.Expr;
import vouch.model.Var;

/** Reads XCSP 2.1 in its abridged notation. */
final class Xcsp2Reader {
    private static final String GLOBAL = "global:";

    /** What a constraint may refer to by name. */
    private sealed interface Referent { }

    private record NamedRelation(int arity, long[][] rows, boolean supports) implements Referent { }

    private record NamedPredicate(Map<String, Integer> formals, XmlNode body) implements Referent { }

    /** The formals of a predicate, bound to actuals by position. */
    private record Binding(Map<String, Integer> formals, List<Expr> actuals) implements ExprParser.Leaves {
        @Override
        public void resolve(String word, Place place, List<Expr> into) {
            Integer position = formals.get(word);
            into.add(position == null ? constant(word, "parameter", place) : actuals.get(position));
        }
    }

    private final XmlStream xml;
    private final Reading reading;
    private final Map<String, IntervalList> domains = new HashMap<>();
    private final Map<String, Var> variables = new HashMap<>();
    private final Map<String, Referent> definitions = new HashMap<>();

    private Xcsp2Reader(XmlStream xml, Reading reading) {
        this.xml = xml;
        this.reading = reading;
    }

    static void read(XmlStream xml, XmlNode root) {
        root.require(!root.has("type"), "<instance> has a 'type' as in XCSP3, but lacks format=\"XCSP3\"");
        root.finish();
        Xcsp2Reader reader = new Xcsp2Reader(xml, root.reading);
        Set<String> seen = new HashSet<>();
        for (XmlNode section = xml.nextChild(); section != null; section = xml.nextChild()) {
            reader.section(section);
            seen.add(section.name);
        }
        root.require(seen.contains("variables"), "<instance> needs a <variables>");
        root.require(seen.contains("constraints"), "<instance> needs a <constraints>");
    }

    private void section(XmlNode section) {
        if (section.name.equals("presentation")) {
            String type = section.attribute("type", "CSP");
            section.support(type.equalsIgnoreCase("CSP") || type.equals("?"), "only problems of type CSP are supported, not '{}'", type);
            xml.skip();
            return;
        }
        section.support(List.of("domains", "variables", "relations", "predicates", "constraints").contains(section.name),
                "{} is not supported in XCSP 2.1", section);
        ignore(section, "nb" + Character.toUpperCase(section.name.charAt(0)) + section.name.substring(1));
        section.finish();
        for (XmlNode item = xml.nextChild(); item != null; item = xml.nextChild()) {
            String hint = item.name.equals("var") || item.name.equals("array") ? "; XCSP3 needs format=\"XCSP3\" on <instance>" : "";
            item.require(section.name.equals(item.name + "s"), "{} cannot stand inside {}{}", item, section, hint);
            String name = item.name.equals("constraint") ? item.attribute("name", "without a name") : item.attribute("name");
            reading.enter(item.name, name, item.line);
            item(xml.fill(item), name);
            item.finish();
            reading.leave();
        }
    }

    /** Declared counts are often wrong, and the content says the same. */
    private static void ignore(XmlNode node, String count) {
        node.attribute(count, "");
    }

    private void item(XmlNode item, String name) {
        switch (item.name) {
            case "domain" -> {
                ignore(item, "nbValues");
                define(domains, item, name, XcspSets.domain(abridged(item)));
            }
            case "variable" -> {
                IntervalList domain = item.present(domains.get(item.attribute("domain")), "undefined domain '{}'",
                        item.attribute("domain"));
                reading.budget.reserveVariables(item, 1);
                define(variables, item, name, reading.model.intVar(name, domain));
            }
            case "relation" -> define(definitions, item, name, relation(item));
            case "predicate" -> define(definitions, item, name, predicate(item));
            default -> constraint(item);
        }
    }

    private static <T> void define(Map<String, T> known, XmlNode item, String name, T meaning) {
        item.require(known.putIfAbsent(name, meaning) == null, "the name '{}' is defined twice", name);
    }

    static Cursor abridged(XmlNode node) {
        if (!node.children().isEmpty()) {
            XmlNode tag = node.children().get(0);
            throw tag.unsupported("the fully tagged notation, here {}, is not supported", tag);
        }
        return node.text();
    }

    private NamedRelation relation(XmlNode node) {
        ignore(node, "nbTuples");
        String semantics = node.attribute("semantics");
        node.support(!semantics.equals("soft"), "a relation with semantics 'soft' is not supported");
        node.require(semantics.equals("supports") || semantics.equals("conflicts"),
                "the semantics must be 'supports' or 'conflicts', not '{}'", semantics);
        long arity = node.toLong(node.attribute("arity"));
        node.require(arity >= 1, "the arity must be positive, not {}", arity);
        node.reserveEntries(arity);
        long[] row = new long[(int) arity];
        List<long[]> rows = new ArrayList<>();
        Cursor text = abridged(node);
        while (!text.atEnd()) {
            int length = 0;
            for (; !text.atEnd() && text.peek() != '|'; length++) {
                row[Math.min(length, row.length - 1)] = text.toInt(text.integer("|"));
            }
            if (length != arity) {
                throw text.broken("tuple {} has {} values, but the arity is {}", rows.size() + 1, length, arity);
            }
            rows.add(reading.rows.copyOf(row));
            text.accept('|');
        }
        return new NamedRelation(row.length, reading.rows.table(rows), semantics.equals("supports"));
    }

    private static NamedPredicate predicate(XmlNode node) {
        Map<String, Integer> formals = new HashMap<>();
        Cursor text = abridged(node.child("parameters"));
        while (!text.atEnd()) {
            String type = text.word("");
            text.require(type.equals("int"), "expected the type 'int' but found '{}'", type);
            String formal = text.word("");
            text.require(formals.putIfAbsent(formal, formals.size()) == null, "the parameter '{}' is declared twice", formal);
        }
        XmlNode expression = node.child("expression");
        XmlNode body = expression.optional("functional");
        if (body == null) {
            throw expression.unsupported("an expression must be given as <functional>");
        }
        // The other notations, where present, repeat the same expression.
        expression.children().retainAll(List.of(body));
        new ExprParser(body.text(), new Binding(formals, Collections.nCopies(formals.size(), Expr.Const.FALSE)), true).whole();
        return new NamedPredicate(formals, body);
    }

    private void constraint(XmlNode node) {
        reading.giveName(ConstraintIds.name(node.attribute("name", "")));
        List<Expr> scope = new ArrayList<>();
        for (Cursor names = node.words("scope"); !names.atEnd();) {
            String name = names.word("");
            scope.add(node.present(variables.get(name), "undefined variable '{}' in the scope", name));
        }
        node.require(node.intAttribute("arity", scope.size()) == scope.size(), "the arity is {}, but the scope has {} variables",
                node.attribute("arity", ""), scope.size());
        String reference = node.attribute("reference");
        Referent definition = definitions.get(reference);
        if (reference.regionMatches(true, 0, GLOBAL, 0, GLOBAL.length())) {
            Xcsp2Globals.post(reference.substring(GLOBAL.length()), node, scope, variables);
        } else if (definition instanceof NamedRelation relation) {
            node.require(relation.arity() == scope.size(), "the relation '{}' has arity {}, not {}", reference, relation.arity(),
                    scope.size());
            XmlNode parameters = node.optional("parameters");
            if (parameters != null) {
                parameters.require(abridged(parameters).atEnd(), "the relation '{}' takes no parameters", reference);
            }
            reading.post(new Constraint.Table(scope, relation.rows(), relation.supports()));
        } else if (definition instanceof NamedPredicate predicate) {
            apply(predicate, reference, node.child("parameters"));
        } else {
            throw node.broken("undefined relation or predicate '{}'", reference);
        }
    }

    private void apply(NamedPredicate predicate, String reference, XmlNode parameters) {
        List<Expr> actuals = new ArrayList<>();
        for (Cursor text = abridged(parameters); !text.atEnd();) {
            actuals.add(operand(text.word(""), variables, text));
        }
        parameters.require(actuals.size() == predicate.formals().size(), "the predicate '{}' takes {} parameters, not {}", reference,
                predicate.formals().size(), actuals.size());
        reading.post(new ExprParser(predicate.body().text(), new Binding(predicate.formals(), actuals), true).whole());
    }

    static Expr operand(String word, Map<String, Var> variables, Place place) {
        Var variable = variables.get(word);
        place.require(variable == null || !Place.isInteger(word), "'{}' could be a number or the variable of that name", word);
        return variable == null ? constant(word, "variable", place) : variable;
    }

    private static Expr constant(String word, String otherwise, Place place) {
        if (Place.isInteger(word)) {
            return Expr.of(place.toLong(word));
        }
        return switch (word) {
            case "true", "<true/>" -> Expr.Const.TRUE;
            case "false", "<false/>" -> Expr.Const.FALSE;
            default -> throw place.broken("undefined {} '{}'", otherwise, word);
        };
    }
}
