package org.riddlewalk.distance.street;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Dijkstra's search and A*, on arrays that are used again after {@link #reset()}. For one thread at a time. */
final class Search {
    private static final int NO_NODE = -1;
    private static final byte QUEUED = 1;
    private static final byte COUNTED = 2;

    private final StreetGraph graph;
    private final NodeQueue queue = new NodeQueue();
    private final long[] weights;
    private final byte[] flags;
    private final int[] parentNode;
    private final int[] parentArc;
    private final int[] touched;
    private int touchedCount;

    /** Longer walks are of no interest. They are still followed, since one may be better than a short, costly one. */
    private long mostCm;

    /** No walk of interest that has been found costs more. */
    private long horizon;

    /** A best walk between two snaps' exits. */
    record Route(long weight, Snap.Exit first, List<Integer> arcs, Snap.Exit last) {}

    Search(StreetGraph graph) {
        this.graph = graph;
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

    /**
     * The {@link Weight} from the origin to each target or, on backward arcs, from each target to the origin, by way of a
     * node. One that is longer than {@code maxMeters} may not be the best.
     */
    long[] weights(Arcs arcs, Snap origin, Targets targets, int maxMeters) {
        begin(arcs, origin, null, maxMeters);
        long allReached = Long.MAX_VALUE;
        int missing = targets.nodeCount;
        long[] found = new long[targets.snaps.length];
        do {
            while (!queue.isEmpty() && queue.leastCost() <= Math.min(horizon, allReached)) {
                int node = queue.poll();
                if ((flags[node] & COUNTED) == 0 && targets.nodes.get(node)) {
                    flags[node] |= COUNTED;
                    if (--missing == 0) {
                        allReached = Weight.cost(weights[node]);
                    }
                }
                expand(arcs, node, null);
            }
            collect(arcs, targets, found);
        } while (!queue.isEmpty() && queue.leastCost() <= Math.min(horizon, allReached));
        return found;
    }

    private void collect(Arcs arcs, Targets targets, long[] found) {
        long[] lastPart = arcs.backward ? targets.leaving : targets.arriving;
        for (int target = 0; target < found.length; target++) {
            long best = Weight.NONE;
            for (int exit = targets.firstExit[target]; exit < targets.firstExit[target + 1]; exit++) {
                best = Math.min(best, weights[targets.exitNode[exit]] + lastPart[exit]);
            }
            found[target] = best;
            if (best < Weight.NONE) {
                widenHorizon(best);
            }
        }
    }

    /** By A*. Null if there is no walk that is better than {@code toBeat} and may be within {@code maxMeters}. */
    @Nullable
    Route route(Arcs arcs, Snap start, Snap end, long toBeat, int maxMeters) {
        long maxCost = graph.maxCost(maxMeters);
        begin(arcs, start, end, maxMeters);
        end.exits().forEach(exit -> flags[exit.node()] |= COUNTED);
        long best = toBeat;
        Snap.Exit last = null;
        while (!queue.isEmpty() && queue.leastCost() <= Math.min(maxCost, Weight.cost(best))) {
            int node = queue.poll();
            if ((flags[node] & COUNTED) != 0) {
                for (Snap.Exit exit : end.exits()) {
                    if (exit.node() == node && weights[node] + exit.arriving() < best) {
                        best = weights[node] + exit.arriving();
                        last = exit;
                    }
                }
            }
            expand(arcs, node, end);
        }
        end.exits().forEach(exit -> flags[exit.node()] = 0);
        return last == null ? null : traceBack(best, start, last);
    }

    private Route traceBack(long weight, Snap start, Snap.Exit last) {
        List<Integer> arcs = new ArrayList<>();
        int node = last.node();
        for (; parentNode[node] != NO_NODE; node = parentNode[node]) {
            arcs.add(parentArc[node]);
        }
        Collections.reverse(arcs);
        return new Route(weight, start.exits().get(parentArc[node]), arcs, last);
    }

    /** For a node that the walk begins with, {@link #parentArc} has the number of the exit. */
    private void begin(Arcs arcs, Snap origin, @Nullable Snap goal, int maxMeters) {
        mostCm = (maxMeters + 1L) * Edges.CM_PER_METER;
        horizon = -1;
        for (int number = 0; number < origin.exits().size(); number++) {
            Snap.Exit exit = origin.exits().get(number);
            reach(exit.node(), arcs.backward ? exit.arriving() : exit.leaving(), NO_NODE, number, goal);
        }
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
            } else {
                widenHorizon(weight);
            }
            queue.add(node, cost);
        }
    }

    private void widenHorizon(long weight) {
        if (Weight.lengthCm(weight) <= mostCm) {
            horizon = Math.max(horizon, Weight.cost(weight));
        }
    }
}
