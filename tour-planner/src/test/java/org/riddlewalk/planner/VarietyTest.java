package org.riddlewalk.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.riddlewalk.planner.TestCity.at;
import static org.riddlewalk.planner.TestCity.ids;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.riddlewalk.planner.request.Strategy;
import org.riddlewalk.planner.tour.Tour;

class VarietyTest {
    private static final RandomCase TOWN = RandomCase.of(1, 120, RandomCase.Terrain.PLAIN, 90);

    private static Tour plan(Strategy strategy, double variety, long seed) {
        return Planning.plan(
                TOWN.city(),
                TestCity.request(at(0, 0), at(1200, 900), 75)
                        .strategy(strategy)
                        .nodeLimit(20_000)
                        .variety(variety)
                        .seed(seed));
    }

    private static long placesSeen(double variety) {
        return LongStream.range(0, 12)
                .mapToObj(seed -> ids(plan(Strategy.BALANCED, variety, seed)))
                .flatMap(List::stream)
                .distinct()
                .count();
    }

    @Test
    void moreVarietySpreadsWalkersOverMorePlaces() {
        assertThat(placesSeen(1)).isGreaterThan(placesSeen(0) * 5 / 4);
    }

    @Test
    void aSeedRepeatsItsTourWhichIsNoWorseThanThatOfBeam() {
        for (long seed = 0; seed < 8; seed++) {
            Tour tour = plan(Strategy.BALANCED, 1, seed);

            assertThat(plan(Strategy.BALANCED, 1, seed)).isEqualTo(tour);
            assertThat(tour.measures().penalty())
                    .isLessThanOrEqualTo(plan(Strategy.BEAM, 1, seed).measures().penalty());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"BEAM", "EXACT"})
    void theOtherStrategiesIgnoreIt(Strategy strategy) {
        assertThat(ids(plan(strategy, 1, 3))).isEqualTo(ids(plan(strategy, 0, 3)));
    }
}
