package org.riddlewalk.planner.tour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.distance.EstimatedWalks;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.distance.internal.WayKind;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.poi.Attribute;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.problem.Measures;
import org.riddlewalk.planner.problem.Problem;
import org.riddlewalk.planner.problem.Themes;
import org.riddlewalk.planner.request.Filter;
import org.riddlewalk.planner.request.Progress;
import org.riddlewalk.planner.request.TourRequest;
import org.riddlewalk.planner.tour.internal.PossibleClosure;

/** Tells the walker where a tour falls short of the request, and why. */
final class Warnings {
    private static final double FAIR_TIME_USE = 0.8;

    private final CitySnapshot city;
    private final Problem problem;
    private final TourRequest request;
    private final int[] route;
    private final List<Warning> found = new ArrayList<>();

    private Warnings(CitySnapshot city, Problem problem, int[] route) {
        this.city = city;
        this.problem = problem;
        this.route = route;
        request = problem.request();
    }

    static List<Warning> of(CitySnapshot city, Problem problem, int[] route, Measures measures, List<Leg> legs) {
        Warnings warnings = new Warnings(city, problem, route);
        warnings.distances();
        warnings.ends();
        warnings.closures(legs);
        warnings.unknownIds();
        HolidayWarning.of(city.city(), problem, route).ifPresent(warnings.found::add);
        if (route.length == 0) {
            warnings.add("direct-walk", "No further stop fits, so this is the direct walk to the end.");
        } else {
            warnings.values();
            warnings.wishes();
            warnings.time(measures);
        }
        return List.copyOf(warnings.found);
    }

    private void add(String code, String message) {
        found.add(new Warning(code, message));
    }

    private void distances() {
        if (problem.walks().source() == DistanceSource.ESTIMATE) {
            add(
                    "estimated-distances",
                    "This city has no streets yet, so distances are the straight line × %s. The real walk may be longer."
                            .formatted(EstimatedWalks.DETOUR_FACTOR));
        }
    }

    private void ends() {
        Walks walks = problem.walks();
        boolean direct = route.length == 0;
        boolean first = walks.estimates(request.start(), direct ? request.end() : stop(0));
        boolean last = !direct && walks.estimates(stop(route.length - 1), request.end());
        if (first || last) {
            add(
                    "estimated-ends",
                    "The %s estimated as the straight line × %s. The real walk may be longer."
                            .formatted(
                                    first && last ? "first and last legs are" : first ? "first leg is" : "last leg is",
                                    EstimatedWalks.DETOUR_FACTOR));
        }
    }

    private void closures(List<Leg> legs) {
        for (int leg = 0; leg < legs.size(); leg++) {
            for (PossibleClosure closure : legs.get(leg).closures()) {
                String kind = closure.kind() == WayKind.GATE ? "a gate" : "a way";
                add(
                        "may-be-closed",
                        "Leg %s passes %s that may be closed (%s).%s"
                                .formatted(
                                        leg + 1,
                                        closure.name().isEmpty() ? kind : closure.name() + ", " + kind,
                                        closure.when(),
                                        problem.timed()
                                                ? ""
                                                : " With a startTime, the tour avoids it while it is closed."));
            }
        }
    }

    private Position stop(int index) {
        return problem.candidate(route[index]).poi().walkTarget();
    }

    /** Not an error: an editor may withdraw a place while someone is walking. */
    private void unknownIds() {
        Progress progress = request.progress();
        Stream<String> riddles = progress == null
                ? Stream.empty()
                : Stream.concat(progress.visited().stream(), progress.remaining().stream());
        List<String> unknown = Stream.concat(
                        request.exclude().stream().filter(id -> city.poi(id).isEmpty()),
                        riddles.filter(id -> city.riddle(id).isEmpty()))
                .map(Checks::quote)
                .toList();
        if (!unknown.isEmpty()) {
            add(
                    "unknown-id",
                    "These ids name nothing that is published, and had no effect: %s."
                            .formatted(String.join(", ", unknown)));
        }
    }

    private void values() {
        Filter filter = request.filter();
        Map<String, Long> asked = new LinkedHashMap<>();
        filter.categories().stream()
                .sorted()
                .forEach(
                        value -> asked.put("category " + value, problem.themes().bitOf(value)));
        filter.difficulties().stream()
                .sorted()
                .forEach(value -> asked.put("difficulty " + Keys.of(value), Themes.bit(value)));
        filter.prominences().stream()
                .sorted()
                .forEach(value -> asked.put("prominence " + Keys.of(value), Themes.bit(value)));
        long covered = Arrays.stream(route)
                .mapToLong(problem::values)
                .reduce(problem.themes().visitedValues(), (one, other) -> one | other);
        asked.forEach((value, bit) -> {
            if ((problem.themes().attainable() & bit) == 0) {
                add(
                        "preference-unavailable",
                        "No stop has the %s: no such riddle matches the other filters and is %swithin reach."
                                .formatted(value, problem.timed() ? "open " : ""));
            } else if ((covered & bit) == 0) {
                add(
                        "preference-not-met",
                        "No stop has the %s: it did not fit into an even walk of this length. More time would help."
                                .formatted(value));
            }
        });
    }

    private void wishes() {
        for (Attribute wish : new TreeSet<>(request.prefer())) {
            wish("marked " + Keys.of(wish), poi -> poi.attributes().contains(wish));
        }
        if (request.famous()) {
            wish("famous", poi -> poi.prominence() == Prominence.MAIN);
        }
    }

    private void wish(String quality, Predicate<Poi> has) {
        IntPredicate meets = node -> has.test(problem.candidate(node).poi());
        long stops = Arrays.stream(route).filter(meets).count();
        if (2 * stops < route.length) {
            add(
                    "preference-not-met",
                    "%s of the %s stops are %s, as are %s of the %s matching places within reach."
                            .formatted(stops, route.length, quality, places(meets), places(node -> true)));
        }
    }

    private void time(Measures measures) {
        if (measures.timeUse() < FAIR_TIME_USE) {
            long places = places(node -> true);
            String why = route.length == Problem.MAX_STOPS
                    ? "a tour has at most %s stops".formatted(Problem.MAX_STOPS)
                    : places == route.length
                            ? "it visits every matching place within reach. Wider filters would add more"
                            : "the other matching places (%s) did not fit well. Wider filters or a larger legMeters would help"
                                    .formatted(places - route.length);
            add(
                    "time-unused",
                    "The tour leaves %s minutes unused: %s."
                            .formatted(Math.round((1 - measures.timeUse()) * request.durationMinutes()), why));
        }
    }

    private long places(IntPredicate wanted) {
        return IntStream.range(0, problem.size())
                .filter(wanted)
                .map(problem::place)
                .distinct()
                .count();
    }
}
