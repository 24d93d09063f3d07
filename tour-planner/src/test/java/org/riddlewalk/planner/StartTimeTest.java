package org.riddlewalk.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.riddlewalk.planner.TestCity.at;
import static org.riddlewalk.planner.TestCity.ids;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.request.NoTourException;
import org.riddlewalk.planner.request.Strategy;
import org.riddlewalk.planner.request.TourRequest;
import org.riddlewalk.planner.tour.Stop;
import org.riddlewalk.planner.tour.Tour;

class StartTimeTest {
    /** Places every 270 m along one street, which is 4.5 minutes. */
    private static CitySnapshot street(String... hours) {
        TestCity city = new TestCity();
        for (int i = 0; i < hours.length; i++) {
            city.add(TestCity.poi(
                    "p" + i,
                    at(270 * (i + 1), 0),
                    Prominence.MAIN,
                    hours[i],
                    Set.of(),
                    List.of(Riddle.checkIn("r" + i, "art", Difficulty.EASY))));
        }
        return city.snapshot();
    }

    private static TourRequest request(Strategy strategy, String time, int endEast, int minutes) {
        return TestCity.request(at(0, 0), at(endEast, 0), minutes)
                .strategy(strategy)
                .startTime(OffsetDateTime.parse(time).toInstant());
    }

    @ParameterizedTest
    @EnumSource
    void aStopMustBeOpenForItsWholeVisitAndUnknownHoursCountAsOpen(Strategy strategy) {
        CitySnapshot city = street("Mo 09:00-18:00", "Mo 08:00-10:12", "", "Tu-Su 00:00-24:00");

        Tour tour = Planning.plan(city, request(strategy, "2027-05-03T10:00+02:00", 1350, 45));

        assertThat(ids(tour)).containsExactly("p0", "p2");
        assertThat(tour.stops()).extracting(Stop::hours).containsExactly(Stop.Hours.OPEN, Stop.Hours.UNKNOWN);
    }

    @ParameterizedTest
    @EnumSource
    void aShortWaitIsShownAndALongOneRefused(Strategy strategy) {
        CitySnapshot city = street("10:00-18:00");

        Tour tour = Planning.plan(city, request(strategy, "2027-05-03T09:50+02:00", 540, 45));

        assertThat(tour.stops().get(0).waitMinutes()).isCloseTo(5.5, within(0.02));
        assertThat(tour.totalMinutes()).isCloseTo(19.5, within(0.02));
        assertThatThrownBy(() -> Planning.plan(city, request(strategy, "2027-05-03T09:40+02:00", 540, 45)))
                .isInstanceOf(NoTourException.class)
                .hasMessageContaining("later startTime");
        assertThatThrownBy(() -> Planning.plan(city, request(strategy, "2027-05-03T20:00+02:00", 540, 45)))
                .hasMessageContaining("closed then");
    }

    @ParameterizedTest
    @EnumSource
    void theWalkDoublesBackForAnIncludedPlaceThatOpensLate(Strategy strategy) {
        CitySnapshot city = street("10:30-18:00", "24/7", "24/7");

        Tour tour = Planning.plan(
                city, request(strategy, "2027-05-03T10:00+02:00", 540, 45).include(List.of("p0")));

        assertThat(ids(tour)).endsWith("p0");
        assertThat(tour.waitMinutes()).isLessThanOrEqualTo(10);
    }

    @ParameterizedTest
    @EnumSource
    void hoursFollowTheClockAcrossADaylightSavingChange(Strategy strategy) {
        // Ten minutes after 01:50 it is 03:00.
        Tour tour = Planning.plan(street("03:00-04:00"), request(strategy, "2027-03-28T01:50+01:00", 540, 30));

        assertThat(tour.stops().get(0).waitMinutes()).isCloseTo(5.5, within(0.02));
    }
}
