package org.riddlewalk.web.api.directions.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.riddlewalk.domain.distance.internal.WayKind;

/** Chooses the points at which a walker is told something: corners first, then landmarks, then new names. */
final class Cuts {
    private static final double CORNER_DEGREES = 30;
    private static final double SAME_STREET_DEGREES = 55;
    private static final double LEAST_STEP_METERS = 15;
    private static final double LANDMARK_AHEAD_METERS = 30;
    private static final double NEW_NAME_METERS = 40;
    private static final double WIDE_STREET_METERS = 40;

    private final Line line;
    private final Ways ways;
    private final NavigableSet<Integer> points = new TreeSet<>();

    private Cuts(Line line, Ways ways) {
        this.line = line;
        this.ways = ways;
    }

    /** In order, with the line's first and last point. */
    static List<Integer> of(Line line, Ways ways) {
        Cuts cuts = new Cuts(line, ways);
        cuts.points.addAll(List.of(0, line.last()));
        cuts.addCorners();
        ways.landmarks().forEach(run -> cuts.add(run.from(), LANDMARK_AHEAD_METERS, LEAST_STEP_METERS));
        ways.nameChanges(NEW_NAME_METERS).forEach(point -> cuts.add(point, NEW_NAME_METERS, NEW_NAME_METERS));
        cuts.dropIdle();
        return List.copyOf(cuts.points);
    }

    /** Of corners that are close together, the sharpest stands for all. */
    private void addCorners() {
        record Corner(int point, double degrees) {}
        List<Integer> outline = line.outline(0, line.last());
        List<Corner> corners = new ArrayList<>();
        for (int i = 1; i < outline.size() - 1; i++) {
            int point = outline.get(i);
            double degrees = Math.abs(
                    Line.change(line.heading(outline.get(i - 1), point), line.heading(point, outline.get(i + 1))));
            if (degrees >= CORNER_DEGREES && ways.offersChoice(point, LEAST_STEP_METERS)) {
                corners.add(new Corner(point, degrees));
            }
        }
        corners.sort(Comparator.comparingDouble(Corner::degrees).reversed());
        corners.forEach(corner -> add(corner.point(), LEAST_STEP_METERS, LEAST_STEP_METERS));
    }

    private void add(int point, double freeBefore, double freeAfter) {
        if (line.meters(Objects.requireNonNull(points.floor(point)), point) >= freeBefore
                && line.meters(point, Objects.requireNonNull(points.ceiling(point))) >= freeAfter) {
            points.add(point);
        }
    }

    /** Nobody needs telling to stay on a street that bends a little, or to cross what lies straight ahead. */
    private void dropIdle() {
        List<Integer> all = List.copyOf(points);
        int before = 0;
        for (int i = 1; i < all.size() - 1; i++) {
            int point = all.get(i);
            int after = all.get(i + 1);
            if (isIdle(before, point, after)) {
                points.remove(point);
            } else {
                before = point;
            }
        }
    }

    private boolean isIdle(int before, int point, int after) {
        if (ways.landmarks().stream().anyMatch(run -> run.from() >= point && run.from() < after)) {
            return false;
        }
        String name = ways.name(point, after);
        boolean sameName = name.equals(ways.name(before, point));
        if (sameName && !name.isEmpty()) {
            return Math.abs(line.turn(before, point, after, WIDE_STREET_METERS)) < SAME_STREET_DEGREES;
        }
        return (sameName || ways.mostly(WayKind.CROSSING, point, after))
                && Math.abs(line.turn(before, point, after)) < CORNER_DEGREES;
    }
}
