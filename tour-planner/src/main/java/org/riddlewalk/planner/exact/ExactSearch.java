package org.riddlewalk.planner.exact;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.riddlewalk.planner.problem.Measures;
import org.riddlewalk.planner.problem.Neighbours;
import org.riddlewalk.planner.problem.Problem;
import org.riddlewalk.planner.problem.Rules;
import org.riddlewalk.planner.problem.Selection;

/** Branch and bound on the penalty. It fixes the number of stops first, since every measure is a mean over them. */
public final class ExactSearch {
    private static final double TOLERANCE = 1e-9;

    private final Problem problem;
    private final Rules rules;
    private final Bound bound;
    private final Neighbours neighbours;
    private final Prefix[] prefixes = new Prefix[Problem.MAX_STOPS + 1];
    private final int[] route = new int[Problem.MAX_STOPS];

    private long nodesLeft;
    private Optional<int[]> best = Optional.empty();
    private double bestPenalty = Double.POSITIVE_INFINITY;

    /** {@code proved} says that no better route exists. */
    public record Result(Optional<int[]> route, boolean proved) {}

    private ExactSearch(Problem problem, int nodeLimit) {
        this.problem = problem;
        rules = new Rules(problem);
        bound = new Bound(problem);
        neighbours = new Neighbours(problem, problem.legMeters());
        Arrays.setAll(prefixes, depth -> new Prefix(problem));
        nodesLeft = nodeLimit;
    }

    /** The {@code known} routes give the first value to beat. */
    public static Result search(Problem problem, List<int[]> known, int nodeLimit) {
        Selection selection = new Selection(problem, known);
        ExactSearch search = new ExactSearch(selection.problem(), nodeLimit);
        known.forEach(route -> search.consider(selection.fromWhole(route)));
        search.tryEveryLength();
        return new Result(search.best.map(selection::toWhole), search.nodesLeft >= 0 && selection.complete());
    }

    private void tryEveryLength() {
        int likely = best.map(known -> known.length).orElse(1);
        int most = Math.min(Math.min(Problem.MAX_STOPS, problem.size()), (int)
                (problem.durationSeconds() / problem.visitTimes().getMin()));
        IntStream.rangeClosed(1, most)
                .boxed()
                .sorted(Comparator.comparingInt(stops -> Math.abs(stops - likely)))
                .forEachOrdered(stops -> branch(prefixes[0], stops, bound.apartFromLegs(prefixes[0], stops)));
    }

    private void branch(Prefix prefix, int stops, double floorApartFromLegs) {
        if (prefix.placed == stops) {
            consider(Arrays.copyOf(route, stops));
            return;
        }
        int last = prefix.placed == 0 ? problem.start() : route[prefix.placed - 1];
        Prefix next = prefixes[prefix.placed + 1];
        for (int rank = 0; rank < problem.size() && nodesLeft >= 0; rank++) {
            int stop = neighbours.get(last, rank);
            double error = neighbours.leastErrorFrom(last, stop);
            if (hopeless(floorApartFromLegs + bound.legError(prefix.squaredLegErrors + error * error, stops))) {
                return;
            }
            nodesLeft--;
            route[prefix.placed] = stop;
            if (!next.extend(prefix, route, stops)) {
                continue;
            }
            double legsAndTime = bound.legsAndTime(next, stop, stops);
            if (hopeless(floorApartFromLegs + legsAndTime)) {
                continue;
            }
            double floor = bound.apartFromLegs(next, stops);
            if (!hopeless(floor + legsAndTime) && !next.crosses(route, stops)) {

                branch(next, stops, floor);
            }
        }
    }

    private boolean hopeless(double floor) {
        return floor >= bestPenalty - TOLERANCE;
    }

    private void consider(int[] whole) {
        // A whole tour costs about this many partial ones to judge.
        nodesLeft -= 20;
        double penalty = Measures.of(problem, whole).penalty();
        if (penalty < bestPenalty && rules.kept(whole)) {
            best = Optional.of(whole);
            bestPenalty = penalty;
        }
    }
}
