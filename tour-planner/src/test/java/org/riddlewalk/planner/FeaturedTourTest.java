package org.riddlewalk.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.riddlewalk.planner.TestCity.at;
import static org.riddlewalk.planner.TestCity.ids;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.riddlewalk.domain.city.Pace;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.featured.internal.FeaturedTour;
import org.riddlewalk.domain.featured.internal.FeaturedTour.FixedStop;
import org.riddlewalk.domain.featured.internal.FeaturedTour.Text;
import org.riddlewalk.domain.featured.internal.FeaturedTour.Wishes;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.featured.internal.FeaturedRequest;
import org.riddlewalk.planner.request.Progress;
import org.riddlewalk.planner.request.TourRequest;
import org.riddlewalk.planner.tour.Tour;

class FeaturedTourTest {
    private static final List<String> STOPS = List.of("0-0", "2-0", "4-1", "4-3", "5-5", "7-6");
    private static final Instant NOON = Instant.parse("2027-05-04T10:00:00Z");
    private static final FeaturedTour SAVED = saved();

    private static FeaturedTour saved() {
        CitySnapshot city = TestCity.grid().snapshot();
        FeaturedTour tour = tour(
                null,
                STOPS.stream()
                        .map(id -> new FixedStop(
                                id, id + "-1", id, city.poi(id).orElseThrow().position()))
                        .toList(),
                Wishes.NONE);
        return tour.withDurationMinutes(FeaturedRequest.of(city, tour).durationMinutes());
    }

    private static FeaturedTour tour(Position start, List<FixedStop> stops, Wishes wishes) {
        return new FeaturedTour(
                "tour", Map.of("en", new Text("Tour", "")), start, null, false, 60, Profile.WALK, stops, wishes);
    }

    private static TestCity gridWith(List<String> changed, UnaryOperator<Poi> change) {
        TestCity city = TestCity.grid();
        city.pois().replaceAll(poi -> changed.contains(poi.id()) ? change.apply(poi) : poi);
        return city;
    }

    private static Tour walk(CitySnapshot city, FeaturedTour tour) {
        return Planning.plan(
                city, FeaturedRequest.of(city, tour).toTourRequest(Pace.DEFAULT).startTime(NOON));
    }

    private static void assertMended(CitySnapshot city, List<String> lost) {
        assertThat(ids(walk(city, SAVED)))
                .hasSameSizeAs(STOPS)
                .doesNotContainAnyElementsOf(lost)
                .containsSubsequence(
                        STOPS.stream().filter(id -> !lost.contains(id)).toList());
    }

    @Test
    void aWholeTourIsWalkedAsItWasMadeEvenIfItsRiddlesNowTakeLonger() {
        assertThat(ids(walk(TestCity.grid().snapshot(), SAVED))).isEqualTo(STOPS);
        Tour harder = walk(
                gridWith(
                                STOPS,
                                poi -> poi.withRiddles(
                                        List.of(Riddle.checkIn(poi.id() + "-2", "art", Difficulty.HARD))))
                        .snapshot(),
                SAVED);
        assertThat(ids(harder)).isEqualTo(STOPS);
        assertThat(harder.visitMinutes()).isEqualTo(90);
    }

    @Test
    void anyOneOrTwoStopsThatAreUnpublishedOrClosedGetStandIns() {
        for (String one : STOPS) {
            for (String other : STOPS) {
                List<String> lost = List.of(one, other);
                assertMended(gridWith(lost, poi -> poi.withPublished(false)).snapshot(), lost);
                assertMended(
                        gridWith(lost, poi -> poi.withOpeningHours("Tu off; We-Mo 09:00-18:00"))
                                .snapshot(),
                        lost);
            }
        }
    }

    @Test
    void soDoesOneThatClosesBeforeTheWalkerComes() {
        assertMended(
                gridWith(List.of("5-5"), poi -> poi.withOpeningHours("09:00-12:25"))
                        .snapshot(),
                List.of("5-5"));
    }

    @Test
    void soDoesOneThatIsCutOff() {
        Position island = at(600, 450);
        assertMended(
                TestCity.grid()
                        .snapshot((from, to) -> from.equals(island) || to.equals(island)
                                ? Walks.UNREACHABLE
                                : (int) (1.3 * from.metersTo(to))),
                List.of("4-3"));
    }

    @Test
    void aStopThatIsOnlyTooFarForTheTimeLeftGetsNone() {
        TourRequest late = TestCity.request(at(0, 0), at(0, 0), 19).progress(new Progress(List.of(), List.of("8-8-1")));
        assertThat(Planning.plan(TestCity.grid().snapshot(), late).stops()).isEmpty();
    }

    @Test
    void wishesHoldWhileTheyCanBeMet() {
        CitySnapshot city = TestCity.grid().snapshot();
        Wishes art = new Wishes(List.of("art", "deleted"), List.of(), List.of(), List.of(), false);
        assertThat(walk(city, tour(at(0, 0), List.of(), art)).stops())
                .isNotEmpty()
                .allMatch(stop -> stop.riddle().category().equals("art"));
        Wishes hard = new Wishes(List.of(), List.of(Difficulty.HARD), List.of(), List.of(), false);
        assertThat(walk(city, tour(at(0, 0), List.of(), hard)).stops()).isNotEmpty();
    }
}
