package org.riddlewalk.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.riddlewalk.domain.distance.internal.Trail;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.planner.balanced.BalancedSearch;
import org.riddlewalk.planner.problem.Measures;
import org.riddlewalk.planner.problem.Problem;

/** Gives each seed a good tour of its own, so that the guests of one hotel do not queue at the same statue. */
final class Varied {
    /** A seed's greatest dislike of a POI at {@code variety} 1, in penalty. See docs/benchmarks.md for what half of it does. */
    private static final double MOST_DISLIKE = 0.48;

    /** What a tour costs that walks all its streets twice. */
    private static final double RETRACING_WEIGHT = 0.5;

    private static final int MOST_COMPARED = 4;

    private Varied() {}

    static Optional<int[]> route(Problem problem, Optional<int[]> beam, boolean checking) {
        double variety = problem.request().variety();
        List<int[]> known = beam.stream().toList();
        if (variety == 0) {
            return BalancedSearch.route(problem, known, checking);
        }
        Problem disliking = problem.withDislikes(variety * MOST_DISLIKE);
        double limit = beam.map(route -> Measures.of(problem, route).penalty()).orElse(Double.POSITIVE_INFINITY);
        List<int[]> routes = BalancedSearch.routes(disliking, known, checking)
                .filter(route -> Measures.of(problem, route).penalty() <= limit)
                .limit(MOST_COMPARED)
                .toList();
        return leastRetracing(disliking, routes).or(() -> beam);
    }

    /** Paths are dear, so a route's are searched only if it could still win. The routes come best first. */
    private static Optional<int[]> leastRetracing(Problem problem, List<int[]> routes) {
        int[] best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int[] route : routes) {
            double penalty = Measures.of(problem, route).penalty();
            if (penalty >= least) {
                break;
            }
            double cost = penalty + RETRACING_WEIGHT * retracedShare(problem, route);
            if (cost < least) {
                least = cost;
                best = route;
            }
        }
        return Optional.ofNullable(best);
    }

    private static double retracedShare(Problem problem, int[] route) {
        List<Position> points = problem.positions(route);
        List<Trail> trails = new ArrayList<>();
        for (int leg = 0; leg <= route.length; leg++) {
            problem.tourWalks().trail(leg, points.get(leg), points.get(leg + 1)).ifPresent(trails::add);
        }
        return Trail.retracedShare(trails);
    }
}
