package org.riddlewalk.planner.exact;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.riddlewalk.planner.problem.Measures;
import org.riddlewalk.planner.problem.Neighbours;
import org.riddlewalk.planner.problem.Problem;

/**
 * A beam search that ranks the beginnings of routes by the lower bound of {@link ExactSearch}, their "floor", and keeps
 * the best {@code width} of each length. It proves nothing. But a tour often has one good route with no other near it,
 * which annealing tends to miss and this finds.
 */
public final class BoundedBeam {
    /**
     * A beginning that has more legs left than the way to the end needs must still turn, which the floor does not see. On
     * a circular arc, the doubling back to come is this × its slack ÷ (legs left × stops).
     */
    private static final double TURNING_AHEAD = 1.4;

    private final Problem problem;
    private final Neighbours neighbours;
    private final Bound bound;
    private final int width;
    private final Prefix scratch;
    private final int[] toEnd;

    /** A beginning that is in the beam. */
    @SuppressWarnings("ArrayRecordComponent") // Branches are never compared.
    private record Branch(Prefix prefix, int[] route, double floorApartFromLegs) {}

    /** A branch with one more stop, which competes for a place in the next beam. A lower rank is better. */
    private record Twig(Branch parent, int stop, double rank) {}

    /**
     * Builds neighbour lists of its own.
     *
     * @deprecated the planner shares its lists with the beam
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester") // The annotation would be a dependency for this alone.
    public BoundedBeam(Problem problem, int width) {
        this(problem, width, new Neighbours(problem, problem.legMeters()));
    }

    /** For the planner's own use, with lists that it has already begun for the wished leg length. */
    public BoundedBeam(Problem problem, int width, Neighbours neighbours) {
        this.problem = problem;
        this.neighbours = neighbours;
        this.width = width;
        bound = Bound.byDirectWalks(problem);
        scratch = new Prefix(problem);
        toEnd = new int[problem.size() + 1];
        Arrays.setAll(toEnd, node -> problem.meters(node, problem.end()));
    }

    /** Routes of exactly {@code stops} stops with a penalty under {@code toBeat}, best first. They may break a rule. */
    public List<int[]> routes(int stops, double toBeat) {
        Prefix none = new Prefix(problem);
        List<Branch> beam = List.of(new Branch(none, new int[stops], bound.apartFromLegs(none, stops)));
        for (int depth = 0; depth < stops && !beam.isEmpty(); depth++) {
            Step step = new Step(stops, toBeat, beam.get(0));
            beam.forEach(step::grow);
            beam = step.worstFirst.stream()
                    .sorted(Comparator.comparingDouble(Twig::rank))
                    .map(twig -> branch(twig, stops))
                    .toList();
        }
        return beam.stream().map(Branch::route).toList();
    }

    private Branch branch(Twig twig, int stops) {
        int[] route = twig.parent.route.clone();
        route[twig.parent.prefix.placed] = twig.stop;
        Prefix prefix = new Prefix(problem, stops);
        prefix.extend(twig.parent.prefix, route, stops);
        return new Branch(prefix, route, bound.apartFromLegs(prefix, stops));
    }

    /** The point {@code back} before a branch's last stop, or the start. */
    private int point(Branch branch, int back) {
        return branch.prefix.placed <= back ? problem.start() : branch.route[branch.prefix.placed - 1 - back];
    }

    /** Gathers the best twigs of one length. */
    private final class Step {
        final PriorityQueue<Twig> worstFirst = new PriorityQueue<>((a, b) -> Double.compare(b.rank, a.rank));

        private final int stops;
        private final int legsLeft;
        private final double wishedLeft;
        private final double leaderSlack;
        private final double perSlack;
        private final double perRepeat;
        private final double perSquaredError;
        private double limit;

        Step(int stops, double toBeat, Branch leader) {
            this.stops = stops;
            limit = toBeat;
            legsLeft = stops - leader.prefix.placed;
            wishedLeft = legsLeft * problem.legMeters();
            // Slack counts against the leader's, so that ranks stay comparable with the penalty to beat.
            leaderSlack = Math.max(0, 1 - toEnd[point(leader, 0)] / (wishedLeft + problem.legMeters()));
            perSlack = legsLeft == 1 ? 0 : TURNING_AHEAD / (legsLeft * stops);
            perRepeat =
                    problem.themes().attainableCategories() > 1 ? Measures.REPEAT_WEIGHT / Math.max(1, stops - 1) : 0;
            perSquaredError = bound.legError(1, stops) * bound.legError(1, stops);
        }

        /** The hot loop. It drops most neighbours by terms that need no root and no division. */
        void grow(Branch branch) {
            Prefix prefix = branch.prefix;
            int last = point(branch, 0);
            int beforeLast = point(branch, 1);
            int lastCategory = prefix.placed == 0 ? -1 : problem.category(last);
            double perMeterOfDetour = bound.perMeterOfDetour(prefix, stops);
            double mostMeters = bound.mostMetersLeft(prefix, legsLeft);
            double perLegLeft = 1.0 / legsLeft;
            double perMeterLeft = 1 / wishedLeft;
            double perStop = 1.0 / stops;
            double perSpareMeter = legsLeft == 1 ? 1 / (problem.speedMps() * problem.durationSeconds()) : 0;
            for (int rank = 0; rank < problem.size(); rank++) {
                int stop = neighbours.get(last, rank);
                int leg = problem.meters(last, stop);
                double error = leg - problem.legMeters();
                if (exceedsLimit(branch, 0, error * error)) {
                    double leastToCome = neighbours.leastErrorFrom(last, stop);
                    if (exceedsLimit(branch, 0, leastToCome * leastToCome)) {
                        return;
                    }
                }
                double beyond = toEnd[stop] - wishedLeft;
                double errorAhead = legsLeft == 1 || beyond > 0 ? beyond * beyond * perLegLeft : 0;
                double turningAhead = perSlack * ((beyond < 0 ? -beyond * perMeterLeft : 0) - leaderSlack);
                double spareMeters = mostMeters - leg - toEnd[stop] - bound.extraVisitMeters(stop);
                double known = turningAhead
                        + perStop * bound.lostAppeal(stop)
                        + perMeterOfDetour * (prefix.lastLeg + leg - problem.meters(beforeLast, stop))
                        + (problem.category(stop) == lastCategory ? perRepeat : 0);
                if (!exceedsLimit(branch, known + perSpareMeter * spareMeters, error * error + errorAhead)
                        && spareMeters > -1) {
                    offer(branch, stop, known, turningAhead);
                }
            }
        }

        private boolean exceedsLimit(Branch branch, double more, double moreSquaredErrors) {
            double room = limit - branch.floorApartFromLegs - more;
            return room <= 0 || (branch.prefix.squaredLegErrors + moreSquaredErrors) * perSquaredError >= room * room;
        }

        private void offer(Branch branch, int stop, double known, double turningAhead) {
            branch.route[branch.prefix.placed] = stop;
            if (!scratch.extendSums(branch.prefix, branch.route, stops)) {
                return;
            }
            double legsAndTime = bound.legsAndTime(scratch, stop, stops);
            if (branch.floorApartFromLegs + known + legsAndTime >= limit
                    || !scratch.extendStops(branch.prefix, branch.route, stops)) {
                return;
            }
            double rank = legsAndTime + turningAhead + bound.apartFromLegs(scratch, stops);
            if (rank < limit && !scratch.crosses(branch.route, stops)) {
                worstFirst.add(new Twig(branch, stop, rank));
                if (worstFirst.size() > width) {
                    worstFirst.remove();
                    limit = worstFirst.element().rank;
                }
            }
        }
    }
}
