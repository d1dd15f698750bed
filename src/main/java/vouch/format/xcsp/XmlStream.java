package vouch.format.xcsp;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.exc.WstxLazyException;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.Reader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import vouch.format.text.Cursor;
import vouch.format.text.Limits;
import vouch.format.text.Place;

/**
 * An XML document, element by element. The caller walks through containers with {@link #nextChild} and takes each small element whole
 * with {@link #fill}, so the document is never in memory at once.
 */
final class XmlStream {
    private static final int CDATA_OPENING = "<![CDATA[".length();

    private final Place start;
    private final XMLStreamReader events;
    private int depth;
    private long held;

    XmlStream(Place start, Reader text) {
        this.start = start;
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, false);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, Integer.MAX_VALUE);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, Limits.ATTRIBUTE_LENGTH);
        try {
            events = factory.createXMLStreamReader(text);
        } catch (XMLStreamException failure) {
            throw XmlFaults.explain(failure, start, start);
        }
    }

    XmlNode root() {
        while (next() != XMLStreamConstants.START_ELEMENT) {
            place().require(events.getEventType() != XMLStreamConstants.DTD, "a DOCTYPE is not allowed");
        }
        return opened();
    }

    void expectEnd() {
        int event = next();
        while (event != XMLStreamConstants.END_DOCUMENT) {
            event = next();
        }
    }

    /** The start tag of the next child of the open element, or null once that element is closed. */
    @Nullable XmlNode nextChild() {
        held = 0;
        for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                return opened();
            }
            if (isText(event)) {
                Cursor.Chunk chunk = chunk();
                if (!chunk.isBlank()) {
                    throw new Cursor(start, List.of(chunk)).unexpected("an element");
                }
            }
        }
        return null;
    }

    /** Reads the content of the element just opened. */
    XmlNode fill(XmlNode node) {
        for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                start.reading.budget.holdElements(node, ++held);
                node.add(fill(opened()));
            } else if (isText(event)) {
                node.add(chunk());
            }
        }
        return node;
    }

    /** Passes over the content of the element just opened. */
    void skip() {
        int outside = depth - 1;
        while (depth > outside) {
            next();
        }
    }

    private int next() {
        int event;
        try {
            event = events.next();
        } catch (XMLStreamException | WstxLazyException failure) {
            throw XmlFaults.explain(failure, start, place());
        }
        if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        } else if (event == XMLStreamConstants.START_ELEMENT && ++depth > Limits.DEPTH) {
            throw place().unsupported("elements nest deeper than the limit of {}", Limits.DEPTH);
        }
        return event;
    }

    private static boolean isText(int event) {
        return event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA || event == XMLStreamConstants.SPACE;
    }

    private XmlNode opened() {
        Map<String, String> attributes = new LinkedHashMap<>(0);
        for (int i = 0; i < events.getAttributeCount(); i++) {
            attributes.put(events.getAttributeLocalName(i), events.getAttributeValue(i));
        }
        return new XmlNode(place(), events.getLocalName(), attributes);
    }

    private Cursor.Chunk chunk() {
        Place place = place();
        int opening = events.getEventType() == XMLStreamConstants.CDATA ? CDATA_OPENING : 0;
        try {
            return new Cursor.Chunk(events.getText(), place.line, place.column + opening);
        } catch (WstxLazyException failure) {
            throw XmlFaults.explain(failure, start, place);
        }
    }

    private Place place() {
        return XmlFaults.place(start, events.getLocation());
    }
}
