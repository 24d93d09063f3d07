package org.riddlewalk.distance.osm;

import org.riddlewalk.domain.distance.internal.WayKind;

/** A walkable way, or a part of one that lies in the area. */
final class Run {
    final Extract.Shape source;
    final Walkway way;
    final int[] nodes;

    Run(Extract.Shape source, Walkway way, int[] nodes) {
        this.source = source;
        this.way = way;
        this.nodes = nodes;
    }

    boolean endsAt(int index) {
        return (index == 0 || index == nodes.length - 1) && nodes[0] != nodes[nodes.length - 1];
    }

    boolean isRoad() {
        return way.facts().kind() == WayKind.STREET || way.facts().kind() == WayKind.MAIN_ROAD;
    }
}
