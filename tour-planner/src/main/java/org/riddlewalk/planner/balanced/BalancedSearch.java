package org.riddlewalk.planner.balanced;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.riddlewalk.planner.exact.BoundedBeam;
import org.riddlewalk.planner.problem.Neighbours;
import org.riddlewalk.planner.problem.Problem;
import org.riddlewalk.planner.problem.Selection;

/**
 * Minimises the penalty. It anneals a population of drafts, of which the worst drop out as it cools. Up to a middling
 * number of stops, the annealing is short and mainly finds that number, and a {@link BoundedBeam} then finds the route.
 * Effort is counted in steps, so a seed gives the same tour on any machine.
 *
 * <p>The numbers below were found by changing one at a time on Vienna and Helsinki, for the least time at an equal penalty.
 */
public final class BalancedSearch {
    /** So many first routes are drawn. */
    private static final int SKETCHES = 16;

    /** So many of them are annealed. More would share the same steps, and each end less polished. */
    private static final int DRAFTS = 6;

    /** So many drafts are left in the last round. */
    private static final int SURVIVORS = 2;

    /** After each round the heat falls, and the worst drafts drop out. */
    private static final int ROUNDS = 6;

    /** A change that adds heat ÷ legs to the penalty is taken one time in e. */
    private static final double FIRST_HEAT = 0.3;

    private static final double LAST_HEAT = 0.05;

    /** The steps are the least, plus this × legs⁴, up to the most: the longer a tour, the more annealing must do alone. */
    private static final double STEPS_PER_LEGS_TO_THE_FOURTH = 0.7;

    private static final int LEAST_STEPS = 500;
    private static final int MOST_STEPS = 300_000;

    /** At the end, the best route gets this share of the steps again, nearly cold. */
    private static final double POLISHING_SHARE = 0.3;

    /** Past this, a beam is too narrow to beat the annealing. */
    private static final int MOST_STOPS_FOR_BEAM = 18;

    /** The beam's width is this ÷ stops², which takes about the same time for any tour. */
    private static final int BEAM_EFFORT = 8000;

    /** Of each number of stops, so many of the beam's routes are held against the rules. */
    private static final int BEAM_ROUTES = 20;

    /** The checking mode is slow, so it makes this part of the effort. */
    private static final double CHECKING_EFFORT = 0.2;

    private final Problem problem;
    private final boolean checking;
    private final double effort;
    private final Dice dice;
    private final Sketches sketches;
    private final Neighbours neighbours;
    private final Moves moves;
    private final Costs costs;
    private final Splice splice = new Splice();
    private final List<Draft> all = new ArrayList<>();

    private BalancedSearch(Problem problem, boolean checking, double effort) {
        this.problem = problem;
        this.checking = checking;
        this.effort = effort;
        dice = new Dice(problem.request().seed());
        sketches = new Sketches(problem, dice);
        neighbours = new Neighbours(problem, sketches.likelyLegMeters());
        moves = new Moves(problem, dice, sketches.likelyLegMeters(), neighbours);
        costs = new Costs(problem);
    }

    /**
     * Never worse than a {@code known} route that keeps the rules; the others serve as beginnings.
     *
     * @param checking whether to work out every score again in full, and fail on a difference
     */
    public static Optional<int[]> route(Problem problem, List<int[]> known, boolean checking) {
        return routes(problem, known, checking).findFirst();
    }

    /** For the planner's own use: that route, and then the best that other drafts reached. */
    public static Stream<int[]> routes(Problem problem, List<int[]> known, boolean checking) {
        return routes(problem, known, checking, checking ? CHECKING_EFFORT : 1);
    }

    /** For benchmarks: the route that so many times the usual effort finds. */
    public static Optional<int[]> routeWithEffort(Problem problem, double effort) {
        return routes(problem, List.of(), false, effort).findFirst();
    }

    private static Stream<int[]> routes(Problem problem, List<int[]> known, boolean checking, double effort) {
        Selection selection = new Selection(problem, known);
        return new BalancedSearch(selection.problem(), checking, effort)
                .search(known.stream().map(selection::fromWhole).toList())
                .map(selection::toWhole);
    }

    private Stream<int[]> search(List<int[]> known) {
        double breadth = Math.max(1, StrictMath.cbrt(effort));
        List<Draft> drafts = new ArrayList<>();
        known.forEach(route -> drafts.add(draft(route)));
        for (int i = 0; i < SKETCHES * breadth; i++) {
            drafts.add(draft(sketches.next()));
        }
        drafts.sort(Comparator.comparingDouble(draft -> draft.cost));
        int legs = drafts.get(0).stops + 1;
        int steps = (int)
                (effort * Math.min(MOST_STEPS, LEAST_STEPS + STEPS_PER_LEGS_TO_THE_FOURTH * legs * legs * legs * legs));
        for (int round = 0; round < ROUNDS; round++) {
            double progress = (double) round / (ROUNDS - 1);
            int alive = (int) Math.round(DRAFTS * breadth * StrictMath.pow(SURVIVORS / (DRAFTS * breadth), progress));
            // One stop is a smaller part of a longer tour's penalty.
            double temperature = FIRST_HEAT * StrictMath.pow(LAST_HEAT / FIRST_HEAT, progress) / legs;
            drafts.subList(alive, drafts.size()).clear();
            for (Draft draft : drafts) {
                anneal(draft, temperature, steps / ROUNDS / alive);
            }
            drafts.sort(Comparator.comparingDouble(draft -> draft.low));
        }
        int likelyStops = best().bestStops > 0 ? best().bestStops : drafts.get(0).stops;
        if (likelyStops > 0 && likelyStops <= MOST_STOPS_FOR_BEAM) {
            searchByBeam(likelyStops);
        }
        if (best().bestStops > 0) {
            anneal(draft(best().bestRoute()), LAST_HEAT / 4 / legs, (int) (steps * POLISHING_SHARE));
        }
        Set<int[]> seen = new TreeSet<>(Arrays::compare);
        return all.stream()
                .filter(draft -> draft.bestStops > 0)
                .sorted(Comparator.comparingDouble(draft -> draft.bestPenalty))
                .map(Draft::bestRoute)
                .filter(seen::add);
    }

    private Draft best() {
        return Collections.min(all, Comparator.comparingDouble(draft -> draft.bestPenalty));
    }

    /** The likeliest number of stops comes first, since a low penalty to beat makes the others quick. */
    private void searchByBeam(int likely) {
        BoundedBeam beam = new BoundedBeam(
                problem,
                (int) Math.ceil(effort * BEAM_EFFORT / (likely * likely)),
                sketches.likelyLegMeters() == problem.legMeters()
                        ? neighbours
                        : new Neighbours(problem, problem.legMeters()));
        for (int stops : new int[] {likely, likely + 1, likely - 1, likely + 2}) {
            if (stops > 0) {
                beam.routes(stops, best().bestPenalty).stream()
                        .limit(BEAM_ROUTES)
                        .forEach(this::draft);
            }
        }
    }

    private Draft draft(int[] route) {
        Draft draft = new Draft(problem);
        all.add(draft);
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
            if (costs.legal && cost < draft.bestPenalty) {
                draft.noteAsBest();
            }
        }
    }
}
