package org.riddlewalk.planner.problem;

import java.util.Arrays;
import java.util.Optional;

/** The rules that every tour keeps. It holds scratch space, so each thread needs its own. */
public final class Rules {
    /** A reversal that saves more than this shows a needless crossing. */
    public static final int CROSSING_METERS = 50;

    private final Problem problem;

    public Rules(Problem problem) {
        this.problem = problem;
    }

    /** The first rule that the route breaks, if any. */
    public Optional<String> broken(int[] route) {
        if (route.length == 0 || route.length > Problem.MAX_STOPS) {
            return Optional.of("it has no stop, or too many");
        }
        if (Arrays.stream(route).map(problem::place).distinct().count() < route.length) {
            return Optional.of("a POI comes twice");
        }
        if (!inTime(route)) {
            return Optional.of("it takes too long");
        }
        return shortenOnce(route.clone(), CROSSING_METERS) ? Optional.of("it crosses itself") : Optional.empty();
    }

    public boolean inTime(int[] route) {
        return problem.fits(
                Arrays.stream(problem.legs(route)).sum(),
                Arrays.stream(route).map(problem::visitSeconds).sum());
    }

    /** 2-opt: reverses runs of stops, in place, until none saves more than {@code toleranceMeters}. */
    public void uncross(int[] route, int toleranceMeters) {
        boolean shortened = true;
        while (shortened) {
            shortened = shortenOnce(route, toleranceMeters);
        }
    }

    private boolean shortenOnce(int[] route, int toleranceMeters) {
        for (int first = 0; first < route.length - 1; first++) {
            int before = first == 0 ? problem.start() : route[first - 1];
            // What walking the run backwards saves; not 0 where distances are asymmetric.
            int inside = 0;
            for (int last = first + 1; last < route.length; last++) {
                int after = last == route.length - 1 ? problem.end() : route[last + 1];
                inside += problem.meters(route[last - 1], route[last]) - problem.meters(route[last], route[last - 1]);
                int saved = inside
                        + problem.meters(before, route[first])
                        + problem.meters(route[last], after)
                        - problem.meters(before, route[last])
                        - problem.meters(route[first], after);
                if (saved > toleranceMeters) {
                    reverse(route, first, last);
                    return true;
                }
            }
        }
        return false;
    }

    public static void reverse(int[] nodes, int first, int last) {
        for (int i = first, j = last; i < j; i++, j--) {
            int kept = nodes[i];
            nodes[i] = nodes[j];
            nodes[j] = kept;
        }
    }
}
