package org.riddlewalk.planner.balanced;

import java.util.Arrays;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.planner.problem.Measures;
import org.riddlewalk.planner.problem.Problem;
import org.riddlewalk.planner.problem.Rules;
import org.riddlewalk.planner.problem.Schedule;
import org.riddlewalk.planner.problem.Themes;

/**
 * Scores a changed draft: its penalty, plus a price for each rule that it breaks, so that the search can pass through
 * such routes. Cheap terms come first, and scoring stops once the sum is past what could be accepted.
 */
final class Costs {
    static final double REJECTED = Double.POSITIVE_INFINITY;

    private static final double CROSSING_PRICE = 0.05;
    private static final double CLOSED_PRICE = 0.3;
    private static final double SHARED_PRICE = 0.3;
    private static final double MISSING_PRICE = 3;

    /** The changed route, once it has come past the cheap terms. */
    final int[] route = new int[Problem.MAX_STOPS];

    int stops;

    /** Whether that route keeps every rule; its cost is then its penalty. */
    boolean legal;

    private final Problem problem;
    private final Themes themes;
    private final Rules rules;
    private final Schedule schedule;
    private final int[] counts;
    private final double[] leastRmsde = new double[Problem.MAX_STOPS + 1];
    private final double perMeterOfTime;
    private final double perSecondOfTime;
    private double timeUse;

    Costs(Problem problem) {
        this.problem = problem;
        themes = problem.themes();
        rules = new Rules(problem);
        schedule = new Schedule(problem);
        counts = new int[themes.categories()];
        int[] none = new int[counts.length];
        Arrays.setAll(leastRmsde, count -> themes.leastRmsde(none, 0, count, counts));
        perSecondOfTime = 1 / problem.durationSeconds();
        perMeterOfTime = perSecondOfTime / problem.speedMps();
    }

    /** The cost after the splice, or {@link #REJECTED} if that is above {@code limit} or the route makes no sense. */
    double after(Draft draft, Splice splice, double limit) {
        stops = draft.stops - (splice.to - splice.from) + splice.size;
        if (stops < 1 || stops > Problem.MAX_STOPS) {
            return REJECTED;
        }
        double cost = shape(draft, splice);
        if (cost + leastRmsde[stops] > limit || !assemble(draft, splice)) {
            return REJECTED;
        }
        cost += variety();
        if (cost > limit) {
            return REJECTED;
        }
        cost += bunching(limit - cost);
        if (cost > limit) {
            return REJECTED;
        }
        cost += brokenRules();
        return cost > limit ? REJECTED : cost;
    }

    /** Unused time or overtime, leg error and doubling back, from the draft's sums and the few legs that change. */
    private double shape(Draft draft, Splice splice) {
        int from = splice.from;
        int to = splice.to;
        int all = draft.stops;
        int walked = draft.walked[from] + draft.walked[all + 1] - draft.walked[to + 1];
        double squares =
                draft.squaredLegErrors[from] + (draft.squaredLegErrors[all + 1] - draft.squaredLegErrors[to + 1]);
        int detours = draft.detours[Math.max(0, from - 1)] + draft.detours[all] - draft.detours[Math.min(all, to + 1)];
        int visits = draft.visitSeconds[from] + draft.visitSeconds[all] - draft.visitSeconds[to];
        int before = draft.point(from - 2);
        int last = draft.point(from - 1);
        int lastLeg = from == 0 ? 0 : draft.walked[from] - draft.walked[from - 1];
        for (int i = 0; i <= splice.size; i++) {
            int next = i < splice.size ? splice.nodes[i] : draft.point(to);
            int leg = problem.meters(last, next);
            double error = leg - problem.legMeters();
            walked += leg;
            squares += error * error;
            detours += from + i == 0 ? 0 : Math.max(0, lastLeg + leg - problem.meters(before, next));
            visits += i < splice.size ? problem.visitSeconds(next) : 0;
            before = last;
            last = next;
            lastLeg = leg;
        }
        if (to < all) {
            detours += Math.max(
                    0,
                    lastLeg
                            + draft.walked[to + 2]
                            - draft.walked[to + 1]
                            - problem.meters(before, draft.point(to + 1)));
        }
        timeUse = walked * perMeterOfTime + visits * perSecondOfTime;
        return Math.abs(1 - timeUse)
                + Measures.LEG_ERROR_WEIGHT * Math.sqrt(squares / (stops + 1)) / problem.legMeters()
                + Measures.DOUBLE_BACK_WEIGHT * detours / (2.0 * Math.max(walked, 1));
    }

    /** Writes the changed route, and says whether its POIs all differ. */
    private boolean assemble(Draft draft, Splice splice) {
        System.arraycopy(draft.route, 0, route, 0, splice.from);
        System.arraycopy(splice.nodes, 0, route, splice.from, splice.size);
        System.arraycopy(draft.route, splice.to, route, splice.from + splice.size, draft.stops - splice.to);
        for (int i = splice.from; i < splice.from + splice.size; i++) {
            int place = problem.place(route[i]);
            for (int j = 0; j < stops; j++) {
                if (problem.place(route[j]) == place && j != i) {
                    return false;
                }
            }
        }
        return true;
    }

    private double variety() {
        Arrays.fill(counts, 0);
        long values = 0;
        int repeats = 0;
        int previous = -1;
        double appeal = 0;
        for (int i = 0; i < stops; i++) {
            int category = problem.category(route[i]);
            counts[category]++;
            repeats += category == previous ? 1 : 0;
            previous = category;
            values |= problem.values(route[i]);
            appeal += problem.appeal(route[i]);
        }
        return 1
                - themes.coverage(values)
                + themes.rmsde(counts, stops)
                + Measures.APPEAL_WEIGHT * (1 - appeal / stops)
                + (repeats > 0 && themes.attainableCategories() > 1
                        ? Measures.REPEAT_WEIGHT * repeats / (stops - 1)
                        : 0);
    }

    /** Gives up, with a sum that is already too large, once it is past {@code room}. */
    private double bunching(double room) {
        double leg = problem.legMeters();
        double weight = Measures.BUNCHING_WEIGHT / (leg * stops);
        double cost = 0;
        for (int i = 0; i < stops && cost <= room; i++) {
            int stop = route[i];
            int nearest = i > 0 ? problem.meters(stop, problem.start()) : Walks.UNREACHABLE;
            nearest = i < stops - 1 ? Math.min(nearest, problem.meters(stop, problem.end())) : nearest;
            for (int j = 0; j < i - 1; j++) {
                nearest = Math.min(nearest, problem.meters(stop, route[j]));
            }
            for (int j = i + 2; j < stops; j++) {
                nearest = Math.min(nearest, problem.meters(stop, route[j]));
            }
            cost += nearest < leg ? weight * (leg - nearest) : 0;
        }
        return cost;
    }

    private double brokenRules() {
        schedule.follow(route, stops);
        double overtimeByWaiting = Math.max(0, schedule.totalSeconds() * perSecondOfTime - Math.max(1, timeUse));
        double price = CLOSED_PRICE * schedule.closedStops()
                + MISSING_PRICE * rules.missingMustSee(route, stops)
                + SHARED_PRICE * rules.stopsSharedTooMany(route, stops)
                + (rules.crosses(route, stops, Rules.CROSSING_METERS) ? CROSSING_PRICE : 0);
        legal = price == 0 && schedule.works();
        return price + (schedule.works() ? 0 : overtimeByWaiting);
    }
}
