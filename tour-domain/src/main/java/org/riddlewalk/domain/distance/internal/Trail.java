package org.riddlewalk.domain.distance.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.riddlewalk.domain.geo.Position;

/**
 * One walk in detail.
 *
 * @param points at least two
 * @param stretches in order; each ends where the next begins
 */
public record Trail(List<Position> points, List<Stretch> stretches) {
    /**
     * A part on one way, up to a junction.
     *
     * @param name empty if the way has none
     * @param restrictions by their numbers in {@link Streets#restrictions}
     */
    public record Stretch(int firstPoint, String name, WayKind kind, List<Integer> restrictions) {}

    public static Trail of(List<Position> points) {
        return new Trail(points, List.of());
    }

    /** The share of the walks' length on which a line between two points is walked again, in either direction. */
    public static double retracedShare(List<Trail> walks) {
        Map<Position, List<Position>> leadsTo = new HashMap<>();
        double all = 0;
        double again = 0;
        for (Trail walk : walks) {
            for (int point = 1; point < walk.points.size(); point++) {
                Position from = walk.points.get(point - 1);
                Position to = walk.points.get(point);
                List<Position> onwards = leadsTo.computeIfAbsent(from, unused -> new ArrayList<>(2));
                double meters = from.metersTo(to);
                all += meters;
                again += onwards.contains(to) ? meters : 0;
                onwards.add(to);
                leadsTo.computeIfAbsent(to, unused -> new ArrayList<>(2)).add(from);
            }
        }
        return again / Math.max(1, all);
    }

    public int lastPointOf(int stretch) {
        return stretch + 1 < stretches.size() ? stretches.get(stretch + 1).firstPoint() : points.size() - 1;
    }

    /** For each point, how far along it is. The last is {@code meters}, which rounding and detours may make differ. */
    public double[] metersAlong(int meters) {
        double[] along = new double[points.size()];
        for (int point = 1; point < along.length; point++) {
            along[point] = along[point - 1] + points.get(point - 1).metersTo(points.get(point));
        }
        double drawn = along[along.length - 1];
        Arrays.setAll(along, point -> drawn == 0 ? 0 : along[point] * meters / drawn);
        return along;
    }
}
