package org.riddlewalk.planner.problem;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** How good a route is. The searches keep faster running scores; this is the plain definition that they answer to. */
public record Measures(
        double coverage,
        double timeUse,
        double legError,
        double rmsde,
        double repeatRate,
        double doubleBack,
        double bunching,
        double appeal) {
    public static final double LEG_ERROR_WEIGHT = 0.5;
    public static final double REPEAT_WEIGHT = 0.15;
    public static final double DOUBLE_BACK_WEIGHT = 0.5;
    public static final double BUNCHING_WEIGHT = 0.5;
    public static final double APPEAL_WEIGHT = 0.3;

    public static Measures of(Problem problem, int[] route) {
        int[] points = problem.points(route);
        int[] legs = problem.legs(route);
        int walked = Arrays.stream(legs).sum();
        double leg = problem.legMeters();
        Themes themes = problem.themes();
        int[] counts = new int[themes.categories()];
        long values = 0;
        int visitSeconds = 0;
        int repeats = 0;
        double doubledBack = 0;
        double bunched = 0;
        for (int i = 1; i <= route.length; i++) {
            int stop = points[i];
            counts[problem.category(stop)]++;
            values |= problem.values(stop);
            visitSeconds += problem.visitSeconds(stop);
            repeats += i > 1 && problem.category(stop) == problem.category(points[i - 1]) ? 1 : 0;
            doubledBack += Math.max(0, legs[i - 1] + legs[i] - problem.meters(points[i - 1], points[i + 1])) / 2.0;
            bunched += 1 - nearestStranger(problem, points, i) / leg;
        }
        int stops = route.length;
        return new Measures(
                themes.coverage(values),
                problem.seconds(walked, visitSeconds) / problem.durationSeconds(),
                Math.sqrt(Arrays.stream(legs)
                                        .mapToDouble(meters -> (meters - leg) * (meters - leg))
                                        .sum()
                                / legs.length)
                        / leg,
                themes.rmsde(counts, stops),
                stops > 1 && themes.attainableCategories() > 1 ? (double) repeats / (stops - 1) : 0,
                doubledBack / Math.max(walked, 1),
                bunched / Math.max(stops, 1),
                stops == 0
                        ? 1
                        : Arrays.stream(route).mapToDouble(problem::appeal).sum() / stops);
    }

    /** The route with the lowest penalty. */
    public static Optional<int[]> best(Problem problem, Stream<int[]> routes) {
        return routes.map(route -> Map.entry(route, of(problem, route).penalty()))
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    /** The walk to the nearest point that is not next to {@code points[i]} in the order, up to a leg's length. */
    private static double nearestStranger(Problem problem, int[] points, int i) {
        double nearest = problem.legMeters();
        for (int j = 0; j < points.length; j++) {
            if (Math.abs(i - j) > 1) {
                nearest = Math.min(nearest, problem.meters(points[i], points[j]));
            }
        }
        return nearest;
    }

    /** Lower is better. */
    public double penalty() {
        return (1 - coverage)
                + (1 - timeUse)
                + LEG_ERROR_WEIGHT * legError
                + rmsde
                + REPEAT_WEIGHT * repeatRate
                + DOUBLE_BACK_WEIGHT * doubleBack
                + BUNCHING_WEIGHT * bunching
                + APPEAL_WEIGHT * (1 - appeal);
    }
}
