package vouch.format.xcsp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vouch.format.text.Cursor;
import vouch.format.text.Place;
import vouch.format.text.Quoting;

/** An XML element in memory. It remembers which of its parts were asked for, so that {@link #finish} can refuse to skip the others. */
final class XmlNode extends Place {
    private static final Set<String> REMARKS = Set.of("id", "class", "note", "xmlns");

    final String name;
    private final Map<String, String> attributes;
    private final Set<String> attributesAsked = new HashSet<>(0);
    private List<XmlNode> children = new ArrayList<>();
    private List<Cursor.Chunk> text = new ArrayList<>();
    private boolean asked;
    private boolean textAsked;

    XmlNode(Place place, String name, Map<String, String> attributes) {
        super(place.reading, place.line, place.column);
        this.name = name;
        this.attributes = attributes;
    }

    void add(XmlNode child) {
        // XCSP 2.1 puts words such as <nil/> and <ge/> amid the text of parameters, where their position matters.
        if (name.equals("parameters") && child.attributes.isEmpty() && child.children.isEmpty() && !child.hasText()) {
            text.add(new Cursor.Chunk(" <" + child.name + "/> ", child.line, child.column - 1));
        } else {
            children.add(child);
        }
    }

    void add(Cursor.Chunk chunk) {
        if (hasText() || !chunk.isBlank()) {
            text.add(chunk);
        }
    }

    /** Takes the content of another element for its own, and its type if it has none. */
    void adopt(XmlNode original) {
        require(!hasText() && children.isEmpty(), "{} has both an 'as' attribute and content of its own", this);
        children = original.children;
        text = original.text;
        if (original.has("type")) {
            attributes.putIfAbsent("type", original.attribute("type"));
        }
    }

    @Override
    public String toString() {
        return "<" + name + ">";
    }

    boolean has(String attribute) {
        return attributes.containsKey(attribute);
    }

    String attribute(String attribute, String otherwise) {
        return has(attribute) ? attribute(attribute) : otherwise;
    }

    String attribute(String attribute) {
        attributesAsked.add(attribute);
        return present(attributes.get(attribute), "{} needs the attribute '{}'", this, attribute).strip();
    }

    int intAttribute(String attribute, int otherwise) {
        return has(attribute) ? toInt(toLong(attribute(attribute))) : otherwise;
    }

    boolean flag(String attribute, boolean otherwise) {
        return switch (attribute(attribute, Boolean.toString(otherwise))) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw broken("'{}' must be true or false, not '{}'", attribute, attribute(attribute));
        };
    }

    /** The words of an attribute. */
    Cursor words(String attribute) {
        return new Cursor(this, List.of(new Cursor.Chunk(attribute(attribute), line, column)));
    }

    boolean hasText() {
        return !text.isEmpty();
    }

    boolean mentions(String word) {
        return text.stream().anyMatch(chunk -> chunk.text().contains(word));
    }

    Cursor text() {
        textAsked = true;
        return new Cursor(this, text);
    }

    /** The text, which does not then count as asked for. */
    Cursor glance() {
        return new Cursor(this, text);
    }

    /** The text as an object whose identity is shared by all elements that have it through {@code as}. */
    List<Cursor.Chunk> content() {
        textAsked = true;
        return text;
    }

    /** All children, none of which counts as asked for. */
    List<XmlNode> children() {
        return children;
    }

    List<XmlNode> all(String childName) {
        List<XmlNode> found = new ArrayList<>();
        for (XmlNode child : children) {
            if (child.name.equals(childName)) {
                child.asked = true;
                found.add(child);
            }
        }
        return found;
    }

    @Nullable XmlNode optional(String childName) {
        List<XmlNode> found = all(childName);
        if (found.size() > 1) {
            throw found.get(1).broken("{} takes only one <{}>", this, childName);
        }
        return found.isEmpty() ? null : found.get(0);
    }

    XmlNode child(String childName) {
        return present(optional(childName), "{} needs a <{}>", this, childName);
    }

    /** The child, or this element itself when it has no children and so leaves the tag out. */
    XmlNode childOrSelf(String childName) {
        return children.isEmpty() ? this : child(childName);
    }

    /** Refuses whatever nobody asked for, here or below, unless it is a mere remark. */
    void finish() {
        for (String key : attributes.keySet()) {
            boolean remark = REMARKS.contains(key) || key.startsWith("xmlns:") || key.startsWith("xsi:");
            support(remark || attributesAsked.contains(key), "the attribute {}='{}' of {} is not supported", key, attributes.get(key),
                    this);
        }
        for (XmlNode child : children) {
            child.support(child.asked, "{} is not supported inside {}", child, this);
            child.finish();
        }
        if (hasText() && !textAsked) {
            throw text().unexpected("no text directly inside " + Quoting.printable(toString()));
        }
    }
}
