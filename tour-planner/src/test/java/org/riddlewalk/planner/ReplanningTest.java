package org.riddlewalk.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.riddlewalk.planner.TestCity.at;
import static org.riddlewalk.planner.TestCity.ids;

import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.request.NoTourException;
import org.riddlewalk.planner.request.Progress;
import org.riddlewalk.planner.request.Strategy;
import org.riddlewalk.planner.request.TourRequest;
import org.riddlewalk.planner.tour.Leg;
import org.riddlewalk.planner.tour.Stop;
import org.riddlewalk.planner.tour.Tour;
import org.riddlewalk.planner.tour.Warning;

class ReplanningTest {
    private static final CitySnapshot GRID = TestCity.grid().snapshot();
    private static final Position END = at(1200, 1200);

    private static Tour plan(Strategy strategy) {
        return Planning.plan(
                GRID, TestCity.request(at(0, 0), END, 90).strategy(strategy).nodeLimit(20_000));
    }

    private static Tour replan(Strategy strategy, Tour plan, int done, double minutesLate) {
        Stop here = plan.stops().get(done - 1);
        List<String> riddles =
                plan.stops().stream().map(stop -> stop.riddle().id()).toList();
        double left = 90 - here.arrivalMinutes() - here.visitMinutes() - minutesLate;
        return Planning.plan(
                GRID,
                TestCity.request(here.poi().position(), END, left)
                        .strategy(strategy)
                        .nodeLimit(20_000)
                        .seed(99)
                        .progress(new Progress(riddles.subList(0, done), riddles.subList(done, riddles.size()))));
    }

    @ParameterizedTest
    @EnumSource
    void aWalkerOnScheduleKeepsThePlan(Strategy strategy) {
        Tour plan = plan(strategy);

        for (int done = 1; done <= plan.stops().size(); done++) {
            assertThat(ids(replan(strategy, plan, done, 0)))
                    .isEqualTo(ids(plan).subList(done, plan.stops().size()));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aLateWalkerGetsAShorterRestWithNoPlaceAgain(Strategy strategy) {
        Tour plan = plan(strategy);

        Tour rest = replan(strategy, plan, 3, 15);

        assertThat(ids(rest)).isNotEmpty().doesNotContainAnyElementsOf(ids(plan).subList(0, 3));
        assertThat(plan.stops().get(2).arrivalMinutes() + 5 + 15 + rest.totalMinutes())
                .isLessThanOrEqualTo(90);
    }

    @ParameterizedTest
    @EnumSource
    void aLateWalkerLosesOnlyTheStopsThatMustGo(Strategy strategy) {
        Tour plan = plan(strategy);
        List<String> rest = ids(plan).subList(1, plan.stops().size());
        double spare = 90 - plan.totalMinutes();

        List<String> kept = ids(replan(strategy, plan, 1, spare + 2));

        assertThat(kept).hasSize(rest.size() - 1);
        assertThat(rest).containsSubsequence(kept);
    }

    @Test
    void anEarlyWalkerKeepsThePlanAndGainsAStopOnlyWithMuchTime() {
        Tour plan = plan(Strategy.BALANCED);
        List<String> rest = ids(plan).subList(3, plan.stops().size());

        assertThat(ids(replan(Strategy.BALANCED, plan, 3, -10))).isEqualTo(rest);
        assertThat(ids(replan(Strategy.BALANCED, plan, 3, -45)))
                .hasSizeGreaterThan(rest.size())
                .containsSubsequence(rest);
    }

    @Test
    void aSkippedStopLeavesTheOthersAsTheyWere() {
        List<String> plan = ids(plan(Strategy.BALANCED));
        String skipped = plan.get(2);

        Tour rest = Planning.plan(
                GRID,
                TestCity.request(at(0, 0), END, 90)
                        .exclude(List.of(skipped))
                        .progress(new Progress(
                                List.of(), plan.stream().map(id -> id + "-1").toList())));

        assertThat(ids(rest))
                .isEqualTo(plan.stream().filter(id -> !id.equals(skipped)).toList());
    }

    @Test
    void emptyListsAreNoReplan() {
        TourRequest tooShort = TestCity.request(at(600, 1200), END, 12).progress(new Progress(List.of(), List.of()));

        assertThat(catchThrowableOfType(NoTourException.class, () -> Planning.plan(GRID, tooShort))
                        .field())
                .isEqualTo("durationMinutes");
    }

    @ParameterizedTest
    @EnumSource
    void visitedStopsCountTowardCoverageAndDiversity(Strategy strategy) {
        CitySnapshot city = new TestCity()
                .add("seen", -300, 0, "art")
                .add("art", 270, 0, "art")
                .add("park", 270, 0, "nature")
                .snapshot();

        Tour rest = Planning.plan(
                city,
                TestCity.request(at(0, 0), at(540, 0), 15)
                        .strategy(strategy)
                        .progress(new Progress(List.of("seen-1"), List.of())));

        assertThat(ids(rest)).containsExactly("park");
        assertThat(rest.measures().coverage()).isEqualTo(1);
        assertThat(rest.measures().rmsde()).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void withNoTimeForAStopItIsTheDirectWalkAndNeverAnOverlongOne(Strategy strategy) {
        // The walk takes 10 minutes.
        IntFunction<TourRequest> left = minutes -> TestCity.request(at(600, 1200), END, minutes)
                .strategy(strategy)
                .progress(new Progress(List.of(), List.of("5-8-1")));

        Tour direct = Planning.plan(GRID, left.apply(12));

        assertThat(direct.stops()).isEmpty();
        assertThat(direct.legs()).extracting(Leg::meters).containsExactly(780);
        assertThat(direct.warnings()).extracting(Warning::code).contains("direct-walk");
        assertThat(catchThrowableOfType(NoTourException.class, () -> Planning.plan(GRID, left.apply(9)))
                        .leastDurationMinutes())
                .isEqualTo(10);
    }
}
