package vouch.audit.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Joins the shards of a campaign into one folder. */
public final class Merge {
    private record Stored(Finding finding, Evidence evidence) { }

    private Merge() { }

    /** Everything is read before anything is written. */
    public static Summary merge(List<Path> parts, Path target) throws IOException {
        List<Summary> summaries = new ArrayList<>();
        List<Stored> stored = new ArrayList<>();
        Map<String, Path> owners = new HashMap<>();
        for (Path part : parts) {
            Summary summary = Store.summary(part);
            summaries.add(summary);
            if (!summary.setup().equals(summaries.get(0).setup())) {
                throw new IOException(part + ": its command, format, mode or seed is not that of " + parts.get(0));
            }
            for (String shard : summary.shards()) {
                if (!shard.matches("\\d{1,9}/\\d{1,9}") || total(shard) != total(summaries.get(0).shards().get(0))) {
                    throw new IOException(part + ": it was cut into another number of shards than " + parts.get(0));
                }
                Path other = owners.put(shard, part);
                if (other != null) {
                    throw new IOException(part + ": shard " + shard + " is in " + other + " too");
                }
            }
            // The folders and not the summary, which a shard that was killed has not brought up to date.
            for (Path folder : Store.findingsIn(part)) {
                Finding finding = Store.finding(folder);
                stored.add(new Stored(finding, Evidence.read(folder, finding)));
            }
        }
        Folder merged = new Folder(target, summaries.stream().flatMap(summary -> summary.coverage().keySet().stream()).toList());
        stored.sort(Comparator.comparing(Stored::finding, Comparator.comparing((Finding finding) -> !finding.shrunk())
                .thenComparing(finding -> finding.features().size())
                .thenComparing(finding -> finding.variables() + finding.constraints())));
        for (Stored each : stored) {
            merged.add(each.finding(), each.evidence());
        }
        summaries.forEach(merged::count);
        return merged.publish(summaries.get(0).setup(), owners.keySet().stream().sorted().toList(),
                summaries.stream().mapToLong(Summary::runs).sum(), summaries.stream().mapToDouble(Summary::seconds).sum());
    }

    /** The first few shards that a summary lacks. */
    public static List<String> missing(Summary summary) {
        int total = summary.shards().stream().mapToInt(Merge::total).max().orElse(0);
        return IntStream.rangeClosed(1, total).mapToObj(shard -> shard + "/" + total).filter(shard -> !summary.shards().contains(shard))
                .limit(20).toList();
    }

    private static int total(String shard) {
        return Integer.parseInt(shard.substring(shard.indexOf('/') + 1));
    }
}
