package org.riddlewalk.planner;

import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.beam.BeamSearch;
import org.riddlewalk.planner.problem.Problem;
import org.riddlewalk.planner.problem.Problems;
import org.riddlewalk.planner.problem.Rules;
import org.riddlewalk.planner.request.TourRequest;
import org.riddlewalk.planner.tour.Tour;
import org.riddlewalk.planner.tour.Tours;

/** Plans a tour on a snapshot. Plain Java: the same snapshot, request and seed give the same tour anywhere. */
public final class Planning {
    private Planning() {}

    public static Tour plan(CitySnapshot city, TourRequest request) {
        Problem problem = Problems.of(city, request);
        int[] route = new BeamSearch(problem, request.beamWidth(), request.seed())
                .route()
                .orElseThrow();
        new Rules(problem).broken(route).ifPresent(rule -> {
            throw new IllegalStateException("The search gave a tour that breaks a rule: " + rule);
        });
        return Tours.of(problem, route, request, city.network(request.profile()).walks());
    }
}
