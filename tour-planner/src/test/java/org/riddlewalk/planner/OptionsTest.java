package org.riddlewalk.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.riddlewalk.planner.TestCity.at;
import static org.riddlewalk.planner.TestCity.ids;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.poi.Attribute;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.request.Filter;
import org.riddlewalk.planner.request.Match;
import org.riddlewalk.planner.request.NoTourException;
import org.riddlewalk.planner.request.Strategy;
import org.riddlewalk.planner.request.TourRequest;
import org.riddlewalk.planner.tour.Tour;
import org.riddlewalk.planner.tour.Warning;

class OptionsTest {
    private static final CitySnapshot GRID = TestCity.grid().snapshot();
    private static final Filter ART = new Filter(Set.of("art"), Set.of(), Set.of(), Match.ALL);

    private static TourRequest across(Strategy strategy, double minutes) {
        return TestCity.request(at(0, 0), at(1200, 1200), minutes)
                .strategy(strategy)
                .nodeLimit(20_000);
    }

    private static List<String> warnings(Tour tour) {
        return tour.warnings().stream().map(Warning::code).toList();
    }

    @ParameterizedTest
    @EnumSource
    void includedPoisComeWhateverTheFilterAndExcludedOnesDoNot(Strategy strategy) {
        String usual =
                ids(Planning.plan(GRID, across(strategy, 90).filter(ART))).get(1);

        Tour tour = Planning.plan(
                GRID,
                across(strategy, 90).filter(ART).include(List.of("8-1", "1-6")).exclude(List.of(usual)));

        assertThat(ids(tour)).contains("8-1", "1-6").doesNotContain(usual).hasSizeGreaterThan(3);
    }

    @ParameterizedTest
    @EnumSource
    void includesThatDoNotFitGetTheLeastDuration(Strategy strategy) {
        List<String> corners = List.of("8-0", "0-8", "4-4");

        int least = catchThrowableOfType(
                        NoTourException.class,
                        () -> Planning.plan(GRID, across(strategy, 60).include(corners)))
                .leastDurationMinutes();

        assertThat(ids(Planning.plan(GRID, across(strategy, least).include(corners))))
                .containsExactlyInAnyOrderElementsOf(corners);
        assertThatThrownBy(() -> Planning.plan(GRID, across(strategy, least - 1).include(corners)))
                .isInstanceOf(NoTourException.class);
    }

    @Test
    void anIncludeThatCannotBeMeantIsRefused() {
        assertThatThrownBy(() -> Planning.plan(GRID, across(Strategy.BEAM, 60).include(List.of("nope"))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("no published POI");
        assertThatThrownBy(() -> Planning.plan(
                        GRID, across(Strategy.BEAM, 60).include(List.of("1-1")).exclude(List.of("1-1"))))
                .hasMessageContaining("both include and exclude");
    }

    @ParameterizedTest
    @EnumSource
    void aWishDrawsTheTourToPlacesThatMeetIt(Strategy strategy) {
        ToDoubleFunction<Tour> indoors = tour -> tour.stops().stream()
                .filter(stop -> stop.poi().attributes().contains(Attribute.INDOOR))
                .count();

        Tour wished = Planning.plan(GRID, across(strategy, 90).prefer(Set.of(Attribute.INDOOR)));

        assertThat(indoors.applyAsDouble(wished))
                .isGreaterThan(indoors.applyAsDouble(Planning.plan(GRID, across(strategy, 90))));
        assertThat(wished.measures().appeal())
                .isCloseTo(indoors.applyAsDouble(wished) / wished.stops().size(), within(1e-9));
    }

    @ParameterizedTest
    @EnumSource
    void alternativesShareAtMostHalfTheirStops(Strategy strategy) {
        Tour first = Planning.plan(GRID, across(strategy, 75).alternatives(3));

        List<Tour> tours =
                Stream.concat(Stream.of(first), first.alternatives().stream()).toList();
        assertThat(tours).hasSize(4);
        for (int i = 0; i < tours.size(); i++) {
            for (Tour other : tours.subList(0, i)) {
                long shared =
                        ids(tours.get(i)).stream().filter(ids(other)::contains).count();
                assertThat(2 * shared)
                        .isLessThanOrEqualTo(Math.min(
                                other.stops().size(), tours.get(i).stops().size()));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aSmallTownOwnsUpToWhatItLacks(Strategy strategy) {
        CitySnapshot town = new TestCity().add("a", 600, 600, "art").snapshot();
        Filter filter = new Filter(Set.of("art", "food"), Set.of(), Set.of(), Match.ALL);

        Tour tour = Planning.plan(
                town,
                across(strategy, 120)
                        .filter(filter)
                        .prefer(Set.of(Attribute.INDOOR))
                        .alternatives(1)
                        .exclude(List.of("gone")));

        assertThat(warnings(tour))
                .containsExactly(
                        "estimated-distances",
                        "unknown-id",
                        "preference-unavailable",
                        "preference-not-met",
                        "time-unused",
                        "fewer-alternatives");
        assertThat(tour.warnings().toString()).contains("category food", "marked indoor", "every matching place");
    }
}
