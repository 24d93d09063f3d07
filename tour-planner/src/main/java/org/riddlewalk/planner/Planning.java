package org.riddlewalk.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.balanced.BalancedSearch;
import org.riddlewalk.planner.beam.BeamSearch;
import org.riddlewalk.planner.exact.ExactSearch;
import org.riddlewalk.planner.problem.Measures;
import org.riddlewalk.planner.problem.Problem;
import org.riddlewalk.planner.problem.Problems;
import org.riddlewalk.planner.problem.Rules;
import org.riddlewalk.planner.problem.internal.Terms;
import org.riddlewalk.planner.problem.internal.TourWalks;
import org.riddlewalk.planner.request.NoTourException;
import org.riddlewalk.planner.request.Strategy;
import org.riddlewalk.planner.request.TourRequest;
import org.riddlewalk.planner.tour.Tour;
import org.riddlewalk.planner.tour.Tours;

/** Plans a tour on a snapshot. Plain Java: the same snapshot, request and seed give the same tour anywhere. */
public final class Planning {
    /** An alternative whose penalty is more than this above the first tour's is not worth offering. */
    private static final double ALTERNATIVE_MARGIN = 0.5;

    private static final int NODES_BEFORE_REFUSING = 100_000;

    private final CitySnapshot city;
    private final TourRequest request;
    private final boolean checking;

    private record Found(Optional<int[]> route, @Nullable Boolean optimal) {}

    private Planning(CitySnapshot city, TourRequest request, boolean checking) {
        this.city = city;
        this.request = request;
        this.checking = checking;
    }

    public static Tour plan(CitySnapshot city, TourRequest request) {
        return ClosedWays.plan(city, request, new Planning(city, request, false)::plan);
    }

    /** Works out every running score again in full, and so takes fewer steps. */
    static Tour planChecking(CitySnapshot city, TourRequest request) {
        return ClosedWays.plan(city, request, new Planning(city, request, true)::plan);
    }

    private Tour plan(TourWalks walks) {
        try {
            return plan(new Terms(walks, false));
        } catch (NoTourException refusal) {
            if (request.include().isEmpty() && !request.famous() && request.startTime() == null) {
                throw refusal;
            }
            try {
                return plan(new Terms(walks, true));
            } catch (NoTourException again) {
                // The first one knows best what would help.
                throw refusal;
            }
        }
    }

    private Tour plan(Terms terms) {
        Problem problem = Problems.of(city, request, terms);
        Found first = RemainingPlan.kept(problem)
                .map(kept -> new Found(Optional.of(kept), null))
                .orElseGet(() -> search(problem));
        int[] route = first.route().or(() -> anyRoute(problem)).orElseGet(() -> directWalk(problem));
        Tour tour = tour(problem, route, first.optimal());
        List<Tour> alternatives = new ArrayList<>();
        Problem narrower = problem;
        while (route.length > 0 && alternatives.size() < request.alternatives()) {
            narrower = narrower.unlike(route);
            Found next = search(narrower);
            route = next.route()
                    .filter(found -> Measures.of(problem, found).penalty()
                            <= tour.measures().penalty() + ALTERNATIVE_MARGIN)
                    .orElse(new int[0]);
            if (route.length > 0) {
                alternatives.add(tour(narrower, route, next.optimal()));
            }
        }
        return tour.withAlternatives(alternatives, request.alternatives());
    }

    /** Each strategy starts from the result of the one before, so none is worse than it. */
    private Found search(Problem problem) {
        if (problem.size() == 0) {
            return new Found(Optional.empty(), null);
        }
        Optional<int[]> beam = new BeamSearch(problem, request.beamWidth(), request.seed()).route();
        if (request.strategy() == Strategy.BEAM) {
            return new Found(beam, null);
        }
        if (request.strategy() == Strategy.BALANCED) {
            return new Found(Varied.route(problem, beam, checking), null);
        }
        Optional<int[]> balanced = BalancedSearch.route(problem, beam.stream().toList(), checking);
        ExactSearch.Result exact = ExactSearch.search(
                problem, balanced.stream().toList(), request.nodeLimit() / (1 + request.alternatives()));
        return new Found(exact.route(), exact.proved());
    }

    /** A heuristic can miss the only orders that work, where few do. Before a request is refused, all are tried. */
    private static Optional<int[]> anyRoute(Problem problem) {
        return problem.size() == 0
                ? Optional.empty()
                : ExactSearch.search(problem, List.of(), NODES_BEFORE_REFUSING).route();
    }

    private int[] directWalk(Problem problem) {
        int[] noStops = new int[0];
        if (new Rules(problem).kept(noStops)) {
            return noStops;
        } else if (!problem.timed()) {
            throw new NoTourException(
                    "include",
                    "No walk was found that joins the included POIs in the time; allow more, or leave one out.");
        }
        throw new NoTourException(
                "startTime",
                "No order was found in which %s open on arrival, with waits of at most %s minutes; choose a later startTime, or widen the filters."
                        .formatted(
                                problem.mustSeeCount() > 0 ? "the included POIs are" : "a stop is",
                                Problem.MAX_WAIT_SECONDS / 60));
    }

    private Tour tour(Problem problem, int[] route, @Nullable Boolean optimal) {
        new Rules(problem).broken(route).ifPresent(rule -> {
            throw new IllegalStateException("The search gave a tour that breaks a rule: " + rule);
        });
        return Tours.of(city, problem, route, optimal);
    }
}
