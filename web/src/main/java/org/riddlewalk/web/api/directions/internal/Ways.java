package org.riddlewalk.web.api.directions.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.riddlewalk.domain.distance.internal.Trail;
import org.riddlewalk.domain.distance.internal.WayKind;

/** What a walk leads over, as far as a walker would notice it. */
final class Ways {
    private static final Set<WayKind> CLIMBS = EnumSet.of(WayKind.STAIRS, WayKind.ESCALATOR, WayKind.LIFT);
    private static final Set<WayKind> STRUCTURES = EnumSet.of(WayKind.PASSAGE, WayKind.TUNNEL, WayKind.FOOTBRIDGE);
    private static final double LEAST_STRUCTURE_METERS = 8;
    private static final double LEAST_NAMED_SHARE = 0.35;

    private final Trail trail;
    private final Line line;
    private final List<Run> runs = new ArrayList<>();

    /** Stretches in a row that have one name and kind. */
    record Run(int from, int to, String name, WayKind kind) {}

    Ways(Trail trail, Line line) {
        this.trail = trail;
        this.line = line;
        for (int i = 0; i < trail.stretches().size(); i++) {
            Trail.Stretch stretch = trail.stretches().get(i);
            if (stretch.kind() == WayKind.GATE) {
                continue;
            }
            // A crossing bears the name of the street that one does not take.
            String name = stretch.kind() == WayKind.CROSSING ? "" : stretch.name();
            int from = stretch.firstPoint();
            int last = runs.size() - 1;
            if (last >= 0 && runs.get(last).name.equals(name) && runs.get(last).kind == stretch.kind()) {
                from = runs.remove(last).from;
            }
            runs.add(new Run(from, trail.lastPointOf(i), name, stretch.kind()));
        }
    }

    boolean known() {
        return !runs.isEmpty();
    }

    /** Whether a walker could go another way near this point. Where the ways are not known, one always could. */
    boolean offersChoice(int point, double withinMeters) {
        return !known()
                || runs.stream().anyMatch(run -> run.kind == WayKind.SQUARE && run.from <= point && point <= run.to)
                || trail.stretches().stream()
                        .anyMatch(stretch -> Math.abs(line.meters(stretch.firstPoint(), point)) <= withinMeters);
    }

    /** Stairs, passages and the like. */
    List<Run> landmarks() {
        return runs.stream()
                .filter(run -> CLIMBS.contains(run.kind)
                        || (STRUCTURES.contains(run.kind) && line.meters(run.from, run.to) >= LEAST_STRUCTURE_METERS))
                .toList();
    }

    /** The points at which a name, or the lack of one, begins and then holds for at least so far. */
    List<Integer> nameChanges(double leastMeters) {
        List<Integer> changes = new ArrayList<>();
        Run first = null;
        for (Run run : runs) {
            if (run.kind == WayKind.CROSSING) {
                continue;
            }
            if (first == null || !first.name.equals(run.name)) {
                first = run;
            }
            if (line.meters(first.from, run.to) >= leastMeters && !changes.contains(first.from)) {
                changes.add(first.from);
            }
        }
        return changes;
    }

    /** The name that most of a part has, or none. */
    String name(int from, int to) {
        Map<String, Double> meters = new LinkedHashMap<>();
        runs.stream()
                .filter(run -> !run.name.isEmpty())
                .forEach(run -> meters.merge(run.name, overlap(run, from, to), Double::sum));
        double least = LEAST_NAMED_SHARE * line.meters(from, to);
        return meters.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .filter(most -> most.getValue() > least)
                .map(Map.Entry::getKey)
                .orElse("");
    }

    boolean mostly(WayKind kind, int from, int to) {
        double meters = runs.stream()
                .filter(run -> run.kind == kind)
                .mapToDouble(run -> overlap(run, from, to))
                .sum();
        return meters > line.meters(from, to) / 2;
    }

    private double overlap(Run run, int from, int to) {
        return Math.max(0, line.meters(Math.max(from, run.from), Math.min(to, run.to)));
    }
}
