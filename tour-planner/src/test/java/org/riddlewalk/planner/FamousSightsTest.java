package org.riddlewalk.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.riddlewalk.planner.TestCity.at;
import static org.riddlewalk.planner.TestCity.ids;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.request.Strategy;
import org.riddlewalk.planner.request.TourRequest;
import org.riddlewalk.planner.tour.Tour;

class FamousSightsTest {
    private static final CitySnapshot CITY = TestCity.grid()
            .add("cathedral", 40, 40, "history", Prominence.MAIN)
            .add("palace", 1170, 1150, "art", Prominence.MAIN)
            .snapshot();

    @ParameterizedTest
    @EnumSource
    void oneRightByTheStartOrTheEndIsAStopForWhoeverWishesForThem(Strategy strategy) {
        TourRequest request = TestCity.request(at(0, 0), at(1200, 1200), 90)
                .strategy(strategy)
                .nodeLimit(20_000);

        assertThat(ids(Planning.plan(CITY, request.famous(true)))).contains("cathedral", "palace");
    }

    @Test
    void theyAreNoReasonToRefuseAShortTour() {
        // There is time for the walk and one riddle.
        Tour tour = Planning.plan(
                CITY, TestCity.request(at(0, 0), at(1200, 1200), 35).famous(true));

        assertThat(ids(tour)).hasSize(1).containsAnyOf("cathedral", "palace");
    }

    @Test
    void aLegListsThoseThatItPassesInTheirOrder() {
        CitySnapshot city = new TestCity()
                .add("stop", 400, 0, "art")
                .add("second", 300, -20, "art", Prominence.MAIN)
                .add("first", 100, 30, "art", Prominence.MAIN)
                .add("out-of-sight", 200, 90, "art", Prominence.MAIN)
                .add("plain", 150, 0, "art")
                .snapshot();

        Tour tour = Planning.plan(
                city, TestCity.request(at(0, 0), at(800, 0), 20).geometry(true).include(List.of("stop")));

        assertThat(tour.legs().get(0).passes())
                .extracting(sight -> sight.poi().id())
                .containsExactly("first", "second");
        assertThat(tour.legs().get(0).passes().get(0).atMeters()).isBetween(128, 132);
        assertThat(tour.legs().get(1).passes()).isEmpty();
    }
}
