package org.riddlewalk.planner.beam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.riddlewalk.planner.TestCity.at;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.Planning;
import org.riddlewalk.planner.RandomCase;
import org.riddlewalk.planner.TestCity;
import org.riddlewalk.planner.problem.Measures;
import org.riddlewalk.planner.problem.Problem;
import org.riddlewalk.planner.problem.Problems;
import org.riddlewalk.planner.request.Strategy;

class BeamSearchTest {
    private static Problem problem(long seed) {
        return Problems.of(
                RandomCase.of(seed, 100, RandomCase.Terrain.PLAIN, 120).city(),
                TestCity.request(at(100, 100), at(900, 700), 120));
    }

    @Test
    void theFirstStopIsTheCandidateNearestTheStart() {
        CitySnapshot city = new TestCity()
                .add("ahead", 300, 0, "art")
                .add("behind", -50, 0, "art")
                .add("last", 600, 0, "art")
                .snapshot();

        assertThat(TestCity.ids(Planning.plan(
                        city, TestCity.request(at(0, 0), at(900, 0), 60).strategy(Strategy.BEAM))))
                .containsExactly("behind", "ahead", "last");
    }

    @Test
    void theTimeLeftAfterTheDirectWalkCapsTheStopsAndSetsTheTargetLeg() {
        // The direct walk of 1,170 m takes 15 minutes, which leaves 17 for riddles of 5.
        CitySnapshot city = new TestCity().add("a", 300, 0, "art").snapshot();

        Outlook outlook = Outlook.of(Problems.of(city, TestCity.request(at(0, 0), at(900, 0), 32)));

        assertThat(outlook.maxStops()).isEqualTo(3);
        assertThat(outlook.targetLegMeters()).isCloseTo(17 * 78 / 4.0, within(1e-6));
    }

    @Test
    void aWiderBeamFindsBetterTours() {
        IntToDoubleFunction penalties = width -> LongStream.range(0, 30)
                .mapToObj(BeamSearchTest::problem)
                .mapToDouble(problem -> Measures.of(
                                problem,
                                new BeamSearch(problem, width, 1).route().orElseThrow())
                        .penalty())
                .sum();

        assertThat(penalties.applyAsDouble(5)).isLessThan(penalties.applyAsDouble(1));
    }

    @Test
    void twoOptShortensWhatTheSearchBuilt() {
        int shortened = 0;
        for (long seed = 0; seed < 20; seed++) {
            Problem problem = problem(seed);
            int[] built = new BeamSearch(problem, 1, 1).finishedRoutes().get(0);
            int[] improved = new BeamSearch(problem, 1, 1).route().orElseThrow();
            assertThat(improved).containsExactlyInAnyOrder(built);
            shortened += Arrays.stream(problem.legs(improved)).sum()
                            < Arrays.stream(problem.legs(built)).sum()
                    ? 1
                    : 0;
        }
        assertThat(shortened).isPositive();
    }
}
