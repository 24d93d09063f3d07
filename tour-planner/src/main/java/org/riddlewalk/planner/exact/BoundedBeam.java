package org.riddlewalk.planner.exact;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.riddlewalk.planner.problem.Neighbours;
import org.riddlewalk.planner.problem.Problem;

/**
 * The tree of {@link ExactSearch}, cut at each depth to the prefixes with the lowest floor. It proves nothing, but it
 * finds the lone good tour of few stops, which annealing tends to miss.
 */
public final class BoundedBeam {
    private final Problem problem;
    private final Neighbours neighbours;
    private final Bound bound;
    private final int width;
    private final Prefix scratch;

    @SuppressWarnings("ArrayRecordComponent") // Branches are never compared.
    private record Branch(Prefix prefix, int[] route, double floorApartFromLegs) {}

    private record Twig(Branch parent, int stop, double floor) {}

    public BoundedBeam(Problem problem, int width) {
        this.problem = problem;
        neighbours = new Neighbours(problem, problem.legMeters());
        this.width = width;
        bound = new Bound(problem);
        scratch = new Prefix(problem);
    }

    /** Routes of exactly {@code stops} stops with a penalty under {@code toBeat}, best first. They may break a rule. */
    public List<int[]> routes(int stops, double toBeat) {
        Prefix none = new Prefix(problem);
        List<Branch> beam = List.of(new Branch(none, new int[stops], bound.apartFromLegs(none, stops)));
        for (int depth = 0; depth < stops; depth++) {
            PriorityQueue<Twig> worstFirst = new PriorityQueue<>((a, b) -> Double.compare(b.floor, a.floor));
            for (Branch branch : beam) {
                grow(branch, stops, toBeat, worstFirst);
            }
            beam = worstFirst.stream()
                    .sorted(Comparator.comparingDouble(Twig::floor))
                    .map(twig -> branch(twig, stops))
                    .toList();
        }
        return beam.stream().map(Branch::route).toList();
    }

    private void grow(Branch branch, int stops, double toBeat, PriorityQueue<Twig> worstFirst) {
        Prefix prefix = branch.prefix;
        int last = prefix.placed == 0 ? problem.start() : branch.route[prefix.placed - 1];
        double limit = worstFirst.size() < width ? toBeat : worstFirst.element().floor;
        for (int rank = 0; rank < problem.size(); rank++) {
            int stop = neighbours.get(last, rank);
            double error = neighbours.leastErrorFrom(last, stop);
            if (branch.floorApartFromLegs + bound.legError(prefix.squaredLegErrors + error * error, stops) >= limit) {
                return;
            }
            branch.route[prefix.placed] = stop;
            if (!scratch.extend(prefix, branch.route, stops)) {
                continue;
            }
            double floor = bound.legsAndTime(scratch, stop, stops);
            floor += floor + branch.floorApartFromLegs < limit
                    ? bound.apartFromLegs(scratch, stops)
                    : branch.floorApartFromLegs;
            if (floor < limit && !scratch.crosses(branch.route, stops)) {
                worstFirst.add(new Twig(branch, stop, floor));
                if (worstFirst.size() > width) {
                    worstFirst.remove();
                    limit = worstFirst.element().floor;
                }
            }
        }
    }

    private Branch branch(Twig twig, int stops) {
        int[] route = twig.parent.route.clone();
        route[twig.parent.prefix.placed] = twig.stop;
        Prefix prefix = new Prefix(problem);
        prefix.extend(twig.parent.prefix, route, stops);
        return new Branch(prefix, route, bound.apartFromLegs(prefix, stops));
    }
}
