package prove;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A planted bug: replacing {@code before} by {@code after} must make {@code method} fail. {@code place} is its file and line. */
record Bug(String place, String title, String method, String before, String after) {
    /** Reads blocks that are separated by blank lines. Several {@code -} or {@code +} lines stand for text of several lines. */
    static List<Bug> parse(String path, String text) {
        List<Bug> bugs = new ArrayList<>();
        List<String> lines = (text + "\n\n").lines().toList();
        int first = 0;
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).isBlank()) {
                List<String> block = lines.subList(first, i).stream().filter(line -> !line.startsWith("#")).toList();
                if (!block.isEmpty()) {
                    bugs.add(of(path + ":" + (first + 1), block));
                }
                first = i + 1;
            }
        }
        return bugs;
    }

    private static Bug of(String place, List<String> block) {
        String shape = block.stream().map(line -> line.startsWith("bug: ") ? "b" : line.startsWith("method: ") ? "m"
                : line.matches("[-+]( .*)?") ? line.substring(0, 1) : "?").collect(Collectors.joining());
        if (!shape.matches("bm-+\\++")) {
            throw new IllegalArgumentException(place + ": expected the lines 'bug: TITLE', 'method: NAME', '- OLD TEXT' and '+ NEW TEXT'");
        }
        return new Bug(place, block.get(0).substring("bug: ".length()), block.get(1).substring("method: ".length()).strip(),
                side(block, "-"), side(block, "+"));
    }

    private static String side(List<String> block, String sign) {
        return block.stream().filter(line -> line.startsWith(sign)).map(line -> line.substring(Math.min(2, line.length())))
                .collect(Collectors.joining("\n"));
    }
}
