package org.riddlewalk.distance.osm;

import java.util.ArrayList;
import java.util.List;
import org.riddlewalk.domain.distance.internal.MapFeature;
import org.riddlewalk.domain.geo.Position;

/**
 * A city's ways between their junctions, before a profile is applied. Its nodes are those of the file, and further ones for
 * gates and the corners of squares.
 */
final class Network {
    final List<Link> links = new ArrayList<>();
    final List<Area> squares = new ArrayList<>();

    private int nodeCount;

    record Link(int start, int end, List<Position> line, Walkway way) {}

    record Area(Walkway way, MapFeature outline, List<Integer> nodes, boolean hasSteps) {}

    Network(int nodesInFile) {
        nodeCount = nodesInFile;
    }

    int newNode() {
        return nodeCount++;
    }

    int nodeCount() {
        return nodeCount;
    }
}
