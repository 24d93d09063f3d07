package org.riddlewalk.web.api.directions.internal;

import java.util.ArrayList;
import java.util.List;
import org.riddlewalk.domain.distance.internal.Trail;
import org.riddlewalk.domain.geo.Position;

/** The shape of a walk, in metres east and north of its start. Headings are in degrees, clockwise from north. */
final class Line {
    /** The width of a street: changing sides is no turn. */
    private static final double WIGGLE_METERS = 10;

    /** A shorter piece says little of where one is going. */
    private static final double HEADING_METERS = 20;

    private final double[] east;
    private final double[] north;
    private final double[] along;

    Line(Trail trail, int meters) {
        Position start = trail.points().get(0);
        double eastPerDegree = Position.METERS_PER_DEGREE * Math.cos(Math.toRadians(start.lat()));
        east = trail.points().stream()
                .mapToDouble(point -> (point.lon() - start.lon()) * eastPerDegree)
                .toArray();
        north = trail.points().stream()
                .mapToDouble(point -> (point.lat() - start.lat()) * Position.METERS_PER_DEGREE)
                .toArray();
        along = trail.metersAlong(meters);
        along[along.length - 1] = meters;
    }

    int last() {
        return along.length - 1;
    }

    double meters(int from, int to) {
        return along[to] - along[from];
    }

    double heading(int from, int to) {
        return Math.toDegrees(Math.atan2(east[to] - east[from], north[to] - north[from]));
    }

    /** From one heading to another, between -180 and 180. */
    static double change(double before, double after) {
        return Math.IEEEremainder(after - before, 360);
    }

    /** The points that are left without the wiggles (Douglas and Peucker), with both ends. */
    List<Integer> outline(int from, int to) {
        List<Integer> kept = new ArrayList<>(List.of(from));
        addOutline(from, to, kept);
        return kept;
    }

    private void addOutline(int from, int to, List<Integer> kept) {
        int farthest = from;
        double most = WIGGLE_METERS;
        for (int point = from + 1; point < to; point++) {
            double aside = aside(point, from, to);
            if (aside > most) {
                most = aside;
                farthest = point;
            }
        }
        if (farthest == from) {
            kept.add(to);
        } else {
            addOutline(from, farthest, kept);
            addOutline(farthest, to, kept);
        }
    }

    private double aside(int point, int from, int to) {
        double x = east[to] - east[from];
        double y = north[to] - north[from];
        double pointX = east[point] - east[from];
        double pointY = north[point] - north[from];
        double share = Math.max(0, Math.min(1, (pointX * x + pointY * y) / Math.max(1e-9, x * x + y * y)));
        return Math.hypot(pointX - share * x, pointY - share * y);
    }

    /** The heading with which the part between two points begins. */
    double headingOut(int from, int to) {
        return headingOut(from, to, HEADING_METERS);
    }

    /** The change of heading at a point, between the parts before and after it. */
    double turn(int before, int point, int after) {
        return turn(before, point, after, HEADING_METERS);
    }

    /** The same, seen over at least so far on each side. */
    double turn(int before, int point, int after, double leastMeters) {
        int behind = outline(before, point).stream()
                .filter(other -> meters(other, point) >= leastMeters)
                .reduce(before, Math::max);
        return change(heading(behind, point), headingOut(point, after, leastMeters));
    }

    private double headingOut(int from, int to, double leastMeters) {
        int ahead = outline(from, to).stream()
                .filter(point -> meters(from, point) >= leastMeters)
                .findFirst()
                .orElse(to);
        return heading(from, ahead);
    }
}
