package org.riddlewalk.planner.exact;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.planner.problem.Measures;
import org.riddlewalk.planner.problem.Problem;
import org.riddlewalk.planner.problem.Themes;

/** A floor under the penalty of every tour that has a given number of stops and begins with a given prefix. */
final class Bound {
    private static final Difficulty[] DIFFICULTIES = Difficulty.values();

    private final Problem problem;
    private final Themes themes;
    private final int[] shortestToEnd;
    private final int shortestVisit;
    private final int longestVisit;
    private final double mostAppeal;
    private final int[] scratch;

    Bound(Problem problem) {
        this(problem, shortestToEnd(problem));
    }

    /** Quicker to set up, but no true floor where a way by other stops is shorter than the direct one. */
    static Bound byDirectWalks(Problem problem) {
        return new Bound(problem, directToEnd(problem));
    }

    private Bound(Problem problem, int[] shortestToEnd) {
        this.problem = problem;
        themes = problem.themes();
        this.shortestToEnd = shortestToEnd;
        shortestVisit = problem.visitTimes().getMin();
        longestVisit = problem.visitTimes().getMax();
        mostAppeal = IntStream.range(0, problem.size())
                .mapToDouble(problem::appeal)
                .max()
                .orElseThrow();
        scratch = new int[themes.categories()];
    }

    private static int[] directToEnd(Problem problem) {
        int[] meters = new int[problem.size()];
        Arrays.setAll(meters, node -> problem.meters(node, problem.end()));
        return meters;
    }

    /** Dijkstra, since a way by other stops may be shorter than the direct one. */
    private static int[] shortestToEnd(Problem problem) {
        int[] meters = directToEnd(problem);
        boolean[] settled = new boolean[meters.length];
        for (int round = 0; round < meters.length; round++) {
            int next = -1;
            for (int node = 0; node < meters.length; node++) {
                next = !settled[node] && (next < 0 || meters[node] < meters[next]) ? node : next;
            }
            settled[next] = true;
            for (int node = 0; node < meters.length; node++) {
                meters[node] = Math.min(meters[node], problem.meters(node, next) + meters[next]);
            }
        }
        return meters;
    }

    /** The part of the floor that owes nothing to leg lengths or time. */
    double apartFromLegs(Prefix prefix, int stops) {
        int left = stops - prefix.placed;
        return 1
                - themes.mostCoverage(prefix.values, left)
                + themes.leastRmsde(prefix.counts, prefix.placed, stops, scratch)
                + (prefix.repeats > 0 && themes.attainableCategories() > 1
                        ? Measures.REPEAT_WEIGHT * prefix.repeats / (stops - 1)
                        : 0)
                + prefix.detours * perMeterOfDetour(prefix, stops)
                + Measures.BUNCHING_WEIGHT * prefix.bunched / stops
                + Measures.APPEAL_WEIGHT * (1 - (prefix.appeal + left * mostAppeal) / stops);
    }

    /** Over the number of stops, what the floor rises by if the next stop is this one and not the most appealing. */
    double lostAppeal(int stop) {
        return Measures.APPEAL_WEIGHT * (mostAppeal - problem.appeal(stop));
    }

    /** How far one could walk in the time by which this stop's riddle is longer than the shortest. */
    double extraVisitMeters(int stop) {
        return (problem.visitSeconds(stop) - shortestVisit) * problem.speedMps();
    }

    double perMeterOfDetour(Prefix prefix, int stops) {
        double longestWalk = Math.max(1, prefix.walkedMeters + mostMetersLeft(prefix, stops - prefix.placed));
        return Measures.DOUBLE_BACK_WEIGHT / 2 / longestWalk;
    }

    double legError(double squaredErrors, int stops) {
        return Measures.LEG_ERROR_WEIGHT * Math.sqrt(squaredErrors / (stops + 1)) / problem.legMeters();
    }

    /**
     * The least leg error and unused time together; infinite if the end is out of reach. A difficulty that is still missing
     * costs either its riddle time or its share of the coverage.
     */
    double legsAndTime(Prefix prefix, int last, int stops) {
        long missing = themes.attainable() & ~(prefix.values | themes.visitedValues());
        int difficulties = 0;
        int extraSeconds = 0;
        for (Difficulty difficulty : DIFFICULTIES) {
            if ((missing & Themes.bit(difficulty)) != 0) {
                difficulties++;
                extraSeconds += Math.max(0, problem.visitSeconds(difficulty) - shortestVisit);
            }
        }
        double plain = legsAndTime(prefix, last, stops, 0);
        // With too few stops left, the other part of the floor already counts lost coverage.
        return extraSeconds == 0 || difficulties > stops - prefix.placed
                ? plain
                : Math.min(
                        legsAndTime(prefix, last, stops, extraSeconds),
                        plain + 1.0 / Long.bitCount(themes.attainable()));
    }

    /**
     * At best the legs to come are
     * equal, which leaves a convex function of their sum.
     */
    private double legsAndTime(Prefix prefix, int last, int stops, int extraSeconds) {
        int left = stops - prefix.placed;
        double least = left == 0 ? problem.meters(last, problem.end()) : shortestToEnd[last];
        if (!problem.fits(
                prefix.walkedMeters + (int) least, prefix.standingSeconds + left * shortestVisit + extraSeconds)) {
            return Double.POSITIVE_INFINITY;
        }
        int legs = left + 1;
        double wished = legs * problem.legMeters();
        double filling = (problem.durationSeconds() - prefix.visitSeconds - left * longestVisit) * problem.speedMps()
                - prefix.walkedMeters;
        double timePerMeter = 1 / (problem.speedMps() * problem.durationSeconds());
        double meters = wished;
        if (filling > wished) {
            // Longer legs pay until their error grows as fast as the unused time shrinks.
            double slope = legError(1, stops) / legs / timePerMeter;
            double excess = slope * slope - 1.0 / legs;
            meters = excess > 0 ? Math.min(filling, wished + Math.sqrt(prefix.squaredLegErrors / excess)) : filling;
        }
        meters = left == 0
                ? least
                : Math.max(least, Math.min(meters, mostMetersLeft(prefix, left) - extraSeconds * problem.speedMps()));
        return legError(prefix.squaredLegErrors + (meters - wished) * (meters - wished) / legs, stops)
                + Math.max(0, filling - meters) * timePerMeter;
    }

    double mostMetersLeft(Prefix prefix, int left) {
        return (problem.durationSeconds() - prefix.standingSeconds - left * shortestVisit) * problem.speedMps()
                - prefix.walkedMeters;
    }
}
