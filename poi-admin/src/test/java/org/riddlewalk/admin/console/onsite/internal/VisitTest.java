package org.riddlewalk.admin.console.onsite.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.poi.Picture;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiText;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleKind;
import org.riddlewalk.domain.riddle.RiddleText;

class VisitTest {
    private static final City CITY =
            City.named("town", "Town", ZoneId.of("Asia/Tokyo")).withLanguages(List.of("en", "de"));
    private static final Instant NOW = Instant.parse("2026-06-10T00:00:00Z");
    private static final Poi GATE = new Poi(
            "gate",
            new Position(35, 139),
            null,
            Prominence.MAIN,
            true,
            "24/7",
            Set.of(),
            new Picture("https://example.org/a.jpg", "Archive", Map.of("de", "Ein Tor")),
            Map.of("en", new PoiText("Gate", "Old"), "de", new PoiText("Tor", "")),
            List.of(Riddle.checkIn("gate-1", "art", Difficulty.EASY), draft(false, "Oak", "Eiche")));

    @Test
    void changesToDifferentPartsBothHold() {
        Poi theirs = GATE.withOpeningHours("").withPublished(false);

        assertThat(merged(visit(GATE, named(GATE, "Arch")), theirs)).isEqualTo(named(theirs, "Arch"));
    }

    @Test
    void changesToOnePartWaitForTheEditorsChoice() {
        Poi theirs = named(GATE, "Door");
        SitePlace mine = seen(named(GATE, "Arch").withPublished(false));

        assertThat(new Visit(seen(GATE), List.of(), mine, null, false, null)
                        .into(theirs, CITY, NOW)
                        .clashes())
                .containsExactly(new Visit.Clash("Name", "Door", "Arch"));
        assertThat(merged(new Visit(seen(GATE), List.of(), mine, null, true, null), theirs))
                .isEqualTo(theirs.withPublished(false));
        Visit overruling = new Visit(seen(GATE), List.of(), mine, seen(theirs), false, null);
        assertThat(merged(overruling, theirs)).isEqualTo(named(GATE, "Arch").withPublished(false));
        assertThat(overruling.into(named(GATE, "Portal"), CITY, NOW).clashes()).hasSize(1);
    }

    @Test
    void aRepeatedNewPlaceLeavesWhatOthersMadeOfIt() {
        Visit visit = new Visit(null, List.of(seen(GATE)), seen(GATE), null, false, null);
        Poi renamed = named(visit.asNewPlace(CITY, NOW), "Door");

        assertThat(merged(visit, renamed)).isEqualTo(renamed);
    }

    @Test
    void anEditorDoesNotClashWithTheirOwnUnconfirmedVersion() {
        Poi arrived = named(GATE, "Arch");
        for (Poi later : List.of(named(GATE, "Old arch"), GATE)) {
            assertThat(merged(new Visit(seen(GATE), List.of(seen(arrived)), seen(later), null, false, null), arrived))
                    .isEqualTo(later);
        }
    }

    @Test
    void aCorrectedDraftIsAcceptedInAllLanguagesAndReplacesTheCheckIn() {
        Poi mine = GATE.withRiddles(List.of(GATE.riddles().get(0), draft(true, "Iron", "Eiche")));

        assertThat(merged(visit(GATE, mine), GATE).riddles()).containsExactly(draft(true, "Iron", "Eisen"));
    }

    @Test
    void aRiddleThatNobodyCanSolveIsRefused() {
        Poi mine = GATE.withRiddles(List.of(draft(true, "Glass", "Eiche")));

        assertThatThrownBy(() -> visit(GATE, mine).into(GATE, CITY, NOW)).hasMessageContaining("not among the choices");
    }

    @Test
    void aNewPhotoDropsTheOldOnesTexts() {
        Picture photo = new Picture("https://example.org/b.jpg", "Us", Map.of("en", "Bars"));

        assertThat(merged(visit(GATE, GATE.withPicture(photo)), GATE).picture()).isEqualTo(photo);
    }

    @Test
    void theCheckIsDatedByTheVisitInTheCitysTime() {
        assertThat(checked("2026-06-01T16:00:00Z", GATE)).isEqualTo("2026-06-02");
        assertThat(checked("2030-01-01T00:00:00Z", GATE)).isEqualTo("2026-06-10");
        assertThat(checked("2026-06-01T16:00:00Z", GATE.withCheckedOn(LocalDate.of(2026, 6, 5))))
                .isEqualTo("2026-06-05");
    }

    private static LocalDate checked(String at, Poi stored) {
        long millis = Instant.parse(at).toEpochMilli();
        return merged(new Visit(seen(GATE), List.of(), seen(GATE), null, false, millis), stored)
                .checkedOn();
    }

    private static Poi merged(Visit visit, Poi stored) {
        Visit.Merged merged = visit.into(stored, CITY, NOW);
        assertThat(merged.clashes()).isEmpty();
        return merged.place();
    }

    private static Visit visit(Poi base, Poi mine) {
        return new Visit(seen(base), List.of(seen(mine)), seen(mine), null, false, null);
    }

    private static SitePlace seen(Poi poi) {
        return SitePlace.of(poi, CITY.languages());
    }

    private static Poi named(Poi poi, String name) {
        return poi.withTexts(Map.of("en", new PoiText(name, "Old"), "de", new PoiText("Tor", "")));
    }

    private static Riddle draft(boolean published, String english, String german) {
        Map<String, RiddleText> texts = Map.of(
                "en", new RiddleText("Made of?", List.of("Oak", "Iron"), List.of(english), List.of(), ""),
                "de", new RiddleText("Woraus?", List.of("Eiche", "Eisen"), List.of(german), List.of(), ""));
        return new Riddle(
                "made", "art", Difficulty.EASY, RiddleKind.CHOICE, 0, published, texts, false, "material=oak");
    }
}
