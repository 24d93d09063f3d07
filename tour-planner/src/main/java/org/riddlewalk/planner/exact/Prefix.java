package org.riddlewalk.planner.exact;

import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.planner.problem.Problem;
import org.riddlewalk.planner.problem.Rules;

/** The sums over a tour's first stops. The search keeps one for each depth, and fills it from the one before. */
final class Prefix {
    final int[] counts;

    /** For each stop, the walk to the nearest point so far that is not its neighbour. */
    final int[] nearest;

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
        this(problem, Problem.MAX_STOPS);
    }

    Prefix(Problem problem, int mostStops) {
        nearest = new int[mostStops];
        this.problem = problem;
        counts = new int[problem.themes().categories()];
    }

    /** Becomes {@code before} and the route's next stop, in a tour of {@code stops}. False if a rule forbids that. */
    boolean extend(Prefix before, int[] route, int stops) {
        return extendSums(before, route, stops) && extendStops(before, route, stops);
    }

    /** The quick half of {@link #extend}: all but {@link #counts} and the bunching. */
    boolean extendSums(Prefix before, int[] route, int stops) {
        int index = before.placed;
        int stop = route[index];
        int last = index == 0 ? problem.start() : route[index - 1];
        placed = index + 1;
        lastLeg = problem.meters(last, stop);
        walkedMeters = before.walkedMeters + lastLeg;
        int wait =
                problem.timed() ? problem.waitSeconds(stop, problem.seconds(walkedMeters, before.standingSeconds)) : 0;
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
        if (placed == stops) {
            detours += Math.max(0, lastLeg + problem.meters(stop, problem.end()) - problem.meters(last, problem.end()));
        }
        repeats = before.repeats + (index > 0 && problem.category(last) == problem.category(stop) ? 1 : 0);
        mustSee = before.mustSee + (problem.mustSee(stop) ? 1 : 0);
        values = before.values | problem.values(stop);
        squaredLegErrors = before.squaredLegErrors + (lastLeg - problem.legMeters()) * (lastLeg - problem.legMeters());
        appeal = before.appeal + problem.appeal(stop);
        return wait <= Problem.MAX_WAIT_SECONDS && problem.mustSeeCount() - mustSee <= stops - placed;
    }

    /** The half of {@link #extend} that looks at every earlier stop. */
    boolean extendStops(Prefix before, int[] route, int stops) {
        int index = before.placed;
        int stop = route[index];
        System.arraycopy(before.counts, 0, counts, 0, counts.length);
        counts[problem.category(stop)]++;
        for (int i = 0; i < index; i++) {
            if (problem.place(route[i]) == problem.place(stop)) {
                return false;
            }
        }
        bunch(before, route, stops);
        return true;
    }

    /** Whether the newest stop makes a needless crossing certain. Opening hours may yet excuse one. */
    boolean crosses(int[] route, int stops) {
        return !problem.timed()
                && (reversalPays(route, placed - 2, route[placed - 1])
                        || (placed == stops && reversalPays(route, placed - 1, problem.end())));
    }

    /** For the runs that end at index {@code last} and are followed by {@code after}. */
    private boolean reversalPays(int[] route, int last, int after) {
        int inside = 0;
        for (int first = last - 1; first >= 0; first--) {
            int before = first == 0 ? problem.start() : route[first - 1];
            inside += problem.meters(route[first], route[first + 1]) - problem.meters(route[first + 1], route[first]);
            int saved = inside
                    + problem.meters(before, route[first])
                    + problem.meters(route[last], after)
                    - problem.meters(before, route[last])
                    - problem.meters(route[first], after);
            if (saved > Rules.CROSSING_METERS) {
                return true;
            }
        }
        return false;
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
