package org.riddlewalk.planner.balanced;

import java.util.Arrays;
import org.riddlewalk.planner.problem.Problem;

/** A route under search, with running sums from which a change is scored without walking the whole route again. */
final class Draft {
    final int[] route = new int[Problem.MAX_STOPS];
    int stops;
    double cost;

    /** The lowest cost in this round, which says more of the draft than where it happens to stand. */
    double low;

    // The best route that it has been, of those that keep every rule.
    private final int[] best = new int[Problem.MAX_STOPS];
    int bestStops;
    double bestPenalty = Double.POSITIVE_INFINITY;

    // Entry i sums the first i legs, or the first i stops.
    final int[] walked = new int[Problem.MAX_STOPS + 2];
    final double[] squaredLegErrors = new double[Problem.MAX_STOPS + 2];
    final int[] detours = new int[Problem.MAX_STOPS + 1];
    final int[] visitSeconds = new int[Problem.MAX_STOPS + 1];

    private final Problem problem;

    Draft(Problem problem) {
        this.problem = problem;
    }

    /** The stop at {@code index}, or the start or end beyond them. */
    int point(int index) {
        return index < 0 ? problem.start() : index >= stops ? problem.end() : route[index];
    }

    void noteAsBest() {
        System.arraycopy(route, 0, best, 0, stops);
        bestStops = stops;
        bestPenalty = cost;
    }

    int[] bestRoute() {
        return Arrays.copyOf(best, bestStops);
    }

    void set(int[] newRoute, int newStops, double newCost) {
        System.arraycopy(newRoute, 0, route, 0, newStops);
        stops = newStops;
        cost = newCost;
        int previousLeg = 0;
        for (int i = 0; i <= stops; i++) {
            int leg = problem.meters(point(i - 1), point(i));
            double error = leg - problem.legMeters();
            walked[i + 1] = walked[i] + leg;
            squaredLegErrors[i + 1] = squaredLegErrors[i] + error * error;
            if (i > 0) {
                detours[i] = detours[i - 1] + Math.max(0, previousLeg + leg - problem.meters(point(i - 2), point(i)));
                visitSeconds[i] = visitSeconds[i - 1] + problem.visitSeconds(route[i - 1]);
            }
            previousLeg = leg;
        }
    }
}
