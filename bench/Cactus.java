package bench;

import java.util.ArrayList;
import java.util.List;

/** How many instances each solver settles within a given time each, on a logarithmic scale of time. */
final class Cactus {
    private static final double LEAST_SECONDS = 0.1;

    private final List<Double> vouch = new ArrayList<>();
    private final List<Double> choco = new ArrayList<>();
    private final double limit;
    private int instances;

    Cactus(double limit) {
        this.limit = limit;
    }

    void add(Measure ours, Measure theirs) {
        instances++;
        if (ours.answer().settles()) {
            vouch.add(ours.seconds());
        }
        if (theirs.answer().settles()) {
            choco.add(theirs.seconds());
        }
    }

    String svg() {
        StringBuilder svg = new StringBuilder("<svg xmlns='http://www.w3.org/2000/svg' width='640' height='400' font-family='sans-serif'"
                + " font-size='12'><rect width='640' height='400' fill='white'/>\n");
        for (double seconds = LEAST_SECONDS; seconds <= limit; seconds *= 10) {
            svg.append("<path d='M60 %1$.0fH620' stroke='#ddd'/><text x='10' y='%1$.0f'>%2$.1f s</text>\n".formatted(y(seconds), seconds));
        }
        svg.append("<text x='60' y='385'>0</text><text x='300' y='385'>instances settled</text>");
        svg.append("<text x='610' y='385'>%d</text>\n".formatted(instances));
        return svg + curve("Vouch", vouch, "#0b6bcb", 30) + curve("Choco", choco, "#c2410c", 48) + "</svg>\n";
    }

    private String curve(String name, List<Double> times, String colour, int labelY) {
        times.sort(null);
        StringBuilder points = new StringBuilder();
        for (int i = 0; i < times.size(); i++) {
            points.append("%.1f,%.1f ".formatted(60 + 560.0 * (i + 1) / instances, y(times.get(i))));
        }
        return "<polyline points='%s' fill='none' stroke='%s' stroke-width='2'/><text x='70' y='%d' fill='%2$s'>%s</text>\n"
                .formatted(points, colour, labelY, name);
    }

    private double y(double seconds) {
        return 360 - 340 * Math.log(Math.max(1, seconds / LEAST_SECONDS)) / Math.log(limit / LEAST_SECONDS);
    }
}
