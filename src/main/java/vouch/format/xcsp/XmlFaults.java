package vouch.format.xcsp;

import com.ctc.wstx.exc.WstxLazyException;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamException;
import vouch.format.text.Place;
import vouch.format.text.Quoting;

/** Says where in the file the XML parser stands, and why it has given up. The parser began to read at {@code start}. */
final class XmlFaults {
    private static final int MAX_REASON = 300;

    private XmlFaults() { }

    static Place place(Place start, Location location) {
        return start.further(Math.max(location.getLineNumber(), 1), Math.max(location.getColumnNumber(), 1));
    }

    static RuntimeException explain(Exception thrown, Place start, Place near) {
        Throwable failure = thrown instanceof WstxLazyException && thrown.getCause() != null ? thrown.getCause() : thrown;
        if (failure.getCause() instanceof IOException unreadable) {
            return new UncheckedIOException(unreadable);
        }
        Location location = failure instanceof XMLStreamException located ? located.getLocation() : null;
        Place place = location == null ? near : place(start, location);
        String reason = String.valueOf(failure.getMessage()).split("\\R at \\[row")[0];
        reason = Quoting.visible(reason.length() > MAX_REASON ? reason.substring(0, MAX_REASON) + "..." : reason);
        return reason.contains(" limit (") ? place.unsupported(reason) : place.broken("this is not well-formed XML: " + reason);
    }
}
