package org.riddlewalk.planner.balanced;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.riddlewalk.planner.exact.BoundedBeam;
import org.riddlewalk.planner.problem.Problem;
import org.riddlewalk.planner.problem.Selection;

/**
 * Minimises the penalty by annealing a population of drafts. As it cools, the worst drafts drop out and their steps go
 * to the rest. Effort is counted in steps, so a seed gives the same tour on any machine.
 */
public final class BalancedSearch {
    private static final int SKETCHES = 48;
    private static final int DRAFTS = 20;
    private static final int ROUNDS = 16;
    private static final int STEPS_PER_LEG_SQUARED = 1000;
    private static final int MAX_STEPS = 360_000;
    private static final int SURVIVORS = 2;
    private static final double FIRST_HEAT = 0.3;
    private static final double LAST_HEAT = 0.05;

    private static final int SHORT_TOUR_STOPS = 8;
    private static final int COMB_EFFORT = 12_000;

    /** The checking mode is slow, so it makes this part of the effort. */
    private static final int CHECKING_SHARE = 20;

    private final Problem problem;
    private final boolean checking;
    private final Dice dice;
    private final Arcs arcs;
    private final Moves moves;
    private final Costs costs;
    private final Splice splice = new Splice();
    private final int[] best = new int[Problem.MAX_STOPS];
    private int bestStops;
    private double bestPenalty = Double.POSITIVE_INFINITY;

    private BalancedSearch(Problem problem, boolean checking) {
        this.problem = problem;
        this.checking = checking;
        dice = new Dice(problem.request().seed());
        arcs = new Arcs(problem, dice);
        moves = new Moves(problem, dice, arcs.likelyLegMeters());
        costs = new Costs(problem);
    }

    /**
     * Never worse than a {@code known} route that keeps the rules; the others serve as beginnings.
     *
     * @param checking whether to work out every score again in full, and fail on a difference
     */
    public static Optional<int[]> route(Problem problem, List<int[]> known, boolean checking) {
        Selection selection = new Selection(problem, known);
        return new BalancedSearch(selection.problem(), checking)
                .search(known.stream().map(selection::fromWhole).toList())
                .map(selection::toWhole);
    }

    private Optional<int[]> search(List<int[]> known) {
        List<Draft> drafts = new ArrayList<>();
        known.forEach(route -> drafts.add(draft(route)));
        for (int i = 0; i < SKETCHES; i++) {
            drafts.add(draft(arcs.sketch()));
        }
        drafts.sort(Comparator.comparingDouble(draft -> draft.cost));
        int legs = drafts.get(0).stops + 1;
        int stepsPerRound =
                Math.min(MAX_STEPS, STEPS_PER_LEG_SQUARED * legs * legs) / ROUNDS / (checking ? CHECKING_SHARE : 1);
        for (int round = 0; round < ROUNDS; round++) {
            double progress = (double) round / (ROUNDS - 1);
            int alive = (int) Math.round(DRAFTS * StrictMath.pow((double) SURVIVORS / DRAFTS, progress));
            // One stop is a smaller part of a longer tour's penalty.
            double temperature = FIRST_HEAT * StrictMath.pow(LAST_HEAT / FIRST_HEAT, progress) / legs;
            drafts.subList(alive, drafts.size()).clear();
            for (Draft draft : drafts) {
                anneal(draft, temperature, stepsPerRound / alive);
            }
            drafts.sort(Comparator.comparingDouble(draft -> draft.low));
        }
        if (bestStops == 0) {
            return Optional.empty();
        }
        if (bestStops <= SHORT_TOUR_STOPS) {
            combShortTours();
        }
        anneal(draft(Arrays.copyOf(best, bestStops)), LAST_HEAT / 4 / legs, stepsPerRound / 2);
        return Optional.of(Arrays.copyOf(best, bestStops));
    }

    /** Among few stops the best tour often stands alone, with no good one a move away to lead the annealing there. */
    private void combShortTours() {
        int likely = bestStops;
        BoundedBeam beam = new BoundedBeam(problem, COMB_EFFORT / (likely * likely) / (checking ? CHECKING_SHARE : 1));
        for (int stops : new int[] {likely, likely + 1, likely - 1, likely + 2}) {
            if (stops > 0) {
                beam.routes(stops, bestPenalty).forEach(this::draft);
            }
        }
    }

    private Draft draft(int[] route) {
        Draft draft = new Draft(problem);
        draft.set(route, 0, Costs.REJECTED);
        splice.replace(0, 0);
        Arrays.stream(route).forEach(splice::add);
        attempt(draft, Double.MAX_VALUE);
        return draft;
    }

    /** The hot loop. It allocates nothing. */
    private void anneal(Draft draft, double temperature, int steps) {
        draft.low = draft.cost;
        for (int step = 0; step < steps; step++) {
            moves.propose(draft, splice);
            if (splice.changes(draft)) {
                // Drawing the limit first lets scoring stop early.
                attempt(draft, draft.cost + temperature * dice.exponential());
            }
        }
    }

    private void attempt(Draft draft, double limit) {
        double cost = costs.after(draft, splice, limit);
        if (checking) {
            ScoreCheck.verify(problem, draft, splice, limit, cost, costs.legal);
        }
        if (cost != Costs.REJECTED) {
            draft.set(costs.route, costs.stops, cost);
            draft.low = Math.min(draft.low, cost);
            if (costs.legal && cost < bestPenalty) {
                System.arraycopy(costs.route, 0, best, 0, costs.stops);
                bestStops = costs.stops;
                bestPenalty = cost;
            }
        }
    }
}
