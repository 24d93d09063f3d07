package org.riddlewalk.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.request.TourRequest;
import org.riddlewalk.planner.tour.Leg;
import org.riddlewalk.planner.tour.Stop;
import org.riddlewalk.planner.tour.Tour;

/** Holds a tour against the rules, from the city's distances alone and with none of the planner's code. */
public final class Judge {
    private final CitySnapshot city;
    private final TourRequest request;
    private final Walks walks;

    public Judge(CitySnapshot city, TourRequest request) {
        this.city = city;
        this.request = request;
        walks = city.network(request.profile()).walks();
    }

    public void check(Tour tour) {
        List<Stop> stops = tour.stops();
        assertThat(stops).isNotEmpty();
        assertThat(TestCity.ids(tour)).doesNotHaveDuplicates();
        assertThat(stops).allMatch(stop -> isCandidate(stop.poi(), stop.riddle()));
        assertThat(tour.legs().stream().map(Leg::meters)).containsExactlyElementsOf(legs(stops));
        assertThat(tour.totalMinutes()).isLessThanOrEqualTo(request.durationMinutes() + 1e-9);
        assertThat(tour.totalMinutes()).isCloseTo(minutes(stops), within(1e-6));
        for (int last = 1; last < stops.size(); last++) {
            for (int first = 0; first < last; first++) {
                List<Stop> turned = new ArrayList<>(stops);
                Collections.reverse(turned.subList(first, last + 1));
                assertThat(tour.walkingMeters() - length(turned))
                        .as("saved by a reversal")
                        .isLessThanOrEqualTo(50);
            }
        }
    }

    public boolean anyCandidate() {
        return city.pois().stream()
                .anyMatch(poi -> poi.riddles().stream().anyMatch(riddle -> isCandidate(poi, riddle)));
    }

    private boolean isCandidate(Poi poi, Riddle riddle) {
        double walk = meters(request.start(), poi.position()) + meters(poi.position(), request.end());
        return request.filter().matches(poi, riddle)
                && walk / request.pace().walkingSpeedMps() + request.pace().visitMinutes(riddle.difficulty()) * 60
                        <= request.durationMinutes() * 60;
    }

    private double minutes(List<Stop> stops) {
        return length(stops) / request.pace().walkingSpeedMps() / 60
                + stops.stream()
                        .mapToDouble(stop ->
                                request.pace().visitMinutes(stop.riddle().difficulty()))
                        .sum();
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
