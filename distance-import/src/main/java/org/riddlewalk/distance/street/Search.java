package org.riddlewalk.distance.street;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.matrix.DistanceMatrix;

/** Dijkstra's search and A*, on arrays that are used again after {@link #reset()}. For one thread at a time. */
final class Search {
    private static final int NO_NODE = -1;
    private static final byte QUEUED = 1;
    private static final byte COUNTED = 2;

    private final StreetGraph graph;
    private final Edges edges;
    private final NodeQueue queue = new NodeQueue();
    private final long[] weights;
    private final byte[] flags;
    private final int[] parentNode;
    private final int[] parentArc;
    private final int[] touched;
    private int touchedCount;

    Search(StreetGraph graph) {
        this.graph = graph;
        edges = graph.edges;
        int nodes = graph.nodePoint.length;
        weights = new long[nodes];
        Arrays.fill(weights, Weight.NONE);
        flags = new byte[nodes];
        parentNode = new int[nodes];
        parentArc = new int[nodes];
        touched = new int[nodes];
    }

    void reset() {
        for (int i = 0; i < touchedCount; i++) {
            weights[touched[i]] = Weight.NONE;
            flags[touched[i]] = 0;
            parentNode[touched[i]] = 0;
            parentArc[touched[i]] = 0;
        }
        touchedCount = 0;
        queue.clear();
    }

    /** From the origin to each target or, on backward arcs, from each target to the origin. */
    int[] meters(Arcs arcs, Snap origin, Targets targets, int maxMeters) {
        long maxCost = graph.maxCost(maxMeters);
        begin(arcs, origin, null);
        long limit = maxCost;
        int missing = targets.nodeCount;
        while (!queue.isEmpty() && queue.leastCost() <= limit) {
            int node = queue.poll();
            if ((flags[node] & COUNTED) == 0 && targets.nodes.get(node)) {
                flags[node] |= COUNTED;
                if (--missing == 0) {
                    limit = Weight.cost(weights[node]);
                }
            }
            expand(arcs, node, null);
        }
        int[] meters = new int[targets.snaps.length];
        for (int i = 0; i < meters.length; i++) {
            Snap target = targets.snaps[i];
            meters[i] = toMeters(target == null ? Weight.NONE : best(arcs, origin, target), maxCost, maxMeters);
        }
        return meters;
    }

    int meters(Snap start, Snap end, int maxMeters) {
        long maxCost = graph.maxCost(maxMeters);
        begin(graph.forward, start, end);
        long best = best(graph.forward, start, end);
        while (!queue.isEmpty() && queue.leastCost() <= Math.min(maxCost, Weight.cost(best))) {
            int node = queue.poll();
            if (node == edges.startNode[end.edge()] || node == edges.endNode[end.edge()]) {
                best = best(graph.forward, start, end);
            }
            expand(graph.forward, node, end);
        }
        return toMeters(best, maxCost, maxMeters);
    }

    /** The line of the best walk; empty if there is none. */
    List<Position> path(Snap start, Snap end) {
        if (meters(start, end, DistanceMatrix.MAX_METERS) == Walks.UNREACHABLE) {
            return List.of();
        }
        Arcs arcs = graph.forward;
        long best = best(arcs, start, end);
        // Built from the end, the way that the parents lead.
        List<Position> line = new ArrayList<>(List.of(end.point()));
        if (best == direct(arcs, start, end)) {
            addPoints(line, end.segment(), start.segment());
        } else {
            boolean viaStart = best == viaStart(arcs, end);
            addPoints(line, end.segment(), segmentBeyond(end.edge(), viaStart));
            int node = viaStart ? edges.startNode[end.edge()] : edges.endNode[end.edge()];
            for (; parentNode[node] != NO_NODE; node = parentNode[node]) {
                int directed = arcs.edge[parentArc[node]];
                int edge = directed < 0 ? ~directed : directed;
                addPoints(line, segmentBeyond(edge, directed < 0), segmentBeyond(edge, directed >= 0));
            }
            boolean leftByStart = node == edges.startNode[start.edge()]
                    && weights[node] == along(arcs, start.edge(), start.alongCm(), 0);
            addPoints(line, segmentBeyond(start.edge(), leftByStart), start.segment());
        }
        if (line.size() == 1 || !start.point().equals(line.get(line.size() - 1))) {
            line.add(start.point());
        }
        Collections.reverse(line);
        return line;
    }

    /** The number that a segment just before the edge's start, or just after its end, would have. */
    private int segmentBeyond(int edge, boolean atStart) {
        return atStart ? edges.firstPoint[edge] - 1 : edges.lastPoint(edge);
    }

    /** Adds the points that are passed between two segments of one edge. */
    private void addPoints(List<Position> line, int fromSegment, int toSegment) {
        for (int i = 0; i < Math.abs(toSegment - fromSegment); i++) {
            Position point = edges.position(fromSegment < toSegment ? fromSegment + 1 + i : fromSegment - i);
            if (!point.equals(line.get(line.size() - 1))) {
                line.add(point);
            }
        }
    }

    private void begin(Arcs arcs, Snap origin, @Nullable Snap goal) {
        int edge = origin.edge();
        reach(edges.startNode[edge], along(arcs, edge, origin.alongCm(), 0), NO_NODE, 0, goal);
        reach(edges.endNode[edge], along(arcs, edge, origin.alongCm(), edges.lengthCm(edge)), NO_NODE, 0, goal);
    }

    private void expand(Arcs arcs, int node, @Nullable Snap goal) {
        if ((flags[node] & QUEUED) != 0) {
            flags[node] ^= QUEUED;
            long weight = weights[node];
            for (int arc = arcs.first[node], end = arcs.first[node + 1]; arc < end; arc++) {
                reach(arcs.head[arc], weight + arcs.weight[arc], node, arc, goal);
            }
        }
    }

    private void reach(int node, long weight, int from, int arc, @Nullable Snap goal) {
        if (weight < weights[node]) {
            if (weights[node] == Weight.NONE) {
                touched[touchedCount++] = node;
            }
            weights[node] = weight;
            flags[node] |= QUEUED;
            long cost = Weight.cost(weight);
            if (goal != null) {
                parentNode[node] = from;
                parentArc[node] = arc;
                cost += graph.leastCost(node, goal.point());
            }
            queue.add(node, cost);
        }
    }

    private long best(Arcs arcs, Snap origin, Snap target) {
        int edge = target.edge();
        long viaEnd = weights[edges.endNode[edge]] + along(arcs, edge, edges.lengthCm(edge), target.alongCm());
        return Math.min(direct(arcs, origin, target), Math.min(viaStart(arcs, target), viaEnd));
    }

    private long viaStart(Arcs arcs, Snap target) {
        return weights[edges.startNode[target.edge()]] + along(arcs, target.edge(), 0, target.alongCm());
    }

    private long direct(Arcs arcs, Snap origin, Snap target) {
        return origin.edge() == target.edge()
                ? along(arcs, origin.edge(), origin.alongCm(), target.alongCm())
                : Weight.NONE;
    }

    /** A part of an edge, from and to as the search moves. */
    private long along(Arcs arcs, int edge, int hereCm, int thereCm) {
        return arcs.backward ? edges.weight(edge, thereCm, hereCm) : edges.weight(edge, hereCm, thereCm);
    }

    /** Past the cost at which the search stopped, a walk may not be the best one. */
    private static int toMeters(long weight, long maxCost, int maxMeters) {
        return Weight.cost(weight) > maxCost || Weight.meters(weight) > Math.min(maxMeters, DistanceMatrix.MAX_METERS)
                ? Walks.UNREACHABLE
                : Weight.meters(weight);
    }
}
