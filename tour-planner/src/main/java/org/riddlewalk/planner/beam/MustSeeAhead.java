package org.riddlewalk.planner.beam;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.riddlewalk.planner.problem.Problem;

/** The way from a stop to the end by the must-see POIs that are still to come: the A* cost h, where there are any. */
final class MustSeeAhead {
    private final Problem problem;
    private final int[] stops;

    MustSeeAhead(Problem problem) {
        this.problem = problem;
        stops = new int[problem.mustSeeCount()];
        Arrays.setAll(
                stops,
                rank -> IntStream.range(0, problem.size())
                        .filter(node -> problem.mustSeeRank(node) == rank)
                        .boxed()
                        .min(Comparator.comparingInt(problem::visitSeconds))
                        .orElseThrow());
    }

    /** The time at the end, for someone who leaves {@code from} with {@code done} must-see POIs behind them. */
    double totalSeconds(int from, int done, int walkedMeters, int standingSeconds) {
        int last = from;
        int walked = walkedMeters;
        int stood = standingSeconds;
        for (int rank = done; rank < stops.length; rank++) {
            walked += problem.meters(last, stops[rank]);
            last = stops[rank];
            stood += problem.waitSeconds(last, problem.seconds(walked, stood)) + problem.visitSeconds(last);
        }
        return problem.seconds(walked + problem.meters(last, problem.end()), stood);
    }
}
