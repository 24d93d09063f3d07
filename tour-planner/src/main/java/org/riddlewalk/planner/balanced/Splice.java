package org.riddlewalk.planner.balanced;

import java.util.Arrays;
import org.riddlewalk.planner.problem.Problem;

/** A change to a route: its stops from {@code from} up to {@code to} give way to {@code nodes}. Every move is one. */
final class Splice {
    final int[] nodes = new int[Problem.MAX_STOPS + 1];
    int from;
    int to;
    int size;

    void replace(int newFrom, int newTo) {
        from = newFrom;
        to = newTo;
        size = 0;
    }

    boolean changes(Draft draft) {
        return !Arrays.equals(nodes, 0, size, draft.route, from, to);
    }

    void add(int node) {
        nodes[size++] = node;
    }
}
