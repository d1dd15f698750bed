package vouch.audit.cases;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import vouch.audit.cases.Excerpt.Piece;
import vouch.format.Format;
import vouch.model.Constraint;
import vouch.model.Model;
import vouch.model.Var;

/** Cuts a file that Vouch has already read without complaint into its constraints. */
final class Splitter {
    private static final Pattern FLATZINC_TOKEN = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|%.*|;");
    private static final Pattern CALL = Pattern.compile("constraint\\s+(\\w+)");

    private Splitter() { }

    /** Comments are dropped, and each item gets a line. */
    static Excerpt flatZinc(String text) {
        StringBuilder head = new StringBuilder();
        List<Piece> pieces = new ArrayList<>();
        String tail = "";
        StringBuilder item = new StringBuilder();
        Matcher token = FLATZINC_TOKEN.matcher(text);
        for (int from = 0; token.find(); from = token.end()) {
            item.append(text, from, token.group().startsWith("%") ? token.start() : token.end());
            if (token.group().equals(";")) {
                String line = item.toString().strip().replaceAll("\\R", " ");
                Matcher call = CALL.matcher(line);
                if (call.lookingAt()) {
                    pieces.add(new Piece(call.group(1), line));
                } else if (line.matches("solve\\b.*")) {
                    tail = line + "\n";
                } else {
                    head.append(line).append('\n');
                }
                item.setLength(0);
            }
        }
        return new Excerpt(Format.FLATZINC, head.toString(), pieces, tail);
    }

    /** Each variable moves to the position given. */
    static Excerpt dimacs(Model model, IntUnaryOperator position) {
        List<Piece> pieces = new ArrayList<>();
        for (Constraint constraint : model.constraints()) {
            Constraint.Clause clause = (Constraint.Clause) constraint;
            StringJoiner literals = new StringJoiner(" ");
            clause.positive().forEach(literal -> literals.add("" + (position.applyAsInt(((Var) literal).index()) + 1)));
            clause.negative().forEach(literal -> literals.add("-" + (position.applyAsInt(((Var) literal).index()) + 1)));
            pieces.add(new Piece("clause", literals.add("0").toString()));
        }
        return new Excerpt(Format.DIMACS, "p cnf " + model.variables().size() + (pieces.isEmpty() ? " 0\n" : ""), pieces, "");
    }

    static Excerpt xml(Format format, String text) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
        StringBuilder part = new StringBuilder();
        String head = "";
        String kind = "";
        List<Piece> pieces = new ArrayList<>();
        boolean inConstraints = false;
        int depth = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                part.append('<').append(xml.getLocalName());
                for (int i = 0; i < xml.getAttributeCount(); i++) {
                    part.append(' ').append(xml.getAttributeLocalName(i)).append("=\"")
                            .append(escaped(xml.getAttributeValue(i))).append('"');
                }
                part.append('>');
                if (++depth == 2 && xml.getLocalName().equals("constraints") && head.isEmpty()) {
                    inConstraints = true;
                    head = take(part) + "\n";
                } else if (depth == 3) {
                    String reference = xml.getAttributeValue(null, "reference");
                    kind = reference != null && reference.startsWith("global:") ? reference : xml.getLocalName();
                }
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                part.append("</").append(xml.getLocalName()).append('>');
                if (--depth == 2 && inConstraints) {
                    pieces.add(new Piece(kind, "    " + take(part)));
                }
                inConstraints &= depth >= 2;
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                part.append(escaped(xml.getText()));
            }
        }
        return new Excerpt(format, head, pieces, take(part) + "\n");
    }

    private static String take(StringBuilder part) {
        String text = part.toString().strip();
        part.setLength(0);
        return text;
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("\"", "&quot;");
    }
}
