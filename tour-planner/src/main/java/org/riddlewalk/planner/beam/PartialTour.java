package org.riddlewalk.planner.beam;

import java.util.Arrays;
import java.util.BitSet;
import org.riddlewalk.planner.problem.Problem;

/** A tour's beginning, with the sums that scoring needs. Immutable. */
final class PartialTour {
    final int[] route;
    final int last;
    final int walkedMeters;
    final int standingSeconds;
    final long values;
    final int mustSeeDone;
    final double appeal;
    final int[] categoryCounts;
    final double squaredLegErrors;
    private final BitSet places;

    /** At the start, with no stop yet. */
    PartialTour(Problem problem) {
        route = new int[0];
        last = problem.start();
        walkedMeters = 0;
        standingSeconds = 0;
        values = problem.themes().visitedValues();
        mustSeeDone = 0;
        appeal = 0;
        categoryCounts = new int[problem.themes().categories()];
        squaredLegErrors = 0;
        places = new BitSet();
    }

    PartialTour(Problem problem, PartialTour before, int stop, double targetLegMeters) {
        int leg = problem.meters(before.last, stop);
        route = Arrays.copyOf(before.route, before.route.length + 1);
        route[before.route.length] = stop;
        last = stop;
        walkedMeters = before.walkedMeters + leg;
        standingSeconds = before.standingSeconds
                + problem.waitSeconds(stop, problem.seconds(walkedMeters, before.standingSeconds))
                + problem.visitSeconds(stop);
        mustSeeDone = before.mustSeeDone + (problem.mustSee(stop) ? 1 : 0);
        appeal = before.appeal + problem.appeal(stop);
        values = before.values | problem.values(stop);
        categoryCounts = before.categoryCounts.clone();
        categoryCounts[problem.category(stop)]++;
        squaredLegErrors = before.squaredLegErrors + (leg - targetLegMeters) * (leg - targetLegMeters);
        places = (BitSet) before.places.clone();
        places.set(problem.place(stop));
    }

    boolean visits(int place) {
        return places.get(place);
    }
}
