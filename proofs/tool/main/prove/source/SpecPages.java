package prove.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What the pages of {@code spec/} own up to: assumptions, and methods that are not proved. */
public final class SpecPages {
    /** A paragraph, bullet or table row, with the headings that it stands under in lower case. */
    private record Item(String headings, String text) {
    }

    private static final Pattern STARTS_ITEM = Pattern.compile("\\s*(?:$|[-*] |\\d+\\. |\\||#).*");
    private static final Pattern OPEN = Pattern.compile("\\bopen\\b");
    private static final Pattern JAVA_LINK = Pattern.compile("]\\((?:\\.\\./)*([^)#]*\\.java)[^)]*\\)");

    private final List<Item> items = new ArrayList<>();

    public SpecPages(Project project) {
        project.find("spec", ".md").forEach(path -> read(project.read(path)));
    }

    /** Whether an item under a heading of assumptions holds both the name and the key word. The word may stand in the heading. */
    public boolean assumes(String keyWord, String name, String path) {
        return items.stream().anyMatch(item -> item.headings().contains("assum") && names(item, name, path)
                && (item.headings() + JAVA_LINK.matcher(item.text()).replaceAll("")).toLowerCase(Locale.ROOT).contains(keyWord));
    }

    public boolean listsAsOpen(Method method) {
        return items.stream().anyMatch(item -> OPEN.matcher(item.headings()).find() && names(item, method.name(), method.file().path()));
    }

    /** Classes of two packages may share a name. An item that links only to the other one does not name this one. */
    private static boolean names(Item item, String name, String path) {
        if (!item.text().contains(name) || !Pattern.compile("(?<![\\w/])" + Pattern.quote(name) + "\\b").matcher(item.text()).find()) {
            return false;
        }
        String fileName = path.substring(path.lastIndexOf('/') + 1);
        List<String> links = JAVA_LINK.matcher(item.text()).results().map((MatchResult link) -> link.group(1))
                .filter(link -> link.endsWith("/" + fileName)).toList();
        return links.isEmpty() || links.contains(path);
    }

    private void read(String page) {
        NavigableMap<Integer, String> headings = new TreeMap<>();
        StringBuilder text = new StringBuilder();
        for (String line : (page + "\n\n").lines().toList()) {
            if (STARTS_ITEM.matcher(line).matches()) {
                items.add(new Item(String.join("\n", headings.values()) + "\n", text.toString().replaceAll("\\s+", " ")));
                text.setLength(0);
            }
            if (line.matches("#+ .*")) {
                headings.tailMap(line.indexOf(' ')).clear();
                headings.put(line.indexOf(' '), line.toLowerCase(Locale.ROOT));
            } else {
                text.append(line).append(' ');
            }
        }
    }
}
