package org.riddlewalk.distance.street;

import com.carrotsearch.hppc.IntArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.riddlewalk.distance.street.internal.Footing;
import org.riddlewalk.distance.street.internal.Square;
import org.riddlewalk.distance.street.internal.WayFacts;
import org.riddlewalk.domain.distance.internal.MapFeature;
import org.riddlewalk.domain.distance.internal.WayKind;
import org.riddlewalk.domain.geo.Position;

/** Collects edges into a graph. */
public final class StreetGraphBuilder {
    private final IntArrayList startNode = new IntArrayList();
    private final IntArrayList endNode = new IntArrayList();
    private final IntArrayList forwardCost = new IntArrayList();
    private final IntArrayList backwardCost = new IntArrayList();
    private final IntArrayList way = new IntArrayList();
    private final IntArrayList firstPoint = IntArrayList.from(0);
    private final IntArrayList lat = new IntArrayList();
    private final IntArrayList lon = new IntArrayList();
    private final IntArrayList alongCm = new IntArrayList();
    private final Map<WayFacts, Integer> ways = new LinkedHashMap<>();

    /**
     * Adds an edge along a line of two or more points. The factors give its cost per length in each direction: at least
     * 1, or infinite where it is closed.
     */
    public void add(
            int start, int end, List<Position> line, double forwardFactor, double backwardFactor, boolean canSnap) {
        add(
                start,
                end,
                line,
                forwardFactor,
                backwardFactor,
                new WayFacts("", WayKind.STREET, canSnap ? Footing.GROUND : Footing.NONE, null));
    }

    /** For the import's own use. */
    public void add(
            int start, int end, List<Position> line, double forwardFactor, double backwardFactor, WayFacts facts) {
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
        way.add(ways.computeIfAbsent(lengthCm > 0 ? facts : facts.withFooting(Footing.NONE), unused -> ways.size()));
    }

    public boolean isEmpty() {
        return startNode.isEmpty();
    }

    public StreetGraph build() {
        return build(List.of(), List.of());
    }

    /** For the import's own use. */
    public StreetGraph build(List<Square> squares, List<MapFeature> features) {
        return new StreetGraph(
                new Edges(
                        startNode.toArray(),
                        endNode.toArray(),
                        forwardCost.toArray(),
                        backwardCost.toArray(),
                        way.toArray(),
                        firstPoint.toArray(),
                        lat.toArray(),
                        lon.toArray(),
                        alongCm.toArray()),
                new Surroundings(List.copyOf(ways.keySet()), squares, features),
                false);
    }

    private static int cost(int lengthCm, double factor) {
        return Double.isInfinite(factor) ? Edges.CLOSED : (int) Math.min(Integer.MAX_VALUE / 4.0, lengthCm * factor);
    }
}
