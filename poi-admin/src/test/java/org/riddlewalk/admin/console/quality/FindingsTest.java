package org.riddlewalk.admin.console.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.riddlewalk.admin.console.quality.Town.CITY;
import static org.riddlewalk.admin.console.quality.Town.ORIGIN;
import static org.riddlewalk.admin.console.quality.Town.asking;
import static org.riddlewalk.admin.console.quality.Town.poi;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.poi.Picture;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiText;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.poi.internal.Gap;
import org.riddlewalk.domain.poi.internal.Translatable;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleKind;
import org.riddlewalk.domain.riddle.RiddleText;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.domain.translation.internal.Origins;

class FindingsTest {
    private static final int NONE = Walks.UNREACHABLE;
    private static final StreetWord SILENCE = new StreetWord(List.of(), List.of());
    private static final List<String> LANGUAGES = List.of("en", "de");

    @Test
    void aTidyTownHasNoFindings() {
        List<Poi> pois = List.of(asking(poi("a", "Mill", 0, 0)), asking(poi("b", "Well", 5, 0)));

        assertThat(new Findings(Town.snapshot(CITY, pois), pois).topics(SILENCE, List.of(), Map.of()))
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
    void aPlacesOwnFindingsAreTheCitysAndADuplicateShowsOnBothSides() {
        List<Poi> pois = List.of(poi("a", "Mill", 0, 0), poi("b", "Mill", 60, 0), withHours("c", "ask the baker"));
        Finding listed = topic("duplicates", pois).shown().get(0);

        for (String id : List.of("a", "b")) {
            List<Topic> topics =
                    Findings.at(id, Town.snapshot(CITY, pois), pois).topics(SILENCE, List.of(), Map.of());
            assertThat(topics)
                    .filteredOn(topic -> topic.count() > 0)
                    .extracting(Topic::id)
                    .containsExactly("questions", "duplicates");
            assertThat(topics)
                    .flatExtracting(Topic::shown)
                    .allMatch(finding -> finding.poiId().equals(id))
                    .extracting(Finding::key, Finding::fingerprint)
                    .contains(tuple(listed.key(), listed.fingerprint()));
        }
    }

    @Test
    void aDismissedFindingReturnsOnlyWhenWhatItIsAboutChanges() {
        Poi baker = withHours("baker", "ask the baker");
        Finding finding = topic("hours", List.of(baker)).shown().get(0);
        Map<String, Integer> dismissals = Map.of(finding.key(), finding.fingerprint());

        assertThat(Stream.of(
                        baker,
                        asking(baker).withPosition(ORIGIN.moved(9, 9)),
                        baker.withOpeningHours("ask the butcher")))
                .map(poi -> topic("hours", Town.snapshot(CITY, List.of(poi)), List.of(poi), dismissals))
                .extracting(Topic::count, Topic::dismissedCount)
                .containsExactly(tuple(0, 1), tuple(0, 1), tuple(1, 0));
    }

    @Test
    void placesWithoutAPublishedQuestionComeByFame() {
        Riddle drafted = new Riddle(
                "d",
                "art",
                Difficulty.EASY,
                RiddleKind.TEXT,
                0,
                false,
                Map.of("en", Town.QUESTION),
                false,
                "start_date=1900");
        List<Poi> pois = List.of(
                poi("hidden", "A", 0, 0).withProminence(Prominence.HIDDEN),
                asking(poi("done", "B", 0, 0)),
                poi("drafted & waiting", "C", 0, 0).withRiddles(List.of(drafted)),
                poi("famous", "D", 0, 0).withProminence(Prominence.MAIN));

        assertThat(topic("questions", pois).shown())
                .extracting(Finding::name, Finding::page)
                .containsExactly(tuple("D", ""), tuple("C", "review?id=drafted+%26+waiting"), tuple("A", ""));
    }

    @Test
    void aNameNeedsNoTranslating() {
        List<Poi> pois = List.of(
                poi("named", ORIGIN, "", Map.of("en", new PoiText("Mill", ""))),
                poi("described", ORIGIN, "", Map.of("en", new PoiText("Well", "Deep."))));
        List<Gap> gaps = pois.stream()
                .flatMap(poi -> new Translatable(poi, Origins.NONE).gaps(LANGUAGES).stream())
                .toList();

        assertThat(new Writing(pois, LANGUAGES).untranslated(gaps))
                .extracting(Finding::detail, Finding::page)
                .containsExactly(tuple("German: 1 text missing", "translate?from=en&to=de&id=described"));
    }

    @Test
    void languagesMustAgreeOnTheRightChoice() {
        List<Poi> pois = List.of(choosing("agreeing", "Eisen"), choosing("disagreeing", "Holz"));

        assertThat(new Writing(pois, LANGUAGES).disagreeing())
                .extracting(Finding::poiId)
                .containsExactly("disagreeing");
    }

    @Test
    void aPictureNeedsACreditAndATextAlternative() {
        String url = "https://example.org/a.jpg";
        List<Poi> pois = List.of(
                poi("a", "A", 0, 0).withPicture(new Picture(url, "Archive", Map.of("en", "A mill"))),
                poi("b", "B", 0, 0)
                        .withPicture(new Picture(url, ""))
                        .withPictureOf("b-1", new Picture(url, "Archive")));

        assertThat(topic("pictures", pois).shown())
                .extracting(Finding::detail)
                .containsExactly(
                        "Its picture has no credit and no text alternative",
                        "The picture of riddle 1 has no text alternative");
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
                .extracting(Finding::poiId, Finding::detail)
                .containsExactly(tuple("c", "80 m from the nearest path"));
        assertThat(topic("unused", snapshot, pois).shown())
                .extracting(Finding::poiId, finding -> finding.detail().contains("riddle"))
                .containsExactly(tuple("new", false), tuple("bare", true));
    }

    @Test
    void countsLeaveOutDraftsAndKeepBareCheckInsApart() {
        List<Poi> pois = List.of(
                asking(poi("a", "A", 0, 0)),
                poi("b", "B", 0, 0).withRiddles(List.of(Riddle.checkIn("b-1", "art", Difficulty.HARD))),
                poi("draft", "C", 0, 0).withPublished(false));

        assertThat(CategoryCount.of(Town.snapshot(CITY, pois)))
                .extracting(CategoryCount::label, CategoryCount::byDifficulty, CategoryCount::withoutQuestion)
                .containsExactly(tuple("Art", List.of(1L, 0L, 0L), 1L), tuple("food", List.of(0L, 0L, 0L), 0L));
    }

    private static Poi choosing(String id, String rightInGerman) {
        Map<String, RiddleText> texts = Map.of(
                "en", new RiddleText("Of what?", List.of("Iron", "Wood"), List.of("Iron"), List.of(), ""),
                "de", new RiddleText("Woraus?", List.of("Eisen", "Holz"), List.of(rightInGerman), List.of(), ""));
        return poi(id, id, 0, 0)
                .withRiddles(List.of(new Riddle(id + "-1", "art", Difficulty.EASY, RiddleKind.CHOICE, 0, true, texts)));
    }

    private static Poi withHours(String id, String hours) {
        return poi(id, ORIGIN, hours, Map.of("en", new PoiText(id, "")));
    }

    private static Topic topic(String id, List<Poi> pois) {
        return topic(id, Town.snapshot(CITY, pois), pois);
    }

    private static Topic topic(String id, CitySnapshot snapshot, List<Poi> pois) {
        return topic(id, snapshot, pois, Map.of());
    }

    private static Topic topic(String id, CitySnapshot snapshot, List<Poi> pois, Map<String, Integer> dismissals) {
        return new Findings(snapshot, pois)
                .topics(SILENCE, List.of(), dismissals).stream()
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
