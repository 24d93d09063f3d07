package org.riddlewalk.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.riddlewalk.planner.request.NoTourException;
import org.riddlewalk.planner.request.Strategy;
import org.riddlewalk.planner.request.TourRequest;

class RulesPropertyTest {
    static Stream<Arguments> strategiesAndTerrains() {
        return Arrays.stream(Strategy.values())
                .flatMap(strategy ->
                        Arrays.stream(RandomCase.Terrain.values()).map(terrain -> Arguments.of(strategy, terrain)));
    }

    @ParameterizedTest
    @MethodSource("strategiesAndTerrains")
    void everyTourKeepsTheRulesAndEveryRefusalIsRight(Strategy strategy, RandomCase.Terrain terrain) {
        int tours = 0;
        int roundTrips = 0;
        int refusals = 0;
        for (int poiCount : new int[] {0, 1, 2, 8, 60}) {
            for (long seed = 0; seed < 25; seed++) {
                RandomCase random = RandomCase.of(seed, poiCount, terrain, 180);
                TourRequest request = random.request().strategy(strategy).nodeLimit(20_000);
                Judge judge = new Judge(random.city(), request);
                if (judge.anyCandidate()) {
                    judge.check(Planning.planChecking(random.city(), request));
                    tours++;
                    roundTrips += request.start().equals(request.end()) ? 1 : 0;
                } else {
                    assertThatThrownBy(() -> Planning.plan(random.city(), request))
                            .isInstanceOf(NoTourException.class);
                    refusals++;
                }
            }
        }
        assertThat(List.of(tours, roundTrips, refusals)).allMatch(count -> count >= 10);
    }

    @ParameterizedTest
    @MethodSource("strategiesAndTerrains")
    void everyTourKeepsTheRulesUnderAnyOptions(Strategy strategy, RandomCase.Terrain terrain) {
        int tours = 0;
        for (long seed = 0; seed < 50; seed++) {
            RandomCase random = RandomCase.of(seed, seed % 2 == 0 ? 10 : 40, terrain, 150);
            TourRequest request = random.withOptions().strategy(strategy).nodeLimit(20_000);
            try {
                new Judge(random.city(), request).check(Planning.planChecking(random.city(), request));
                tours++;
            } catch (NoTourException refusal) {
                assertThat(new Judge(random.city(), request).anyTour(3))
                        .as("seed %s: %s", seed, refusal)
                        .isFalse();
            }
        }
        assertThat(tours).isGreaterThan(25);
    }

    @ParameterizedTest
    @MethodSource("strategiesAndTerrains")
    void aRequestIsRefusedOnlyIfBruteForceFindsNoTour(Strategy strategy, RandomCase.Terrain terrain) {
        int refusals = 0;
        for (long seed = 0; seed < (strategy == Strategy.BEAM ? 500 : 160); seed++) {
            RandomCase random = RandomCase.of(seed, 7, terrain, 150);
            TourRequest request = random.withOptions().strategy(strategy).nodeLimit(20_000);
            Judge judge = new Judge(random.city(), request);
            try {
                judge.check(Planning.planChecking(random.city(), request));
            } catch (NoTourException refusal) {
                assertThat(judge.anyTour(7)).as("seed %s: %s", seed, refusal).isFalse();
                assertThat(request.startTime() == null && refusal.getMessage().contains("startTime"))
                        .isFalse();
                refusals++;
            }
        }
        assertThat(refusals).isGreaterThan(10);
    }

    @ParameterizedTest
    @EnumSource
    void theSameSeedGivesTheSameTour(Strategy strategy) {
        RandomCase random = RandomCase.of(3, 80, RandomCase.Terrain.PLAIN, 180);
        TourRequest request = random.request().strategy(strategy);

        assertThat(Planning.plan(random.city(), request)).isEqualTo(Planning.plan(random.city(), request));
    }
}
