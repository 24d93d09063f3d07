package org.riddlewalk.distance.street;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Points that one search measures all at once, with the nodes that it must reach to do so. */
final class Targets {
    /** Null for a point that is off the streets. */
    final @Nullable Snap[] snaps;

    final BitSet nodes = new BitSet();
    final int nodeCount;

    Targets(Edges edges, @Nullable Snap[] snaps) {
        this.snaps = snaps;
        for (Snap snap : snaps) {
            if (snap != null) {
                nodes.set(edges.startNode[snap.edge()]);
                nodes.set(edges.endNode[snap.edge()]);
            }
        }
        nodeCount = nodes.cardinality();
    }
}
