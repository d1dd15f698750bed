package vouch.format.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import vouch.model.Model;

/** What is said about a file as it is read: the item in hand, the names of its constraints, warnings, and the words of each refusal. */
public class Commentary {
    private static final int MAX_WARNINGS = 100;
    private static final String GAP = "{}";

    public final String file;
    public final List<String> warnings = new ArrayList<>();
    /** The constraints that come from the same item as the one before them. */
    public final BitSet continuations = new BitSet();
    String itemName = "";
    int itemLine;
    private String itemKind = "";
    private String givenName = "";
    private boolean itemPosted;

    Commentary(String file) {
        this.file = file;
    }

    /** Names the item being read, for messages and as the source of the constraints posted from it. */
    public final void enter(String kind, String name, int line) {
        itemKind = kind;
        itemName = name;
        itemLine = line;
        itemPosted = false;
        givenName = "";
    }

    /** Says what its author calls the item being read. The empty name is none. */
    public final void giveName(String name) {
        givenName = name;
    }

    public final void leave() {
        enter("", "", 0);
    }

    /** The model's last constraint has just come from the item in hand. */
    final void posted(Model model) {
        int position = model.constraints().size() - 1;
        continuations.set(position, itemPosted);
        itemPosted = !itemKind.isEmpty();
        if (!givenName.isEmpty()) {
            model.setName(position, givenName);
        }
    }

    /** Each {@code {}} in the words stands for the next of the parts. A part may come from the file, so it is made safe to show. */
    final String message(Place place, String words, Object... parts) {
        StringBuilder text = new StringBuilder(file + ":" + place.line + ":" + place.column + ": ");
        int from = 0;
        for (Object part : parts) {
            int gap = words.indexOf(GAP, from);
            text.append(words, from, gap).append(Quoting.printable(part.toString()));
            from = gap + GAP.length();
        }
        text.append(words, from, words.length());
        return itemKind.isEmpty() ? text.toString() : text + " (in " + itemKind + " " + Quoting.printable(itemName) + ")";
    }

    public final void warn(Place place, String words, Object... parts) {
        if (warnings.size() < MAX_WARNINGS) {
            warnings.add(message(place, words, parts));
        } else if (warnings.size() == MAX_WARNINGS) {
            warnings.add(message(place, "further warnings are left out"));
        }
    }
}
