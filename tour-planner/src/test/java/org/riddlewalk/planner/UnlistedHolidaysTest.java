package org.riddlewalk.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.riddlewalk.planner.TestCity.at;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.city.Pace;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.request.TourRequest;
import org.riddlewalk.planner.tour.Stop;
import org.riddlewalk.planner.tour.Tour;
import org.riddlewalk.planner.tour.Warning;

class UnlistedHolidaysTest {
    private static final String CODE = "holidays-unknown";

    @Test
    void aTimedTourWarnsAndPromisesNothing() {
        Tour tour = plan("24/7; PH off", List.of(), true);

        assertThat(tour.warnings()).extracting(Warning::code).contains(CODE);
        assertThat(tour.stops()).extracting(Stop::hours).containsExactly(Stop.Hours.UNKNOWN);
    }

    @Test
    void thereIsNoWarningWithAListOrWhereHolidaysDoNotMatter() {
        Tour listed = plan("24/7; PH off", List.of("Easter + 1"), true);

        assertThat(listed.stops()).extracting(Stop::hours).containsExactly(Stop.Hours.OPEN);
        assertThat(List.of(listed, plan("24/7", List.of(), true), plan("24/7; PH off", List.of(), false)))
                .flatMap(Tour::warnings)
                .extracting(Warning::code)
                .doesNotContain(CODE);
    }

    private static Tour plan(String hours, List<String> holidays, boolean timed) {
        City city = new City("town", "Town", TestCity.CITY.timeZone(), List.of("en"), holidays, Pace.DEFAULT, "");
        Poi mill = TestCity.poi(
                "mill",
                at(270, 0),
                Prominence.MAIN,
                hours,
                Set.of(),
                List.of(Riddle.checkIn("r", "art", Difficulty.EASY)));
        TourRequest request = TestCity.request(at(0, 0), at(540, 0), 30);
        return Planning.plan(
                new CitySnapshot(city, List.of(Category.next("art", Map.of(), 0)), List.of(mill), Map.of()),
                timed ? request.startTime(Instant.parse("2027-05-03T10:00:00Z")) : request);
    }
}
