package org.riddlewalk.distance.street;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.riddlewalk.distance.street.internal.Plane;
import org.riddlewalk.distance.street.internal.WayFacts;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.matrix.DistanceMatrix;

/** A city's walkable streets for one profile, ready to be searched. It is immutable and safe for many threads. */
public final class StreetGraph {
    /** Leaves room for rounding and for the curve of the earth, so that A* never overestimates. */
    private static final double ESTIMATE_SHARE = 0.995;

    private static final int ESTIMATE_SLACK_CM = 3;

    final Edges edges;
    final Arcs forward;
    final Arcs backward;
    final Surroundings surroundings;
    final Plane plane;
    final Snapper snapper;

    /** Whether it was imported before the rules of format 2. */
    final boolean outdated;
    /** For each node, a point of an edge that lies on it. */
    final int[] nodePoint;

    private final double maxCostFactor;
    private final double leastLonScale;
    private final Queue<Search> idleSearches = new ConcurrentLinkedQueue<>();

    StreetGraph(Edges edges, Surroundings surroundings, boolean outdated) {
        this.edges = edges;
        this.surroundings = surroundings;
        this.outdated = outdated;
        plane = new Plane(edges.count() == 0 ? new Position(0, 0) : edges.position(0));
        int nodes = 1
                + IntStream.concat(Arrays.stream(edges.startNode), Arrays.stream(edges.endNode))
                        .max()
                        .orElse(-1);
        forward = new Arcs(edges, nodes, false);
        backward = new Arcs(edges, nodes, true);
        nodePoint = new int[nodes];
        double factor = 1;
        for (int edge = 0; edge < edges.count(); edge++) {
            nodePoint[edges.startNode[edge]] = edges.firstPoint[edge];
            nodePoint[edges.endNode[edge]] = edges.lastPoint(edge);
            double cost = Math.max(edges.forwardCost[edge], edges.backwardCost[edge]);
            factor = Math.max(factor, cost / Math.max(1, edges.lengthCm(edge)));
        }
        maxCostFactor = factor;
        int farthestLat = Arrays.stream(edges.lat).map(Math::abs).max().orElse(0);
        leastLonScale = StrictMath.cos(Math.toRadians(farthestLat / Edges.UNITS_PER_DEGREE));
        snapper = new Snapper(edges, surroundings, plane, nodePoint, !outdated);
    }

    public static StreetGraph read(InputStream in) throws IOException {
        return GraphFile.read(in);
    }

    public void writeTo(OutputStream out) throws IOException {
        GraphFile.write(this, out);
    }

    /** Whether importing its streets again would give better walks. */
    public boolean outdated() {
        return outdated;
    }

    WayFacts factsOf(int edge) {
        return surroundings.ways().get(edges.way[edge]);
    }

    <T> T search(Function<Search, T> question) {
        Search idle = idleSearches.poll();
        Search search = idle == null ? new Search(this) : idle;
        T answer = question.apply(search);
        search.reset();
        idleSearches.add(search);
        return answer;
    }

    /** No walk of this length costs more. */
    long maxCost(int meters) {
        return (long) ((Math.min(meters, DistanceMatrix.MAX_METERS) + 1.0) * Edges.CM_PER_METER * maxCostFactor);
    }

    /** No walk from the node to the goal costs less. */
    long leastCost(int node, Position goal) {
        int point = nodePoint[node];
        double north = edges.lat[point] - goal.lat() * Edges.UNITS_PER_DEGREE;
        double east = (edges.lon[point] - goal.lon() * Edges.UNITS_PER_DEGREE) * leastLonScale;
        double cmPerUnit = Position.METERS_PER_DEGREE * Edges.CM_PER_METER / Edges.UNITS_PER_DEGREE * ESTIMATE_SHARE;
        return Math.max(0, (long) (Math.sqrt(north * north + east * east) * cmPerUnit) - ESTIMATE_SLACK_CM);
    }
}
