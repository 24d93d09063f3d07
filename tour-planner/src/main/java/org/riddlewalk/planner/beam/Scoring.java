package org.riddlewalk.planner.beam;

import java.util.Arrays;
import org.riddlewalk.planner.problem.Measures;
import org.riddlewalk.planner.problem.Problem;

/** The method's score for adding a stop (steps 1 and 4). */
final class Scoring {
    /** Proximity counts up to here, and so does "near the last stop". */
    static final int NEAR_METERS = 1000;

    private final Problem problem;
    private final Heuristics heuristics;
    private final double targetLegMeters;
    private final double[] valueWeights = new double[Long.SIZE];
    private final int[] counts;

    Scoring(Problem problem, Heuristics heuristics, double targetLegMeters) {
        this.problem = problem;
        this.heuristics = heuristics;
        this.targetLegMeters = targetLegMeters;
        counts = new int[problem.themes().categories()];
        Arrays.fill(
                valueWeights, 1.0 / Math.max(1, Long.bitCount(problem.themes().attainable())));
        if (heuristics.weighRarity()) {
            weighCategoriesByRarity();
        }
    }

    /** Together the categories keep their share, so that difficulties and prominences keep theirs. */
    private void weighCategoriesByRarity() {
        int categories = problem.themes().attainableCategories();
        int[] frequency = new int[counts.length];
        for (int node = 0; node < problem.size(); node++) {
            frequency[problem.category(node)]++;
        }
        double inverses = Arrays.stream(frequency, 0, categories)
                .mapToDouble(count -> 1.0 / Math.max(1, count))
                .sum();
        for (int category = 0; category < categories; category++) {
            valueWeights[category] *= categories / (Math.max(1, frequency[category]) * inverses);
        }
    }

    double legVariance(PartialTour tour, int legMeters) {
        double error = legMeters - targetLegMeters;
        return (tour.squaredLegErrors + error * error) / (tour.route.length + 1) / (targetLegMeters * targetLegMeters);
    }

    /** {@code totalSeconds} is the A* cost f. */
    double score(PartialTour tour, int stop, int legMeters, double totalSeconds) {
        int category = problem.category(stop);
        System.arraycopy(tour.categoryCounts, 0, counts, 0, counts.length);
        counts[category]++;
        boolean repeats = tour.route.length > 0 && problem.category(tour.last) == category;
        return heuristics.preference() * preference(tour.values | problem.values(stop))
                + heuristics.proximity() * Math.max(0, 1 - (double) legMeters / NEAR_METERS)
                - heuristics.cost() * totalSeconds / 60 / 100
                - (repeats ? heuristics.sameCategory() : 0)
                - heuristics.legVariance() * legVariance(tour, legMeters)
                + (unseen(tour, stop) ? heuristics.newCategory() : 0)
                + Measures.APPEAL_WEIGHT * (tour.appeal + problem.appeal(stop)) / (tour.route.length + 1)
                - heuristics.imbalance() * problem.themes().rmsde(counts, tour.route.length + 1);
    }

    boolean unseen(PartialTour tour, int stop) {
        int category = problem.category(stop);
        return tour.categoryCounts[category] + problem.themes().visitedCount(category) == 0;
    }

    private double preference(long values) {
        double share = 0;
        for (long left = values; left != 0; left &= left - 1) {
            share += valueWeights[Long.numberOfTrailingZeros(left)];
        }
        return share;
    }
}
