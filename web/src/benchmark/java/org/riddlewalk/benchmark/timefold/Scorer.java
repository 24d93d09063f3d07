package org.riddlewalk.benchmark.timefold;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.Arrays;
import java.util.List;
import org.riddlewalk.planner.problem.Measures;
import org.riddlewalk.planner.problem.Problem;
import org.riddlewalk.planner.problem.Rules;
import org.riddlewalk.planner.problem.Themes;

/**
 * The rules as the hard score and the penalty as the soft one, for requests with no start time, wishes or included
 * POIs. It works on primitive arrays, and leaves out the costly terms once a tour is far too long, as most moves make it.
 */
final class Scorer {
    /** Soft points for a penalty of 1. */
    static final long SOFT_UNIT = 1_000_000;

    /** Hard points are seconds too many, or metres of needless crossing. A stop too many or too few costs this. */
    private static final long BAD_STOP = 1000;

    private static final long HOPELESS_SECONDS = 300;

    private final Problem problem;
    private final int[] points;
    private final int[] legs;
    private final int[] counts;
    private int stops;

    Scorer(Problem problem) {
        this.problem = problem;
        points = new int[problem.size() + 2];
        legs = new int[problem.size() + 1];
        counts = new int[problem.themes().categories()];
    }

    HardSoftLongScore score(List<Visit> visits) {
        stops = visits.size();
        if (stops == 0 || stops > Problem.MAX_STOPS) {
            return HardSoftLongScore.ofHard(-BAD_STOP * Problem.MAX_STOPS);
        }
        points[0] = problem.start();
        points[stops + 1] = problem.end();
        int standing = 0;
        for (int i = 1; i <= stops; i++) {
            points[i] = visits.get(i - 1).node;
            standing += problem.visitSeconds(points[i]);
        }
        int walked = 0;
        for (int i = 0; i <= stops; i++) {
            legs[i] = problem.meters(points[i], points[i + 1]);
            walked += legs[i];
        }
        double seconds = problem.seconds(walked, standing);
        long late = (long) Math.ceil(Math.max(0, seconds - problem.durationSeconds()));
        if (late > HOPELESS_SECONDS) {
            return HardSoftLongScore.ofHard(-late - BAD_STOP);
        }
        double penalty = Math.abs(1 - seconds / problem.durationSeconds()) + themePenalty() + shapePenalty(walked);
        return HardSoftLongScore.of(-late - orderFaults(), -Math.round(penalty * SOFT_UNIT));
    }

    private long orderFaults() {
        long faults = 0;
        for (int first = 1; first < stops; first++) {
            int saved = legs[first - 1];
            for (int last = first + 1; last <= stops; last++) {
                faults += problem.place(points[first]) == problem.place(points[last]) ? BAD_STOP : 0;
                saved += legs[last - 1] - problem.meters(points[last], points[last - 1]);
                int newLegs = problem.meters(points[first - 1], points[last])
                        + problem.meters(points[first], points[last + 1]);
                faults += Math.max(0, saved + legs[last] - newLegs - Rules.CROSSING_METERS);
            }
        }
        return faults;
    }

    private double themePenalty() {
        Themes themes = problem.themes();
        Arrays.fill(counts, 0);
        long values = 0;
        int repeats = 0;
        int previous = -1;
        for (int i = 1; i <= stops; i++) {
            int category = problem.category(points[i]);
            counts[category]++;
            values |= problem.values(points[i]);
            repeats += category == previous ? 1 : 0;
            previous = category;
        }
        double repeatRate = repeats > 0 && themes.attainableCategories() > 1 ? repeats / (stops - 1.0) : 0;
        return 1 - themes.coverage(values) + themes.rmsde(counts, stops) + Measures.REPEAT_WEIGHT * repeatRate;
    }

    private double shapePenalty(int walked) {
        double wished = problem.legMeters();
        double squares = (legs[0] - wished) * (legs[0] - wished);
        long detours = 0;
        double room = 0;
        for (int i = 1; i <= stops; i++) {
            squares += (legs[i] - wished) * (legs[i] - wished);
            detours += Math.max(0, legs[i - 1] + legs[i] - problem.meters(points[i - 1], points[i + 1]));
            int nearest = Integer.MAX_VALUE;
            for (int j = 0; j <= stops + 1; j++) {
                if (Math.abs(i - j) > 1) {
                    nearest = Math.min(nearest, problem.meters(points[i], points[j]));
                }
            }
            room += Math.min(wished, nearest);
        }
        return Measures.LEG_ERROR_WEIGHT * Math.sqrt(squares / (stops + 1)) / wished
                + Measures.DOUBLE_BACK_WEIGHT * detours / 2 / Math.max(walked, 1)
                + Measures.BUNCHING_WEIGHT * (1 - room / wished / stops);
    }
}
