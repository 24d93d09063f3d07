package org.riddlewalk.distance.osm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.riddlewalk.distance.street.internal.Sight;

/**
 * The straight lines by which a square is crossed. Shortest walks bend only at corners that jut into it, so the lines join
 * those and its entrances. All such lines would slow every search, so one is left out if others already give a walk nearly
 * as short: a greedy spanner of the visibility graph.
 */
final class SightLines {
    private static final double MOST_DETOUR = 1.03;

    /** The work grows with the cube of this. Past it, the flattest corners go. */
    private static final int MOST_POINTS = 400;

    private static final double LEAST_JUT_METERS = 0.05;

    /** Between two points, by their numbers. */
    record Line(int from, int to, double meters) {}

    private record Corner(Coordinate point, double jutMeters) {}

    private SightLines() {}

    /** The corners that are not among the entrances. */
    static List<Coordinate> corners(Polygon area, List<Coordinate> entrances) {
        List<Corner> corners = new ArrayList<>();
        for (int ring = -1; ring < area.getNumInteriorRing(); ring++) {
            Coordinate[] points = (ring < 0 ? area.getExteriorRing() : area.getInteriorRingN(ring)).getCoordinates();
            boolean areaToTheLeft = Orientation.isCCW(points) == (ring < 0);
            for (int i = 1; i < points.length; i++) {
                Coordinate before = points[i - 1];
                Coordinate point = points[i];
                Coordinate after = points[i + 1 < points.length ? i + 1 : 1];
                double jut = new LineSegment(before, after).distance(point);
                if (Orientation.index(before, point, after) == (areaToTheLeft ? Orientation.RIGHT : Orientation.LEFT)
                        && jut >= LEAST_JUT_METERS
                        && entrances.stream().noneMatch(entrance -> entrance.distance(point) < LEAST_JUT_METERS)) {
                    corners.add(new Corner(point, jut));
                }
            }
        }
        return corners.stream()
                .sorted(Comparator.comparingDouble(corner -> -corner.jutMeters))
                .limit(Math.max(0, MOST_POINTS - entrances.size()))
                .map(Corner::point)
                .toList();
    }

    static List<Line> between(List<Coordinate> points, Sight sight) {
        int count = Math.min(MOST_POINTS, points.size());
        List<Line> pairs = new ArrayList<>();
        double[][] walk = new double[count][count];
        for (int from = 0; from < count; from++) {
            Arrays.fill(walk[from], Double.POSITIVE_INFINITY);
            walk[from][from] = 0;
            for (int to = 0; to < from; to++) {
                pairs.add(new Line(from, to, points.get(from).distance(points.get(to))));
            }
        }
        pairs.sort(Comparator.comparingDouble(Line::meters));
        List<Line> lines = new ArrayList<>();
        for (Line line : pairs) {
            if (walk[line.from][line.to] > MOST_DETOUR * line.meters
                    && sight.isClear(points.get(line.from), points.get(line.to))) {
                lines.add(line);
                shorten(walk, line.from, line.to, line.meters);
                shorten(walk, line.to, line.from, line.meters);
            }
        }
        return lines;
    }

    private static void shorten(double[][] walk, int from, int to, double meters) {
        for (double[] row : walk) {
            double there = row[from] + meters;
            if (there < row[to]) {
                for (int end = 0; end < row.length; end++) {
                    row[end] = Math.min(row[end], there + walk[to][end]);
                }
            }
        }
    }
}
