package org.riddlewalk.planner.tour;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.distance.EstimatedWalks;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.planner.problem.Candidate;
import org.riddlewalk.planner.problem.Measures;
import org.riddlewalk.planner.problem.Problem;
import org.riddlewalk.planner.request.TourRequest;

/** Turns a route into the tour that the walker gets. */
public final class Tours {
    private Tours() {}

    public static Tour of(Problem problem, int[] route, TourRequest request, Walks walks) {
        int[] legMeters = problem.legs(route);
        List<Stop> stops = new ArrayList<>();
        List<Position> points = new ArrayList<>(List.of(request.start()));
        int walked = 0;
        int stood = 0;
        for (int i = 0; i < route.length; i++) {
            Candidate candidate = problem.candidate(route[i]);
            walked += legMeters[i];
            stops.add(new Stop(
                    candidate.poi(),
                    candidate.riddle(),
                    problem.seconds(walked, stood) / 60,
                    problem.visitSeconds(route[i]) / 60.0));
            stood += problem.visitSeconds(route[i]);
            points.add(candidate.poi().walkTarget());
        }
        points.add(request.end());
        List<Leg> legs = IntStream.range(0, legMeters.length)
                .mapToObj(i -> new Leg(
                        legMeters[i],
                        problem.seconds(legMeters[i], 0) / 60,
                        request.geometry() ? walks.path(points.get(i), points.get(i + 1)) : List.of()))
                .toList();
        return new Tour(List.copyOf(stops), legs, Measures.of(problem, route), walks.source(), warnings(walks));
    }

    private static List<Warning> warnings(Walks walks) {
        return walks.source() == DistanceSource.ESTIMATE
                ? List.of(new Warning(
                        "estimated-distances",
                        "This city has no streets yet, so distances are the straight line × %s. The real walk may be longer."
                                .formatted(EstimatedWalks.DETOUR_FACTOR)))
                : List.of();
    }
}
