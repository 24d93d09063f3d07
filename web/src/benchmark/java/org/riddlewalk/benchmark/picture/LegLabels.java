package org.riddlewalk.benchmark.picture;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Puts each leg's length beside its middle, on the side that has the most room. All is in pixels. */
final class LegLabels {
    private static final int STEP = 3;
    private static final int SIDES = 16;
    private static final int HALF_WIDTH = 17;
    private static final int HALF_HEIGHT = 6;
    private static final int GAP = 6;
    private static final int PIN_RADIUS = 11;

    private record Box(Point2D centre, int halfWidth, int halfHeight) {
        double gapTo(Box other) {
            return Math.max(
                    Math.abs(centre.getX() - other.centre.getX()) - halfWidth - other.halfWidth,
                    Math.abs(centre.getY() - other.centre.getY()) - halfHeight - other.halfHeight);
        }
    }

    private LegLabels() {}

    /** The centre of each line's label. Both ends of a line carry a pin. */
    static List<Point2D> place(List<List<Point2D>> lines) {
        List<List<Point2D>> dotted = lines.stream().map(LegLabels::dots).toList();
        List<Box> taken = new ArrayList<>();
        for (List<Point2D> dots : dotted) {
            dots.forEach(dot -> taken.add(new Box(dot, 1, 1)));
            taken.add(new Box(dots.get(0), PIN_RADIUS, PIN_RADIUS));
            taken.add(new Box(dots.get(dots.size() - 1), PIN_RADIUS, PIN_RADIUS));
        }
        List<Point2D> centres = new ArrayList<>();
        for (List<Point2D> dots : dotted) {
            Box label = IntStream.range(0, SIDES)
                    .mapToObj(side -> beside(dots.get(dots.size() / 2), 2 * Math.PI * side / SIDES))
                    .max(Comparator.comparingDouble(
                            box -> taken.stream().mapToDouble(box::gapTo).min().orElseThrow()))
                    .orElseThrow();
            taken.add(label);
            centres.add(label.centre);
        }
        return centres;
    }

    private static Box beside(Point2D point, double angle) {
        double x = point.getX() + Math.cos(angle) * (HALF_WIDTH + 2 * GAP);
        double y = point.getY() + Math.sin(angle) * (HALF_HEIGHT + 2 * GAP);
        return new Box(new Point2D.Double(x, y), HALF_WIDTH, HALF_HEIGHT);
    }

    /** Evenly spaced points along the line. */
    private static List<Point2D> dots(List<Point2D> line) {
        List<Point2D> dots = new ArrayList<>();
        double along = 0;
        for (int i = 1; i < line.size(); i++) {
            Point2D from = line.get(i - 1);
            Point2D to = line.get(i);
            double length = from.distance(to);
            for (; along < length; along += STEP) {
                dots.add(new Point2D.Double(
                        from.getX() + (to.getX() - from.getX()) * along / length,
                        from.getY() + (to.getY() - from.getY()) * along / length));
            }
            along -= length;
        }
        dots.add(line.get(line.size() - 1));
        return dots;
    }
}
