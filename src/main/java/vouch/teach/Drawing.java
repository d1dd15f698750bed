package vouch.teach;

import static java.lang.String.format;
import static java.util.Locale.ROOT;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import vouch.teach.Placement.Point;

/** A graph as SVG. The kinds of vertex differ in shape, and the kinds of edge in their dashes. */
final class Drawing {
    private static final int LABEL = 8;
    private static final int MARGIN = 48;

    private final Graph graph;
    private final Map<Integer, Point> points;
    private final DoubleSummaryStatistics xs;
    private final DoubleSummaryStatistics ys;
    private final double width;
    private final double height;

    Drawing(Graph graph, Map<Integer, Point> points) {
        this.graph = graph;
        this.points = points;
        xs = points.values().stream().mapToDouble(Point::x).summaryStatistics();
        ys = points.values().stream().mapToDouble(Point::y).summaryStatistics();
        width = Math.max(400, 125 * Math.sqrt(points.size()));
        height = width * 0.72;
    }

    String svg(String title) {
        StringBuilder svg = new StringBuilder();
        svg.append(format(ROOT, "<svg class=\"graph\" role=\"img\" aria-label=\"%s\" viewBox=\"0 0 %.0f %.0f\">\n",
                Text.escape(title), width, height));
        for (Graph.Edge edge : graph.edges()) {
            Point from = place(edge.from());
            Point to = place(edge.to());
            boolean agreement = shape(edge.from()) == Graph.Shape.HIDDEN && shape(edge.to()) == Graph.Shape.HIDDEN;
            svg.append(format(ROOT, "<line class=\"%s\" data-edge=\"%d-%d\" x1=\"%.1f\" y1=\"%.1f\" x2=\"%.1f\" y2=\"%.1f\"/>\n",
                    agreement ? "agreement" : "link", edge.from(), edge.to(), from.x(), from.y(), to.x(), to.y()));
        }
        graph.vertices().values().forEach(vertex -> svg.append(vertex(vertex)));
        return svg.append("</svg>").toString();
    }

    private String vertex(Graph.Vertex vertex) {
        String label = Text.clipMiddle(vertex.name(), LABEL);
        double half = Math.max(17, 4.6 * label.length() + 7);
        String outline = vertex.shape() == Graph.Shape.CONSTRAINT
                ? format(ROOT, "<path d=\"M%.1f 0l8 -14H%.1fl8 14l-8 14H%.1fz\"/>", -half - 3, half - 5, 5 - half)
                : format(ROOT, "<rect x=\"%.1f\" y=\"-17\" width=\"%.1f\" height=\"34\" rx=\"%d\"/>", -half, 2 * half,
                        vertex.shape() == Graph.Shape.HIDDEN ? 2 : 17);
        Point at = place(vertex.id());
        return format(ROOT,
                "<g class=\"%s\" data-vertex=\"%d\" transform=\"translate(%.1f %.1f)\"><title>%s</title>%s<text>%s</text></g>\n",
                vertex.shape().name().toLowerCase(ROOT), vertex.id(), at.x(), at.y(), Text.escape(vertex.name()), outline,
                Text.escape(label));
    }

    private Graph.Shape shape(int id) {
        return Objects.requireNonNull(graph.vertices().get(id)).shape();
    }

    private Point place(int id) {
        Point point = Objects.requireNonNull(points.get(id));
        return new Point(scale(point.x(), xs, width, MARGIN), scale(point.y(), ys, height, MARGIN / 2));
    }

    /** Stretches each axis to the frame, except one along which the vertices hardly differ. */
    private static double scale(double value, DoubleSummaryStatistics all, double size, int margin) {
        double middle = (all.getMin() + all.getMax()) / 2;
        return size / 2 + (value - middle) / Math.max(1, all.getMax() - all.getMin()) * (size - 2 * margin);
    }
}
