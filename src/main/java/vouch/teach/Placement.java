package vouch.teach;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Where the vertices of a graph go: by stress majorisation, which makes distances on the page resemble distances in the graph. */
final class Placement {
    record Point(double x, double y) { }

    private static final int ROUNDS = 200;

    private Placement() { }

    /** The problem's variables on a circle: a start for the first graph. */
    static Map<Integer, Point> circle(int variables) {
        Map<Integer, Point> points = new HashMap<>();
        for (int x = 0; x < variables; x++) {
            double angle = 2 * Math.PI * x / variables;
            points.put(x, new Point(-2 * StrictMath.cos(angle), -2 * StrictMath.sin(angle)));
        }
        return points;
    }

    /** Each vertex starts amid the anchors of its scope, so that the graphs of one problem look alike. An edge is about 1 long. */
    static Map<Integer, Point> of(Graph graph, Map<Integer, Point> anchors) {
        List<Graph.Vertex> vertices = List.copyOf(graph.vertices().values());
        Random jitter = new Random(1);
        Point[] at = new Point[vertices.size()];
        for (int i = 0; i < at.length; i++) {
            List<Point> near = Arrays.stream(vertices.get(i).scope()).filter(anchors::containsKey).mapToObj(anchors::get).toList();
            at[i] = new Point(near.stream().mapToDouble(Point::x).average().orElse(0) + jitter.nextDouble() / 100,
                    near.stream().mapToDouble(Point::y).average().orElse(0) + jitter.nextDouble() / 100);
        }
        int[][] hops = hops(graph);
        // In a clique all wishes are equal, and stress would push some vertices inside the ring, on top of edges.
        boolean clique = graph.edges().size() == at.length * (at.length - 1) / 2;
        for (int i = 0; clique && i < at.length; i++) {
            at[i] = circle(at.length).getOrDefault(i, at[i]);
        }
        for (int round = 0; !clique && round < ROUNDS; round++) {
            for (int i = 0; i < at.length; i++) {
                at[i] = best(i, at, hops[i]);
            }
        }
        Map<Integer, Point> points = new HashMap<>();
        for (int i = 0; i < at.length; i++) {
            points.put(vertices.get(i).id(), at[i]);
        }
        return points;
    }

    /** The weighted mean of the places where each other vertex would like this one to be. */
    private static Point best(int i, Point[] at, int[] hops) {
        double x = 0;
        double y = 0;
        double total = 0;
        for (int j = 0; j < at.length; j++) {
            if (j != i) {
                double dx = at[i].x() - at[j].x();
                double dy = at[i].y() - at[j].y();
                double stretch = hops[j] / Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
                double weight = 1.0 / (hops[j] * hops[j]);
                x += weight * (at[j].x() + dx * stretch);
                y += weight * (at[j].y() + dy * stretch);
                total += weight;
            }
        }
        return new Point(x / total, y / total);
    }

    /** Shortest paths, by Floyd and Warshall. Vertices with no path between them are put as far apart as the farthest with one. */
    private static int[][] hops(Graph graph) {
        List<Integer> ids = List.copyOf(graph.vertices().keySet());
        int none = ids.size() + 1;
        int[][] hops = new int[ids.size()][ids.size()];
        Arrays.stream(hops).forEach(row -> Arrays.fill(row, none));
        for (Graph.Edge edge : graph.edges()) {
            hops[ids.indexOf(edge.from())][ids.indexOf(edge.to())] = 1;
            hops[ids.indexOf(edge.to())][ids.indexOf(edge.from())] = 1;
        }
        for (int via = 0; via < hops.length; via++) {
            for (int[] row : hops) {
                for (int to = 0; to < hops.length; to++) {
                    row[to] = Math.min(row[to], row[via] + hops[via][to]);
                }
            }
        }
        int farthest = Arrays.stream(hops).flatMapToInt(Arrays::stream).filter(length -> length < none).max().orElse(1);
        Arrays.stream(hops).forEach(row -> Arrays.setAll(row, to -> Math.min(row[to], farthest)));
        return hops;
    }
}
