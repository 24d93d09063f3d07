package org.riddlewalk.distance.street;

import java.util.Arrays;
import java.util.BitSet;

/** For each node, the edges by which a search can leave it. A backward search follows them against the walk. */
final class Arcs {
    final boolean backward;
    /** By node, with one entry more. */
    final int[] first;

    final int[] head;
    final long[] weight;
    /** The edge's number, or its complement where the arc runs from the edge's end to its start. */
    final int[] edge;

    Arcs(Edges edges, int nodes, boolean backward) {
        this.backward = backward;
        int[] costFromStart = backward ? edges.backwardCost : edges.forwardCost;
        int[] costFromEnd = backward ? edges.forwardCost : edges.backwardCost;
        first = new int[nodes + 1];
        for (int e = 0; e < edges.count(); e++) {
            first[edges.startNode[e]] += costFromStart[e] == Edges.CLOSED ? 0 : 1;
            first[edges.endNode[e]] += costFromEnd[e] == Edges.CLOSED ? 0 : 1;
        }
        for (int node = 0; node < nodes; node++) {
            first[node + 1] += first[node];
        }
        head = new int[first[nodes]];
        weight = new long[head.length];
        edge = new int[head.length];
        for (int e = 0; e < edges.count(); e++) {
            add(edges.startNode[e], edges.endNode[e], e, costFromStart[e], edges.lengthCm(e));
            add(edges.endNode[e], edges.startNode[e], ~e, costFromEnd[e], edges.lengthCm(e));
        }
    }

    private Arcs(Arcs open, long[] weight) {
        backward = open.backward;
        first = open.first;
        head = open.head;
        edge = open.edge;
        this.weight = weight;
    }

    Arcs without(BitSet closedEdges) {
        long[] left = new long[weight.length];
        Arrays.setAll(left, arc -> closedEdges.get(edgeOf(arc)) ? Weight.NONE : weight[arc]);
        return new Arcs(this, left);
    }

    int edgeOf(int arc) {
        return edge[arc] < 0 ? ~edge[arc] : edge[arc];
    }

    /** Fills each node's range from its end, which leaves {@code first} at its beginning. */
    private void add(int from, int to, int directedEdge, int cost, int lengthCm) {
        if (cost != Edges.CLOSED) {
            int arc = --first[from];
            head[arc] = to;
            weight[arc] = Weight.of(cost, lengthCm);
            edge[arc] = directedEdge;
        }
    }
}
