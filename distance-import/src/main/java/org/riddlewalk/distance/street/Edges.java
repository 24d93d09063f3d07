package org.riddlewalk.distance.street;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.riddlewalk.domain.geo.Position;

/**
 * The streets as they are stored: edges between numbered nodes, each with its line. Lengths are in centimetres. A cost
 * is what the search minimises; it is at least the length, or {@link #CLOSED}.
 */
final class Edges {
    static final int CLOSED = -1;
    static final double UNITS_PER_DEGREE = 1e7;
    static final int CM_PER_METER = 100;

    static final int COLUMNS = 9;

    // By edge.
    final int[] startNode;
    final int[] endNode;
    final int[] forwardCost;
    final int[] backwardCost;
    /** Its number in {@link Surroundings#ways}. */
    final int[] way;
    /** Has one entry more, so that an edge's points end where those of the next begin. */
    final int[] firstPoint;

    // By point.
    final int[] lat;
    final int[] lon;
    /** From the start of the point's edge. */
    final int[] alongCm;

    /** Takes the columns in the order of the fields. */
    Edges(int[]... columns) {
        startNode = columns[0];
        endNode = columns[1];
        forwardCost = columns[2];
        backwardCost = columns[3];
        way = columns[4];
        firstPoint = columns[5];
        lat = columns[6];
        lon = columns[7];
        alongCm = columns[8];
    }

    int count() {
        return startNode.length;
    }

    int lastPoint(int edge) {
        return firstPoint[edge + 1] - 1;
    }

    int lengthCm(int edge) {
        return alongCm[lastPoint(edge)];
    }

    int edgeOfPoint(int point) {
        int found = Arrays.binarySearch(firstPoint, point);
        return found >= 0 ? found : -found - 2;
    }

    Position position(int point) {
        return new Position(lat[point] / UNITS_PER_DEGREE, lon[point] / UNITS_PER_DEGREE);
    }

    /** The {@link Weight} of walking along an edge from one offset to another. */
    long weight(int edge, int fromCm, int toCm) {
        int partCm = Math.abs(toCm - fromCm);
        if (partCm == 0) {
            return 0;
        }
        int cost = toCm > fromCm ? forwardCost[edge] : backwardCost[edge];
        return cost == CLOSED ? Weight.NONE : Weight.of((long) cost * partCm / lengthCm(edge), partCm);
    }

    /** The edge's line. */
    List<Position> line(int edge) {
        return IntStream.rangeClosed(firstPoint[edge], lastPoint(edge))
                .mapToObj(this::position)
                .toList();
    }

    List<int[]> columns() {
        return List.of(startNode, endNode, forwardCost, backwardCost, way, firstPoint, lat, lon, alongCm);
    }
}
