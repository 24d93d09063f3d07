package org.riddlewalk.distance.street;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Points that one search measures all at once, with the nodes that it must reach to do so. */
final class Targets {
    /** Null for a point that is off the streets. */
    final @Nullable Snap[] snaps;

    final BitSet nodes = new BitSet();
    final int nodeCount;

    // The snaps' exits once more, as arrays: every search reads them all.
    final int[] firstExit;
    final int[] exitNode;
    final long[] leaving;
    final long[] arriving;

    private final Map<Integer, List<Integer>> byWay = new HashMap<>();

    Targets(@Nullable Snap[] snaps) {
        this.snaps = snaps;
        List<Snap.Exit> exits = new ArrayList<>();
        firstExit = new int[snaps.length + 1];
        for (int target = 0; target < snaps.length; target++) {
            Snap snap = snaps[target];
            if (snap != null) {
                exits.addAll(snap.exits());
                byWay.computeIfAbsent(wayOf(snap), unused -> new ArrayList<>()).add(target);
            }
            firstExit[target + 1] = exits.size();
        }
        exitNode = exits.stream().mapToInt(Snap.Exit::node).toArray();
        leaving = exits.stream().mapToLong(Snap.Exit::leaving).toArray();
        arriving = exits.stream().mapToLong(Snap.Exit::arriving).toArray();
        Arrays.stream(exitNode).forEach(nodes::set);
        nodeCount = nodes.cardinality();
    }

    /** The targets on the same edge, or in the same square. */
    List<Integer> beside(Snap snap) {
        return byWay.getOrDefault(wayOf(snap), List.of());
    }

    private static int wayOf(Snap snap) {
        return snap.edge() == Snap.NOWHERE ? ~snap.square() : snap.edge();
    }
}
