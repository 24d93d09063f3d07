package org.riddlewalk.planner.balanced;

import static org.assertj.core.api.Assertions.assertThat;
import static org.riddlewalk.planner.TestCity.at;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.riddlewalk.domain.distance.EstimatedWalks;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.Planning;
import org.riddlewalk.planner.RandomCase;
import org.riddlewalk.planner.TestCity;
import org.riddlewalk.planner.problem.Neighbours;
import org.riddlewalk.planner.problem.Problem;
import org.riddlewalk.planner.problem.Problems;
import org.riddlewalk.planner.problem.Selection;
import org.riddlewalk.planner.request.Strategy;
import org.riddlewalk.planner.request.TourRequest;
import org.riddlewalk.planner.tour.Tour;

class BalancedSearchTest {
    @Test
    void itIsNeverWorseThanBeamAndFarBetterOnTheWhole() {
        CitySnapshot city =
                RandomCase.of(1, 150, RandomCase.Terrain.ASYMMETRIC, 120).city();
        double beamSum = 0;
        double balancedSum = 0;
        for (int minutes = 45; minutes <= 120; minutes += 5) {
            TourRequest request = TestCity.request(at(100, minutes * 5), at(1000, 600), minutes);
            double beam = Planning.plan(city, request.strategy(Strategy.BEAM))
                    .measures()
                    .penalty();
            double balanced = Planning.plan(city, request.strategy(Strategy.BALANCED))
                    .measures()
                    .penalty();
            assertThat(balanced).isLessThanOrEqualTo(beam + 1e-9);
            beamSum += beam;
            balancedSum += balanced;
        }
        assertThat(balancedSum).isLessThan(0.7 * beamSum);
    }

    @Test
    void aRoundTripEnclosesGround() {
        Tour tour = Planning.plan(TestCity.grid().snapshot(), TestCity.request(at(600, 600), at(600, 600), 80));

        // The shoelace formula, around the start.
        Position start = at(600, 600);
        double area = 0;
        for (int i = 1; i < tour.stops().size(); i++) {
            Position a = tour.stops().get(i - 1).poi().position();
            Position b = tour.stops().get(i).poi().position();
            area += ((a.lon() - start.lon()) * (b.lat() - start.lat())
                            - (b.lon() - start.lon()) * (a.lat() - start.lat()))
                    / 2;
        }
        double squareMeters =
                Math.abs(area) * Math.pow(Position.METERS_PER_DEGREE, 2) * Math.cos(Math.toRadians(start.lat()));
        double circle = Math.pow(tour.walkingMeters() / EstimatedWalks.DETOUR_FACTOR, 2) / (4 * Math.PI);
        assertThat(squareMeters / circle).isGreaterThan(0.7);
    }

    @Test
    void aRareThemeSurvivesTheThinningOfALargeCity() {
        TestCity city = new TestCity().add("only-park", 500, 500, "nature");
        Random random = new Random(1);
        IntStream.range(0, 3000).forEach(i -> city.add("p" + i, random.nextInt(1500), random.nextInt(1500), "art"));

        assertThat(TestCity.ids(Planning.plan(city.snapshot(), TestCity.request(at(0, 0), at(1200, 1200), 60))))
                .contains("only-park");
    }

    @Test
    void proposingAndScoringAllocateNothing() {
        Problem problem = new Selection(
                        Problems.of(TestCity.grid().snapshot(), TestCity.request(at(0, 0), at(0, 0), 90)), List.of())
                .problem();
        Moves moves = new Moves(problem, new Dice(1), 350, new Neighbours(problem, 350));
        Costs costs = new Costs(problem);
        Draft draft = new Draft(problem);
        Splice splice = new Splice();
        draft.set(new int[] {1, 2, 3}, 3, 10);
        com.sun.management.ThreadMXBean thread = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();

        long before = thread.getCurrentThreadAllocatedBytes();
        for (int step = 0; step < 100_000; step++) {
            moves.propose(draft, splice);
            double cost = costs.after(draft, splice, draft.cost + 0.05);
            if (cost != Costs.REJECTED) {
                draft.set(costs.route, costs.stops, cost);
            }
        }

        assertThat(thread.getCurrentThreadAllocatedBytes() - before)
                .as("bytes, for 100,000 steps")
                .isLessThan(100_000);
    }
}
