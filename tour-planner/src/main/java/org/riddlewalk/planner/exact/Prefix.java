package org.riddlewalk.planner.exact;

import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.planner.problem.Problem;

/** The sums over a tour's first stops. The search keeps one for each depth, and fills it from the one before. */
final class Prefix {
    final int[] counts;

    /** For each stop, the walk to the nearest point so far that is not its neighbour. */
    final int[] nearest = new int[Problem.MAX_STOPS];

    int placed;
    int lastLeg;
    int walkedMeters;
    int visitSeconds;
    int standingSeconds;
    int detours;
    int repeats;
    int mustSee;
    long values;
    double squaredLegErrors;
    double appeal;
    double bunched;

    private final Problem problem;

    Prefix(Problem problem) {
        this.problem = problem;
        counts = new int[problem.themes().categories()];
    }

    /** Becomes {@code before} and the route's next stop, in a tour of {@code stops}. False if that stop is closed. */
    boolean extend(Prefix before, int[] route, int stops) {
        int index = before.placed;
        int stop = route[index];
        int last = index == 0 ? problem.start() : route[index - 1];
        placed = index + 1;
        lastLeg = problem.meters(last, stop);
        walkedMeters = before.walkedMeters + lastLeg;
        int wait = problem.waitSeconds(stop, problem.seconds(walkedMeters, before.standingSeconds));
        visitSeconds = before.visitSeconds + problem.visitSeconds(stop);
        standingSeconds = before.standingSeconds + wait + problem.visitSeconds(stop);
        detours = index == 0
                ? 0
                : before.detours
                        + Math.max(
                                0,
                                before.lastLeg
                                        + lastLeg
                                        - problem.meters(index == 1 ? problem.start() : route[index - 2], stop));
        repeats = before.repeats + (index > 0 && problem.category(last) == problem.category(stop) ? 1 : 0);
        mustSee = before.mustSee + (problem.mustSee(stop) ? 1 : 0);
        values = before.values | problem.values(stop);
        squaredLegErrors = before.squaredLegErrors + (lastLeg - problem.legMeters()) * (lastLeg - problem.legMeters());
        appeal = before.appeal + problem.appeal(stop);
        System.arraycopy(before.counts, 0, counts, 0, counts.length);
        counts[problem.category(stop)]++;
        bunch(before, route, stops);
        return wait <= Problem.MAX_WAIT_SECONDS;
    }

    private void bunch(Prefix before, int[] route, int stops) {
        int index = placed - 1;
        int stop = route[index];
        int own = Math.min(
                index > 0 ? problem.meters(stop, problem.start()) : Walks.UNREACHABLE,
                placed < stops ? problem.meters(stop, problem.end()) : Walks.UNREACHABLE);
        bunched = 0;
        for (int i = 0; i < index; i++) {
            boolean stranger = i < index - 1;
            own = stranger ? Math.min(own, problem.meters(stop, route[i])) : own;
            nearest[i] = stranger ? Math.min(before.nearest[i], problem.meters(route[i], stop)) : before.nearest[i];
            bunched += Math.max(0, problem.legMeters() - nearest[i]);
        }
        nearest[index] = own;
        bunched = (bunched + Math.max(0, problem.legMeters() - own)) / problem.legMeters();
    }
}
