package org.riddlewalk.planner.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.Planning;
import org.riddlewalk.planner.RandomCase;
import org.riddlewalk.planner.TestCity;
import org.riddlewalk.planner.problem.Measures;
import org.riddlewalk.planner.problem.Problem;
import org.riddlewalk.planner.problem.Problems;
import org.riddlewalk.planner.problem.Rules;
import org.riddlewalk.planner.request.NoTourException;
import org.riddlewalk.planner.request.Strategy;
import org.riddlewalk.planner.request.TourRequest;

class ExactSearchTest {
    /** The least penalty of all routes that begin with {@code route}, by trying each. */
    private static double bruteForce(Problem problem, Rules rules, int[] route) {
        double least = route.length > 0 && rules.kept(route)
                ? Measures.of(problem, route).penalty()
                : Double.POSITIVE_INFINITY;
        for (int node = 0; node < problem.size(); node++) {
            int place = problem.place(node);
            int[] longer = Arrays.copyOf(route, route.length + 1);
            longer[route.length] = node;
            if (Arrays.stream(route).noneMatch(stop -> problem.place(stop) == place)
                    && Arrays.stream(longer).map(problem::visitSeconds).sum() <= problem.durationSeconds()) {
                least = Math.min(least, bruteForce(problem, rules, longer));
            }
        }
        return least;
    }

    @ParameterizedTest
    @EnumSource
    void itEqualsBruteForceWithNoTourToStartFrom(RandomCase.Terrain terrain) {
        int longTours = 0;
        for (long seed = 0; seed < 150; seed++) {
            RandomCase random = RandomCase.of(seed, 6, terrain, 110);
            Problem problem;
            try {
                problem = Problems.of(random.city(), seed % 2 == 0 ? random.request() : random.withOptions());
            } catch (NoTourException refused) {
                continue;
            }
            if (problem.size() > 0) {
                ExactSearch.Result result = ExactSearch.search(problem, List.of(), TourRequest.MAX_NODE_LIMIT);

                assertThat(result.proved()).isTrue();
                assertThat(result.route()
                                .map(route -> Measures.of(problem, route).penalty())
                                .orElse(Double.POSITIVE_INFINITY))
                        .as("seed %s", seed)
                        .isCloseTo(bruteForce(problem, new Rules(problem), new int[0]), within(1e-8));
                longTours += result.route().filter(route -> route.length >= 3).isPresent() ? 1 : 0;
            }
        }
        assertThat(longTours).isGreaterThan(10);
    }

    @Test
    void itClaimsNoProofWhenItRunsOutOfNodes() {
        CitySnapshot city = TestCity.grid().snapshot();
        TourRequest request =
                TestCity.request(TestCity.at(0, 0), TestCity.at(600, 600), 35).strategy(Strategy.EXACT);

        assertThat(Planning.plan(city, request.nodeLimit(25)).optimal()).isFalse();
        assertThat(Planning.plan(city, request.nodeLimit(1_000_000)).optimal()).isTrue();
    }
}
