package vouch.format.xcsp;

import java.io.Reader;
import vouch.format.Format;
import vouch.format.text.Place;

/** Tells the two XCSP versions apart by their root, and hands the document to the reader of its own. */
public final class XcspReader {
    private XcspReader() { }

    /** Returns the version that it read. */
    public static Format read(Place start, Reader text) {
        XmlStream xml = new XmlStream(start, text);
        XmlNode root = xml.root();
        root.require(root.name.equals("instance"), "the root of an XCSP file is <instance>, not {}", root);
        Format format = root.has("format") ? Format.XCSP3 : Format.XCSP2;
        if (format == Format.XCSP3) {
            Xcsp3Reader.read(xml, root);
        } else {
            Xcsp2Reader.read(xml, root);
        }
        xml.expectEnd();
        return format;
    }
}
