package org.riddlewalk.domain.poi.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.poi.Picture;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiText;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.poi.internal.Translatable.Row;
import org.riddlewalk.domain.poi.internal.Translatable.State;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleKind;
import org.riddlewalk.domain.riddle.RiddleText;
import org.riddlewalk.domain.translation.internal.Origins;
import org.riddlewalk.domain.translation.internal.Passage.Part;

class TranslationTest {
    private static final List<String> LANGUAGES = List.of("en", "de");
    private static final RiddleText ENGLISH = new RiddleText(
            "Which colour?", List.of("red", "blue"), List.of("blue"), List.of("Look up.", "The sky."), "It was cheap.");

    private Translatable place = new Translatable(described("A mill.", "Eine Mühle."), Origins.NONE);

    @Test
    void missesEverythingButTheNameAndWhatAwaitsReview() {
        Riddle drafted = new Riddle(
                "d", "art", Difficulty.EASY, RiddleKind.CHOICE, 0, false, Map.of("en", ENGLISH), false, "colour=blue");
        RiddleText german = new RiddleText("Farbe?", List.of("rot", "blau"), List.of("blau"), List.of("Oben."), "");
        save(described("A mill.", "")
                .withPicture(new Picture("https://example.org/a.jpg", "", Map.of("en", "A wheel")))
                .withRiddles(List.of(riddle(RiddleKind.CHOICE, Map.of("en", ENGLISH, "de", german)), drafted)));

        assertThat(place.rows("en", "de"))
                .filteredOn(row -> row.state() == State.MISSING)
                .extracting(Row::part)
                .containsExactly(Part.DESCRIPTION, Part.PICTURE_ALT, Part.HINTS, Part.EXPLANATION);
        assertThat(place.gaps(LANGUAGES)).containsExactly(new Gap("mill", "en", "de", 4, 0));
    }

    @Test
    void aChangedSourceOutdatesUntilItIsTranslatedAndAgainIfThatIsUndone() {
        save(described("A water mill.", "Eine Mühle."));
        save(described("An old water mill.", "Eine Mühle."));
        assertThat(row(Part.DESCRIPTION).formerSource()).containsExactly("A mill.");
        assertThat(place.gaps(LANGUAGES)).containsExactly(new Gap("mill", "en", "de", 0, 1));

        save(described("An old water mill.", "Eine alte Wassermühle."));
        assertThat(place.gaps(LANGUAGES)).isEmpty();
        assertThat(place.rows("de", "en")).extracting(Row::state).containsOnly(State.DONE);

        save(described("An old water mill.", "Eine Mühle."));
        assertThat(row(Part.DESCRIPTION).state()).isEqualTo(State.OUTDATED);
        save(described("A mill.", "Eine Mühle."));
        assertThat(place.gaps(LANGUAGES)).isEmpty();
    }

    @Test
    void spacesAndAChangeToBothOutdateNothingAndAMendedTypoHidesNothing() {
        save(described("A \r\nmill. ", "Eine Mühle."));
        assertThat(place.gaps(LANGUAGES)).isEmpty();
        save(described("A gate.", "Ein Tohr."));
        save(described("A gate.", "Ein Tor."));
        assertThat(place.gaps(LANGUAGES)).isEmpty();
        save(described("A tower.", "Ein Tor."));
        assertThat(row(Part.DESCRIPTION).formerSource()).containsExactly("A gate.");
    }

    @Test
    void theRightChoiceFollowsByPosition() {
        save(place.poi().withRiddles(List.of(riddle(RiddleKind.CHOICE, Map.of("en", ENGLISH)))));
        Translation.Edit question = edit(Part.QUESTION, "Farbe?");

        assertThat(german(apply("r", question, edit(Part.CHOICES, "rot", " blau "))))
                .isEqualTo(new RiddleText("Farbe?", List.of("rot", "blau"), List.of("blau"), List.of(), ""));
        assertThat(apply("r", question).refusals()).extracting("part").containsExactly(Part.CHOICES);
        assertThat(apply("r", question, edit(Part.CHOICES, "", "blau"), edit(Part.HINTS, "", "Himmel."))
                        .refusals())
                .extracting("part")
                .containsExactly(Part.CHOICES, Part.HINTS);
        assertThat(apply("r", edit(Part.CHOICES, "Blau", "blau")).refusals()).hasSize(1);
    }

    @Test
    void choicesStoredInAnotherOrderKeepTheirRightOne() {
        RiddleText stored = new RiddleText("Farbe?", List.of("blau", "rot"), List.of("blau"), List.of(), "");
        save(place.poi().withRiddles(List.of(riddle(RiddleKind.CHOICE, Map.of("en", ENGLISH, "de", stored)))));

        assertThat(row(Part.CHOICES).target()).containsExactly("rot", "blau");
        assertThat(german(apply("r", edit(Part.CHOICES, "rot", "blau")))).isEqualTo(stored);
        assertThat(german(apply("r", edit(Part.HINTS, "Oben."))).choices()).isEqualTo(stored.choices());
        assertThat(german(apply("r", edit(Part.CHOICES, "Rot", "Blau"))).answers())
                .containsExactly("Blau");
    }

    @Test
    void aNumberCarriesOver() {
        RiddleText text = new RiddleText("When?", List.of(), List.of("1683"), List.of(), "");
        save(place.poi().withRiddles(List.of(riddle(RiddleKind.NUMBER, Map.of("en", text)))));
        assertThat(german(apply("r", edit(Part.QUESTION, "Wann?"))).answers()).containsExactly("1683");
    }

    @Test
    void anotherEditorsChangeIsKeptAndASaveSentTwiceIsNoClash() {
        Translation.Edit mine = edit(Part.DESCRIPTION, "Meine Mühle.");
        save(described("A mill.", "Ihre Mühle."));
        assertThat(apply("", mine).refusals()).extracting("clash").containsExactly(true);
        save(described("A gate.", "Eine Mühle."));
        assertThat(apply("", mine).refusals()).extracting("clash").containsExactly(true);
        save(described("A mill.", "Meine Mühle."));
        assertThat(apply("", mine)).isEqualTo(new Translation.Outcome(place.poi(), List.of()));
    }

    private void save(Poi poi) {
        Origins origins = place.origins().after(place.poi().passages(), poi.passages(), LANGUAGES);
        place = new Translatable(poi, Origins.read(origins.json()));
    }

    private Row row(Part part) {
        return place.rows("en", "de").stream()
                .filter(row -> row.part() == part)
                .findFirst()
                .orElseThrow();
    }

    private Translation.Edit edit(Part part, String... typed) {
        return new Translation.Edit(part, row(part).source(), row(part).target(), List.of(typed));
    }

    private Translation.Outcome apply(String riddleId, Translation.Edit... edits) {
        return new Translation("mill", riddleId, "en", "de", List.of(edits)).appliedTo(place);
    }

    private static RiddleText german(Translation.Outcome outcome) {
        assertThat(outcome.refusals()).isEmpty();
        return outcome.poi().riddles().get(0).texts().get("de");
    }

    private static Riddle riddle(RiddleKind kind, Map<String, RiddleText> texts) {
        return new Riddle("r", "art", Difficulty.EASY, kind, 0, true, texts);
    }

    private static Poi described(String english, String german) {
        return new Poi(
                "mill",
                new Position(50, 10),
                null,
                Prominence.STANDARD,
                true,
                "",
                Set.of(),
                Picture.NONE,
                Map.of("en", new PoiText("Mill", english), "de", new PoiText("", german)),
                List.of());
    }
}
