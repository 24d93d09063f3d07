package org.riddlewalk.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.hours.OpenSpan;
import org.riddlewalk.domain.hours.OpeningHours;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.request.Filter;
import org.riddlewalk.planner.request.Match;
import org.riddlewalk.planner.request.TourRequest;
import org.riddlewalk.planner.tour.Leg;
import org.riddlewalk.planner.tour.Stop;
import org.riddlewalk.planner.tour.Tour;

/** Holds a tour against the rules, from the city's distances alone and with none of the planner's code. */
public final class Judge {
    private final CitySnapshot city;
    private final TourRequest request;
    private final Walks walks;
    private final Map<String, List<OpenSpan>> spans = new HashMap<>();

    public Judge(CitySnapshot city, TourRequest request) {
        this.city = city;
        this.request = request;
        walks = city.network(request.profile()).walks();
    }

    public void check(Tour tour) {
        List<Stop> stops = tour.stops();
        tour.alternatives().forEach(this::check);
        List<String> visited =
                request.progress() == null ? List.of() : request.progress().visited();
        assertThat(stops.isEmpty() && request.progress() == null).as("no stop").isFalse();
        assertThat(TestCity.ids(tour)).containsAll(request.include()).noneMatch(request.exclude()::contains);
        assertThat(stops)
                .noneMatch(stop -> stop.poi().riddles().stream().map(Riddle::id).anyMatch(visited::contains));
        assertThat(TestCity.ids(tour)).doesNotHaveDuplicates();
        assertThat(stops)
                .allMatch(
                        stop -> request.include().contains(stop.poi().id()) || isCandidate(stop.poi(), stop.riddle()));
        assertThat(tour.legs().stream().map(Leg::meters)).containsExactlyElementsOf(legs(stops));
        assertThat(tour.totalMinutes()).isLessThanOrEqualTo(request.durationMinutes() + 1e-9);
        assertThat(tour.totalMinutes()).isCloseTo(minutes(stops), within(1e-6));
        for (int last = 1; last < stops.size(); last++) {
            for (int first = 0; first < last; first++) {
                List<Stop> turned = new ArrayList<>(stops);
                Collections.reverse(turned.subList(first, last + 1));
                if (minutes(turned) <= request.durationMinutes()) {
                    assertThat(tour.walkingMeters() - length(turned))
                            .as("saved by a reversal")
                            .isLessThanOrEqualTo(50);
                }
            }
        }
    }

    public boolean anyCandidate() {
        return city.pois().stream()
                .anyMatch(poi -> poi.riddles().stream().anyMatch(riddle -> isCandidate(poi, riddle)));
    }

    /** By brute force. A route that crosses itself will do, since turning part of it mends that. */
    public boolean anyTour(int mostStops) {
        Map<Poi, List<Riddle>> offered = new LinkedHashMap<>();
        city.pois().stream().filter(poi -> !isBarred(poi)).forEach(poi -> offered.put(poi, riddlesOnOffer(poi)));
        return leadsToATour(new ArrayList<>(), request.start(), 0, mostStops, offered);
    }

    private boolean leadsToATour(
            List<String> ids, Position here, double seconds, int stopsLeft, Map<Poi, List<Riddle>> offered) {
        double speed = request.pace().walkingSpeedMps();
        double duration = request.durationMinutes() * 60;
        if ((!ids.isEmpty() || request.progress() != null)
                && ids.containsAll(request.include())
                && seconds + meters(here, request.end()) / speed <= duration) {
            return true;
        } else if (stopsLeft == 0 || seconds > duration) {
            return false;
        }
        for (Map.Entry<Poi, List<Riddle>> offer : offered.entrySet()) {
            Poi poi = offer.getKey();
            if (!ids.contains(poi.id())) {
                double arrival = seconds + meters(here, poi.position()) / speed;
                ids.add(poi.id());
                for (Riddle riddle : offer.getValue()) {
                    double visit = request.pace().visitMinutes(riddle.difficulty()) * 60;
                    if (leadsToATour(
                            ids,
                            poi.position(),
                            arrival + waitSeconds(poi, arrival, visit) + visit,
                            stopsLeft - 1,
                            offered)) {
                        return true;
                    }
                }
                ids.remove(poi.id());
            }
        }
        return false;
    }

    private boolean isBarred(Poi poi) {
        return request.exclude().contains(poi.id())
                || (request.progress() != null
                        && poi.riddles().stream()
                                .map(Riddle::id)
                                .anyMatch(request.progress().visited()::contains));
    }

    private List<Riddle> riddlesOnOffer(Poi poi) {
        if (!request.include().contains(poi.id())) {
            return poi.riddles().stream()
                    .filter(riddle -> isCandidate(poi, riddle))
                    .toList();
        }
        List<Riddle> askedFor =
                poi.riddles().stream().filter(riddle -> isAskedFor(poi, riddle)).toList();
        return askedFor.isEmpty() ? poi.riddles() : askedFor;
    }

    /** An empty list asks for everything. */
    private boolean isAskedFor(Poi poi, Riddle riddle) {
        Filter filter = request.filter();
        List<Boolean> says = Stream.of(
                        Map.entry(filter.categories(), riddle.category()),
                        Map.entry(filter.difficulties(), riddle.difficulty()),
                        Map.entry(filter.prominences(), poi.prominence()))
                .map(each -> each.getKey().isEmpty() || each.getKey().contains(each.getValue()))
                .toList();
        return filter.match() == Match.ANY ? says.contains(true) : !says.contains(false);
    }

    private boolean isCandidate(Poi poi, Riddle riddle) {
        double walk = meters(request.start(), poi.position()) + meters(poi.position(), request.end());
        return isAskedFor(poi, riddle)
                && walk / request.pace().walkingSpeedMps() + request.pace().visitMinutes(riddle.difficulty()) * 60
                        <= request.durationMinutes() * 60;
    }

    /** With waits; infinite if a stop stays closed for over ten minutes. */
    private double minutes(List<Stop> stops) {
        List<Integer> legs = legs(stops);
        double seconds = 0;
        for (int i = 0; i < stops.size(); i++) {
            seconds += legs.get(i) / request.pace().walkingSpeedMps();
            double visit = request.pace().visitMinutes(stops.get(i).riddle().difficulty()) * 60;
            seconds += waitSeconds(stops.get(i).poi(), seconds, visit) + visit;
            if (Double.isInfinite(seconds)) {
                return seconds;
            }
        }
        return (seconds + legs.get(stops.size()) / request.pace().walkingSpeedMps()) / 60;
    }

    private double waitSeconds(Poi poi, double arrival, double visit) {
        if (request.startTime() == null) {
            return 0;
        }
        long now = request.startTime().toEpochMilli() + Math.round(arrival * 1000);
        for (OpenSpan span : spans.computeIfAbsent(
                poi.id(),
                id -> OpeningHours.of(poi.openingHours())
                        .between(
                                request.startTime(),
                                request.startTime().plus(Duration.ofDays(1)),
                                city.city(),
                                poi.position()))) {
            long begin = Math.max(now, span.from().toEpochMilli());
            if (begin - now <= 600_000 && span.to().toEpochMilli() - begin >= visit * 1000) {
                return Math.ceil((begin - now) / 1000.0);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private int length(List<Stop> stops) {
        return legs(stops).stream().mapToInt(Integer::intValue).sum();
    }

    private List<Integer> legs(List<Stop> stops) {
        List<Integer> legs = new ArrayList<>();
        Position from = request.start();
        for (Stop stop : stops) {
            legs.add(meters(from, stop.poi().position()));
            from = stop.poi().position();
        }
        legs.add(meters(from, request.end()));
        return legs;
    }

    private int meters(Position from, Position to) {
        return walks.metersBetween(from, to, Walks.UNREACHABLE);
    }
}
