package org.riddlewalk.admin.console.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.riddlewalk.admin.console.quality.Town.CITY;
import static org.riddlewalk.admin.console.quality.Town.ORIGIN;
import static org.riddlewalk.admin.console.quality.Town.poi;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiText;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleKind;
import org.riddlewalk.domain.riddle.RiddleText;
import org.riddlewalk.domain.snapshot.CitySnapshot;

class FindingsTest {
    private static final int NONE = Walks.UNREACHABLE;

    @Test
    void aTidyTownHasNoFindings() {
        List<Poi> pois = List.of(poi("a", "Mill", 0, 0), poi("b", "Well", 5, 0));

        assertThat(new Findings(Town.snapshot(CITY, pois), pois).topics())
                .isNotEmpty()
                .allMatch(topic -> topic.count() == 0);
    }

    @Test
    void duplicatesAreNearAndNamedAlike() {
        List<Poi> pois = List.of(
                poi("a", "Café Müller", 0, 0),
                poi("a-respelled", "MUELLER, cafe", 60, 0).withPublished(false),
                poi("a-branch", "Café Müller", 0, 150),
                poi("b", "Old Mill", 500, 0),
                poi("b-longer", "The Old Mill", 510, 0),
                poi("b-neighbour", "Old Mill Garden", 560, 0),
                poi("c", "Gate 1", 900, 0),
                poi("c-next", "Gate 2", 901, 0));

        assertThat(topic("duplicates", pois).shown())
                .extracting(Finding::poiId, Finding::otherId, Finding::detail)
                .containsExactly(
                        tuple("a-respelled", "a", "60 m from “Café Müller”"),
                        tuple("b-longer", "b", "10 m from “Old Mill”"));
    }

    @Test
    void manyCopiesAreCountedOnceEachAndOnlySomeListed() {
        Topic topic = topic(
                "duplicates",
                IntStream.range(0, 3000)
                        .mapToObj(i -> poi("p" + i, "Mill", 0, 0))
                        .toList());

        assertThat(topic.count()).isEqualTo(2999);
        assertThat(topic.shown()).hasSize(100);
    }

    @Test
    void onlyTextThatExistsNeedsTranslating() {
        RiddleText question = new RiddleText("How old?", List.of(), List.of("9"), List.of(), "");
        List<Poi> pois = List.of(
                poi("done", ORIGIN, "", Map.of("en", new PoiText("Mill", ""), "de", new PoiText("Mühle", ""))),
                poi("open", ORIGIN, "", Map.of("en", new PoiText("Well", "Deep.")))
                        .withRiddles(List.of(new Riddle(
                                "r", "art", Difficulty.EASY, RiddleKind.TEXT, 0, true, Map.of("en", question)))));

        assertThat(topic("translations", Town.snapshot(CITY.withLanguages(List.of("en", "de")), pois), pois)
                        .shown())
                .containsExactly(new Finding("open", "Well", "German: name, description, 1 riddle", ""));
    }

    @Test
    void hoursThatAreAbsentOrReadableAreFine() {
        List<Poi> pois = List.of(
                withHours("none", ""), withHours("good", "Mo-Fr 09:00-17:00"), withHours("bad", "ask the baker"));

        assertThat(topic("hours", pois).shown()).extracting(Finding::poiId).containsExactly("bad");
    }

    @Test
    void distancesTellWhatIsCutOffFarFromAPathOrNotMeasured() {
        List<Poi> pois = List.of(
                poi("one-way", "A", 0, 0),
                poi("b", "B", 40, 0),
                poi("c", "C", 80, 0),
                poi("new", "D", 0, 300),
                poi("bare", "E", 0, 600).withRiddles(List.of()),
                poi("draft", "F", 0, 900).withPublished(false));
        int[][] meters = {{0, NONE, NONE}, {40, 0, 40}, {80, 40, 0}};
        CitySnapshot snapshot = Town.snapshot(
                pois, new OneStreet(pois.stream().limit(3).map(Place::of).toList(), meters));

        assertThat(topic("unreachable", snapshot, pois).shown())
                .extracting(Finding::poiId)
                .containsExactly("one-way");
        assertThat(new Findings(snapshot, pois).inTours()).extracting(Poi::id).containsExactly("b", "c");
        assertThat(topic("far", snapshot, pois).shown())
                .containsExactly(new Finding("c", "C", "80 m from the nearest path", ""));
        assertThat(topic("unused", snapshot, pois).shown())
                .extracting(Finding::poiId, finding -> finding.detail().contains("riddle"))
                .containsExactly(tuple("new", false), tuple("bare", true));
    }

    @Test
    void countsLeaveOutDraftsButNoCategory() {
        List<Poi> pois = List.of(
                poi("a", "A", 0, 0),
                poi("b", "B", 0, 0).withRiddles(List.of(Riddle.checkIn("b-1", "art", Difficulty.HARD))),
                poi("draft", "C", 0, 0).withPublished(false));

        assertThat(CategoryCount.of(Town.snapshot(CITY, pois)))
                .extracting(CategoryCount::label, CategoryCount::byDifficulty)
                .containsExactly(tuple("Art", List.of(1L, 0L, 1L)), tuple("food", List.of(0L, 0L, 0L)));
    }

    private static Poi withHours(String id, String hours) {
        return poi(id, ORIGIN, hours, Map.of("en", new PoiText(id, "")));
    }

    private static Topic topic(String id, List<Poi> pois) {
        return topic(id, Town.snapshot(CITY, pois), pois);
    }

    private static Topic topic(String id, CitySnapshot snapshot, List<Poi> pois) {
        return new Findings(snapshot, pois)
                .topics().stream()
                        .filter(topic -> topic.id().equals(id))
                        .findFirst()
                        .orElseThrow();
    }

    /** Given distances, and one path that runs east and west through the origin. */
    private static final class OneStreet implements Walks {
        private final List<Place> places;
        private final int[][] meters;

        OneStreet(List<Place> places, int[][] meters) {
            this.places = places;
            this.meters = meters;
        }

        @Override
        public DistanceSource source() {
            return DistanceSource.STREETS;
        }

        @Override
        public List<Place> places() {
            return places;
        }

        @Override
        public int meters(int from, int to) {
            return meters[from][to];
        }

        @Override
        public double metersToPath(Position position) {
            return position.metersTo(new Position(ORIGIN.lat(), position.lon()));
        }

        @Override
        public int[] metersFrom(Position start, int maxMeters) {
            throw new AssertionError("Findings must not search the streets");
        }

        @Override
        public int[] metersTo(Position end, int maxMeters) {
            throw new AssertionError("Findings must not search the streets");
        }

        @Override
        public int metersBetween(Position start, Position end, int maxMeters) {
            throw new AssertionError("Findings must not search the streets");
        }

        @Override
        public List<Position> path(Position start, Position end) {
            throw new AssertionError("Findings must not search the streets");
        }
    }
}
