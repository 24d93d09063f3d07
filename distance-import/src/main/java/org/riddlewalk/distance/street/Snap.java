package org.riddlewalk.distance.street;

import java.util.List;
import org.riddlewalk.domain.geo.Position;

/**
 * Where a position joins the streets: on an edge, or in a square.
 *
 * @param point on the streets
 * @param gapMeters the straight distance from the position to that point
 * @param countedGapMeters the part of it that is added to a walk
 * @param edge {@link #NOWHERE} in a square
 * @param segment the number of the edge's point after which it lies
 * @param square its number in {@link Surroundings#squares}, or {@link #NOWHERE}
 */
record Snap(
        Position position,
        Position point,
        double gapMeters,
        double countedGapMeters,
        int edge,
        int segment,
        int alongCm,
        int square,
        List<Exit> exits) {
    static final int NOWHERE = -1;

    /** A node that is reached without passing another, with the {@link Weight} to it and from it, the gap included. */
    record Exit(int node, long leaving, long arriving) {}

    long gapWeight() {
        return Weight.ofLine(countedGapMeters, 1);
    }

    /** Where the counted part of the gap begins. */
    Position outerPoint() {
        double share = countedGapMeters / gapMeters;
        return countedGapMeters == 0
                ? point
                : new Position(
                        point.lat() + share * (position.lat() - point.lat()),
                        point.lon() + share * (position.lon() - point.lon()));
    }

    Snap withExits(List<Exit> others) {
        return new Snap(position, point, gapMeters, countedGapMeters, edge, segment, alongCm, square, others);
    }
}
