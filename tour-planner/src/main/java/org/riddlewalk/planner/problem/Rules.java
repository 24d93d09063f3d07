package org.riddlewalk.planner.problem;

import java.util.Arrays;
import java.util.Optional;

/** The rules that every tour keeps. It holds scratch space, so each thread needs its own. */
public final class Rules {
    /** A reversal that saves more than this shows a needless crossing. */
    public static final int CROSSING_METERS = 50;

    private final Problem problem;
    private final Schedule schedule;
    private int crossingFirst;
    private int crossingLast;

    public Rules(Problem problem) {
        this.problem = problem;
        schedule = new Schedule(problem);
    }

    /** The first rule that the route breaks, if any. */
    public Optional<String> broken(int[] route) {
        if ((route.length == 0 && problem.request().progress() == null) || route.length > Problem.MAX_STOPS) {
            return Optional.of("it has no stop, or too many");
        }
        if (Arrays.stream(route).map(problem::place).distinct().count() < route.length) {
            return Optional.of("a POI comes twice");
        }
        if (!schedule.follow(route, route.length).works()) {
            return Optional.of("it takes too long, or a stop is closed");
        }
        if (missingMustSee(route, route.length) > 0) {
            return Optional.of("it misses an included POI");
        }
        if (stopsSharedTooMany(route, route.length) > 0) {
            return Optional.of("it is too like an earlier tour");
        }
        return crosses(route, route.length, CROSSING_METERS) ? Optional.of("it crosses itself") : Optional.empty();
    }

    public boolean kept(int[] route) {
        return broken(route).isEmpty();
    }

    public int missingMustSee(int[] route, int stops) {
        int missing = problem.mustSeeCount();
        for (int i = 0; i < stops && missing > 0; i++) {
            missing -= problem.mustSee(route[i]) ? 1 : 0;
        }
        return missing;
    }

    /** By how many stops the route exceeds the half that it may share with each earlier tour. */
    public int stopsSharedTooMany(int[] route, int stops) {
        int excess = 0;
        for (int tour = 0; tour < problem.earlierTours(); tour++) {
            excess += Math.max(0, shared(route, stops, tour) - Math.min(stops, problem.earlierTourStops(tour)) / 2);
        }
        return excess;
    }

    public int shared(int[] route, int stops, int earlierTour) {
        int shared = 0;
        for (int i = 0; i < stops; i++) {
            shared += problem.inEarlierTour(route[i], earlierTour) ? 1 : 0;
        }
        return shared;
    }

    /** 2-opt: reverses runs of stops, in place, until none saves more than {@code toleranceMeters}. */
    public void uncross(int[] route, int toleranceMeters) {
        while (crosses(route, route.length, toleranceMeters)) {
            reverse(route, crossingFirst, crossingLast);
        }
    }

    /** Whether some reversal that opening hours allow saves more than {@code toleranceMeters}. */
    public boolean crosses(int[] route, int stops, int toleranceMeters) {
        for (int first = 0; first < stops - 1; first++) {
            int before = first == 0 ? problem.start() : route[first - 1];
            // What the reversal saves up to the run's last stop; the legs inside count where distances are asymmetric.
            int saved = problem.meters(before, route[first]);
            for (int last = first + 1; last < stops; last++) {
                int after = last == stops - 1 ? problem.end() : route[last + 1];
                saved += problem.meters(route[last - 1], route[last]) - problem.meters(route[last], route[last - 1]);
                if (saved
                                        + problem.meters(route[last], after)
                                        - problem.meters(before, route[last])
                                        - problem.meters(route[first], after)
                                > toleranceMeters
                        && worksReversed(route, stops, first, last)) {
                    crossingFirst = first;
                    crossingLast = last;
                    return true;
                }
            }
        }
        return false;
    }

    private boolean worksReversed(int[] route, int stops, int first, int last) {
        if (!problem.timed()) {
            return true;
        }
        reverse(route, first, last);
        boolean works = schedule.follow(route, stops).works();
        reverse(route, first, last);
        return works;
    }

    private static void reverse(int[] nodes, int first, int last) {
        for (int i = first, j = last; i < j; i++, j--) {
            int kept = nodes[i];
            nodes[i] = nodes[j];
            nodes[j] = kept;
        }
    }
}
