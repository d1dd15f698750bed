package vouch.format.xcsp;

import java.util.ArrayList;
import java.util.List;
import vouch.format.term.ConstraintIds;
import vouch.format.term.Terms;
import vouch.format.text.Reading;
import vouch.format.xcsp.Xcsp3Lists.Entry;
import vouch.model.Expr;
import vouch.model.Objective;
import vouch.model.Operator;

/** Reads the frame of an XCSP3 file: its sections, blocks, groups, slides and objective. */
final class Xcsp3Reader {
    private final XmlStream xml;
    private final Reading reading;
    private final Xcsp3Names names;
    private final Xcsp3Tables tables;

    private Xcsp3Reader(XmlStream xml, Reading reading) {
        this.xml = xml;
        this.reading = reading;
        names = new Xcsp3Names(reading);
        tables = new Xcsp3Tables(names);
    }

    static void read(XmlStream xml, XmlNode root) {
        root.require(root.attribute("format").equals("XCSP3"), "the format of <instance> must be 'XCSP3', not '{}'",
                root.attribute("format"));
        String type = root.attribute("type");
        root.support(type.equals("CSP") || type.equals("COP"), "only problems of type CSP and COP are supported, not '{}'", type);
        root.finish();
        Xcsp3Reader reader = new Xcsp3Reader(xml, root.reading);
        boolean hasVariables = false;
        for (XmlNode section = xml.nextChild(); section != null; section = xml.nextChild()) {
            reader.section(section);
            hasVariables |= section.name.equals("variables");
        }
        root.require(hasVariables, "<instance> needs a <variables>");
        root.require(type.equals("COP") == root.reading.model.objective().isPresent(), "the type is {}, but the file has {} objective",
                type, type.equals("COP") ? "no" : "an");
    }

    private void section(XmlNode section) {
        switch (section.name) {
            case "variables" -> {
                section.finish();
                for (XmlNode node = xml.nextChild(); node != null; node = xml.nextChild()) {
                    node.require(node.name.equals("var") || node.name.equals("array"), "{} cannot stand inside <variables>", node);
                    names.declare(xml.fill(node));
                }
            }
            case "constraints" -> block(section, "");
            case "objectives" -> objectives(xml.fill(section));
            case "annotations" -> xml.skip();
            default -> throw section.unsupported("{} is not supported inside <instance>", section);
        }
    }

    /** The name that an element's id gives it, or else the one that it has from the elements around it. */
    private static String given(XmlNode node, String inherited) {
        String own = ConstraintIds.name(node.attribute("id", ""));
        return own.isEmpty() ? inherited : own;
    }

    private void block(XmlNode block, String inherited) {
        block.finish();
        for (XmlNode node = xml.nextChild(); node != null; node = xml.nextChild()) {
            names.claimId(node);
            if (node.name.equals("block")) {
                block(node, given(node, inherited));
            } else if (node.name.equals("group")) {
                group(node, given(node, inherited));
            } else {
                reading.enter("constraint", node.attribute("id", node.name), node.line);
                reading.giveName(given(node, inherited));
                names.link(xml.fill(node));
                if (node.name.equals("slide")) {
                    slide(node);
                } else {
                    Xcsp3Constraints.post(node, new Xcsp3Lists(names), tables);
                }
            }
            tables.forgetUnshared();
            reading.leave();
        }
    }

    private void group(XmlNode group, String inherited) {
        group.finish();
        XmlNode first = group.present(xml.nextChild(), "a <group> starts with a constraint");
        group.require(!first.name.equals("args"), "a <group> starts with a constraint");
        String name = group.attribute("id", first.name);
        reading.enter("constraint", name, first.line);
        Xcsp3Constraints.requireCore(first);
        names.link(xml.fill(first));
        Xcsp3Template template = new Xcsp3Template(first, names, tables);
        Xcsp3Lists plain = new Xcsp3Lists(names);
        for (XmlNode args = xml.nextChild(); args != null; args = xml.nextChild()) {
            args.require(args.name.equals("args"), "expected <args> but found {}", args);
            reading.enter("constraint", name, args.line);
            reading.giveName(given(args, given(first, inherited)));
            List<Entry> arguments = plain.entries(xml.fill(args));
            args.finish();
            template.post(arguments, args);
        }
    }

    private void slide(XmlNode slide) {
        List<XmlNode> lists = slide.all("list");
        List<XmlNode> parts = slide.children();
        slide.require(!lists.isEmpty() && parts.size() == lists.size() + 1 && !parts.get(lists.size()).name.equals("list"),
                "a <slide> holds one or more lists and then one constraint");
        Xcsp3Template template = new Xcsp3Template(parts.remove(lists.size()), names, tables);
        Xcsp3Constraints.requireCore(template.node);
        boolean circular = slide.flag("circular", false);
        List<List<Entry>> entries = new ArrayList<>();
        int[] offsets = new int[lists.size()];
        int[] widths = new int[lists.size()];
        long windows = Long.MAX_VALUE;
        long width = 0;
        for (int i = 0; i < lists.size(); i++) {
            XmlNode list = lists.get(i);
            entries.add(new Xcsp3Lists(names).entries(list));
            offsets[i] = list.intAttribute("offset", 1);
            widths[i] = list.intAttribute("collect", 1);
            if (lists.size() == 1 && (!template.openEnded || widths[i] < template.numbered)) {
                widths[i] = template.numbered;
            }
            list.require(offsets[i] >= 1 && widths[i] >= 1, "a slide must move by one or more and collect one or more");
            long lastStart = entries.get(i).size() - (circular ? 1L : widths[i]);
            windows = Math.min(windows, lastStart < 0 ? 0 : lastStart / offsets[i] + 1);
            width += widths[i];
        }
        slide.finish();
        for (long window = 0; window < windows; window++) {
            slide.reserveEntries(width);
            List<Entry> arguments = new ArrayList<>();
            for (int i = 0; i < lists.size(); i++) {
                for (int k = 0; k < widths[i]; k++) {
                    arguments.add(entries.get(i).get((int) ((window * offsets[i] + k) % entries.get(i).size())));
                }
            }
            template.post(arguments, slide);
        }
    }

    private void objectives(XmlNode section) {
        names.link(section);
        List<XmlNode> goals = section.all("minimize");
        goals.addAll(section.all("maximize"));
        section.support(goals.size() <= (reading.model.objective().isPresent() ? 0 : 1), "several objectives are not supported");
        // How to combine objectives does not matter when there is one.
        section.attribute("combination", "");
        for (XmlNode goal : goals) {
            reading.enter("objective", goal.attribute("id", goal.name), goal.line);
            reading.model.optimize(objective(goal, goal.name.equals("minimize")));
        }
        section.finish();
        reading.leave();
    }

    private Objective objective(XmlNode goal, boolean minimize) {
        Xcsp3Lists lists = new Xcsp3Lists(names);
        String type = goal.attribute("type", "expression");
        if (type.equals("expression")) {
            return new Objective(minimize, lists.expression(goal));
        }
        goal.support(!type.equals("lex"), "an objective of type 'lex' is not supported");
        goal.require(List.of("sum", "nValues", "product", "minimum", "maximum").contains(type), "unknown type of objective '{}'", type);
        List<Expr> terms = lists.terms(goal.childOrSelf("list"));
        long[] coefficients = Xcsp3Counting.weigh(terms, goal.optional("coeffs"), lists);
        if (type.equals("sum") || type.equals("nValues")) {
            Objective.Aggregate aggregate = type.equals("sum") ? Objective.Aggregate.SUM : Objective.Aggregate.N_VALUES;
            return new Objective(minimize, aggregate, coefficients, terms);
        }
        goal.require(!terms.isEmpty(), "the list of the objective is empty");
        Operator operator = type.equals("product") ? Operator.MUL : type.equals("minimum") ? Operator.MIN : Operator.MAX;
        return new Objective(minimize, Expr.fold(operator, Terms.products(coefficients, terms)));
    }
}
