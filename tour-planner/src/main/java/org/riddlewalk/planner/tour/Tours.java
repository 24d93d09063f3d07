package org.riddlewalk.planner.tour;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.problem.Candidate;
import org.riddlewalk.planner.problem.Measures;
import org.riddlewalk.planner.problem.Problem;
import org.riddlewalk.planner.problem.Schedule;
import org.riddlewalk.planner.request.TourRequest;

/** Turns a route into the tour that the walker gets. */
public final class Tours {
    private Tours() {}

    public static Tour of(CitySnapshot city, Problem problem, int[] route, @Nullable Boolean optimal) {
        TourRequest request = problem.request();
        Schedule schedule = new Schedule(problem).follow(route, route.length);
        List<Stop> stops = IntStream.range(0, route.length)
                .mapToObj(i -> stop(problem, route[i], schedule.arrivalSeconds(i), schedule.waitSeconds(i)))
                .toList();
        List<Leg> legs = Legs.of(city, problem, route);
        Measures measures = Measures.of(problem, route);
        return new Tour(
                stops,
                legs,
                measures,
                problem.walks().source(),
                optimal,
                Stream.concat(
                                Warnings.of(city, problem, route, measures, legs).stream(),
                                NightWarning.of(city.city(), request, stops).stream())
                        .toList(),
                List.of());
    }

    private static Stop stop(Problem problem, int node, double arrivalSeconds, int waitSeconds) {
        Candidate candidate = problem.candidate(node);
        double begin = arrivalSeconds + waitSeconds;
        Stop.Hours hours = !problem.timed()
                ? Stop.Hours.UNCHECKED
                : candidate.opening().certain(begin, begin + problem.visitSeconds(node))
                        ? Stop.Hours.OPEN
                        : Stop.Hours.UNKNOWN;
        return new Stop(
                candidate.poi(),
                candidate.riddle(),
                arrivalSeconds / 60,
                waitSeconds / 60.0,
                problem.visitSeconds(node) / 60.0,
                hours);
    }
}
