package vouch.format.xcsp;

import vouch.domain.IntervalList;
import vouch.format.term.SetBuilder;
import vouch.format.text.Cursor;
import vouch.format.text.Place;

/** Reads the values and ranges by which both XCSP versions write a set. */
final class XcspSets {
    private XcspSets() { }

    /** A whole domain. */
    static IntervalList domain(Cursor text) {
        SetBuilder set = new SetBuilder();
        while (!text.atEnd()) {
            String word = text.word("");
            IntervalList values = word(word, text);
            text.require(!values.isEmpty(), "the range '{}' ends before it starts", word);
            set.add(values);
        }
        return set.build();
    }

    /** One word: {@code 3} or {@code 3..7}. */
    static IntervalList word(String word, Place place) {
        int dots = word.indexOf("..");
        return dots < 0 ? IntervalList.singleton(bound(word, word, place))
                : IntervalList.range(bound(word.substring(0, dots), word, place), bound(word.substring(dots + 2), word, place));
    }

    private static int bound(String text, String word, Place place) {
        place.support(!text.endsWith("infinity"), "the infinite bound in '{}' is not supported", word);
        place.require(Place.isInteger(text), "expected an integer or a range but found '{}'", word);
        return place.toInt(place.toLong(text));
    }
}
