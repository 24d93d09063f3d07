package org.riddlewalk.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.riddlewalk.planner.TestCity.at;
import static org.riddlewalk.planner.TestCity.ids;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.riddlewalk.domain.poi.Attribute;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.planner.request.Strategy;
import org.riddlewalk.planner.tour.Tour;
import org.riddlewalk.planner.tour.Warning;

class NightTest {
    private static final Instant TWO_AT_NIGHT = Instant.parse("2027-05-03T00:00:00Z");
    private static final Instant NOON = Instant.parse("2027-05-03T10:00:00Z");

    private static Poi place(String id, double north, String hours, Attribute attribute) {
        return TestCity.poi(
                id,
                at(270, north),
                Prominence.STANDARD,
                hours,
                Set.of(attribute),
                List.of(Riddle.checkIn(id + "-1", "art", Difficulty.EASY)));
    }

    private static Tour plan(Strategy strategy, Instant start, Poi... places) {
        TestCity city = new TestCity();
        List.of(places).forEach(city::add);
        return Planning.plan(
                city.snapshot(),
                TestCity.request(at(0, 0), at(540, 0), 18).strategy(strategy).startTime(start));
    }

    @ParameterizedTest
    @EnumSource
    void anIndoorPlaceWithUnknownHoursIsAvoided(Strategy strategy) {
        Poi crypt = place("crypt", 0, "", Attribute.INDOOR);

        Tour tour = plan(strategy, TWO_AT_NIGHT, crypt, place("statue", 150, "", Attribute.OUTDOOR));

        assertThat(ids(tour)).containsExactly("statue");
        assertThat(tour.warnings()).extracting(Warning::code).contains("night");
        assertThat(ids(plan(strategy, TWO_AT_NIGHT, crypt, place("station", 150, "24/7", Attribute.INDOOR))))
                .containsExactly("station");
    }

    @Test
    void whereThereIsNoOtherItIsAStopThatTheWarningNames() {
        Tour tour = plan(Strategy.BALANCED, TWO_AT_NIGHT, place("crypt", 0, "", Attribute.INDOOR));

        assertThat(ids(tour)).containsExactly("crypt");
        assertThat(tour.warnings())
                .anyMatch(warning ->
                        warning.code().equals("night") && warning.message().contains("crypt"));
    }

    @Test
    void byDayNothingIsSaid() {
        Tour tour = plan(Strategy.BALANCED, NOON, place("crypt", 0, "", Attribute.INDOOR));

        assertThat(tour.stops().get(0).hours().name()).isEqualTo("UNKNOWN");
        assertThat(tour.warnings()).extracting(Warning::code).doesNotContain("night");
    }
}
