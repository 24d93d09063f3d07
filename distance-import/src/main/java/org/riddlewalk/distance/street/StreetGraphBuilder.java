package org.riddlewalk.distance.street;

import com.carrotsearch.hppc.IntArrayList;
import java.util.List;
import org.riddlewalk.domain.geo.Position;

/** Collects edges into a graph. */
public final class StreetGraphBuilder {
    private final IntArrayList startNode = new IntArrayList();
    private final IntArrayList endNode = new IntArrayList();
    private final IntArrayList forwardCost = new IntArrayList();
    private final IntArrayList backwardCost = new IntArrayList();
    private final IntArrayList snappable = new IntArrayList();
    private final IntArrayList firstPoint = IntArrayList.from(0);
    private final IntArrayList lat = new IntArrayList();
    private final IntArrayList lon = new IntArrayList();
    private final IntArrayList alongCm = new IntArrayList();

    /**
     * Adds an edge along a line of two or more points. The factors give its cost per length in each direction: at least
     * 1, or infinite where it is closed.
     */
    public void add(
            int start, int end, List<Position> line, double forwardFactor, double backwardFactor, boolean canSnap) {
        double meters = 0;
        int lengthCm = 0;
        Position previous = line.get(0);
        for (Position point : line) {
            meters += previous.metersTo(point);
            // Upwards, so that the straight line stays a lower bound for the search.
            lengthCm = (int) Math.ceil(meters * Edges.CM_PER_METER);
            lat.add((int) Math.round(point.lat() * Edges.UNITS_PER_DEGREE));
            lon.add((int) Math.round(point.lon() * Edges.UNITS_PER_DEGREE));
            alongCm.add(lengthCm);
            previous = point;
        }
        firstPoint.add(lat.size());
        startNode.add(start);
        endNode.add(end);
        forwardCost.add(cost(lengthCm, forwardFactor));
        backwardCost.add(cost(lengthCm, backwardFactor));
        // An edge of no length is a gate or another barrier, and being on it would mean being on both sides.
        snappable.add(canSnap && lengthCm > 0 ? 1 : 0);
    }

    public boolean isEmpty() {
        return startNode.isEmpty();
    }

    public StreetGraph build() {
        return new StreetGraph(new Edges(
                startNode.toArray(),
                endNode.toArray(),
                forwardCost.toArray(),
                backwardCost.toArray(),
                snappable.toArray(),
                firstPoint.toArray(),
                lat.toArray(),
                lon.toArray(),
                alongCm.toArray()));
    }

    private static int cost(int lengthCm, double factor) {
        return Double.isInfinite(factor) ? Edges.CLOSED : (int) (lengthCm * factor);
    }
}
