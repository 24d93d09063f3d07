package org.riddlewalk.web.api.place.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.poi.Attribute;
import org.riddlewalk.domain.poi.Picture;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiText;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleKind;
import org.riddlewalk.domain.riddle.RiddleText;
import org.riddlewalk.web.api.json.Fields;
import org.riddlewalk.web.api.json.Json;

class PlaceReaderTest {
    private static final Riddle ROOF = new Riddle(
            "roof",
            "art",
            Difficulty.HARD,
            RiddleKind.CHOICE,
            0,
            false,
            Map.of(
                    "en", new RiddleText("Which?", List.of("Bear", "Eagle"), List.of("Eagle"), List.of("Up "), "So."),
                    "de", new RiddleText("Was?", List.of("Bär", "Adler"), List.of("Adler"), List.of(), "")));

    /** Neither this riddle nor the place's hours would be taken if they were new. */
    private static final Riddle UNSOLVABLE =
            new Riddle("door", "art", Difficulty.EASY, RiddleKind.TEXT, 2, true, Map.of(), true, "");

    private static final Poi STORED = new Poi(
            "node/1",
            new Position(48.123456789, 16.3),
            new Position(48.1, 16.31),
            Prominence.MAIN,
            true,
            "when it suits us",
            Set.of(Attribute.INDOOR),
            new Picture("https://example.org/a.jpg", "Us"),
            Map.of("en", new PoiText(" Cathedral", "Tall\r\n"), "de", new PoiText("Dom", "")),
            List.of(ROOF, UNSOLVABLE),
            25,
            Map.of("roof", new Picture("https://example.org/b.jpg", "", Map.of("en", "Tiles"))),
            LocalDate.of(2026, 3, 4));

    @Test
    void theJsonHasEveryFieldOfAPlaceAndOfARiddle() {
        assertThat(Fields.namesOf(Poi.class))
                .filteredOn(name -> !name.equals("riddlePictures"))
                .isSubsetOf(Fields.namesOf(PlaceJson.class));
        assertThat(Fields.namesOf(PlaceJson.RiddleJson.class)).containsAll(Fields.namesOf(Riddle.class));
    }

    @Test
    void whatIsSentBackOrLeftOutChangesNothing() throws IOException {
        assertThat(read(Json.MAPPER.writeValueAsString(PlaceJson.of(STORED)), STORED))
                .isEqualTo(STORED);
        assertThat(changed("{}")).isEqualTo(STORED);
        assertThat(
                        changed(
                                "{'entrance': null, 'picture': {}, 'texts': {'en': {}}, 'riddles': [{'id': 'roof'}, {'id': 'door'}]}"))
                .isEqualTo(STORED);
    }

    @Test
    void aPlaceCanBeCopiedWhole() throws IOException {
        Riddle height = new Riddle(
                "height",
                "art",
                Difficulty.HARD,
                RiddleKind.NUMBER,
                0.5,
                false,
                Map.of("en", new RiddleText("How high?", List.of(), List.of("136"), List.of("Very"), "So.")));
        Poi original = STORED.withOpeningHours("Mo-Fr 09:00-17:00")
                .withTexts(Map.of("en", new PoiText("Cathedral", "Tall")))
                .withRiddles(List.of(height));
        assertThat(read(Json.MAPPER.writeValueAsString(PlaceJson.of(original)), null))
                .isEqualTo(original);
    }

    @Test
    void emptyValuesRemove() throws IOException {
        assertThat(changed("""
                {'entrance': {}, 'attributes': [], 'openingHours': '', 'picture': {'url': '', 'credit': ''},
                 'texts': {'en': {'name': '', 'description': ''}}, 'riddles': [{'id': 'door'}]}"""))
                .isEqualTo(STORED.withEntrance(null)
                        .withAttributes(Set.of())
                        .withOpeningHours("")
                        .withPicture(Picture.NONE)
                        .withTexts(Map.of("de", new PoiText("Dom", "")))
                        .withRiddles(List.of(UNSOLVABLE)));
    }

    @Test
    void aRiddleOfAnotherKindLosesItsChoicesInEveryLanguage() throws IOException {
        Riddle riddle = changed("{'riddles': [{'id': 'roof', 'kind': 'text'}]}")
                .riddles()
                .get(0);
        assertThat(riddle.texts().values())
                .hasSize(2)
                .allMatch(text -> text.choices().isEmpty() && text.answers().size() == 1);
    }

    @Test
    void aNewPlaceIsADraftWithACheckIn() throws IOException {
        Poi place = read("{\"position\": {\"lat\": 1, \"lon\": 2}, \"texts\": {\"en\": {\"name\": \" Well \"}}}", null);
        assertThat(place.published()).isFalse();
        assertThat(place.name(List.of())).isEqualTo("Well");
        assertThat(place.riddles()).containsExactly(Riddle.checkIn("node/1-1", "art", Difficulty.EASY));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'id': 'other'} | id | leave id out
            {'position': {'lat': 139.7, 'lon': 35.6}} | position | swapped
            {'entrance': {'lat': 1}} | entrance.lon | required
            {'openingHours': 'now and then'} | openingHours | openingHours:
            {'picture': {'url': 'a.jpg'}} | picture.url | picture.url is
            {'texts': {'EN': {'name': 'A'}}} | texts | ISO 639
            {'texts': {'en': 'A'}} | texts.en | name, description
            {'texts': {'en': {'name': ''}, 'de': {'name': ' '}}} | texts | no name
            {'riddles': [{'id': 'roof'}, {'id': 'roof'}]} | riddles[1].id | its own
            {'riddles': [{'id': '', 'kind': 'text', 'category': 'art'}]} | riddles[0].id | riddles[0].id is empty
            {'riddles': [{'id': 'new', 'category': 'art'}]} | riddles[0].kind | required
            {'riddles': [{'id': 'new', 'kind': 'text', 'category': 'art'}]} | riddles[0].texts | no question
            {'riddles': [{'id': 'roof', 'category': 'food'}]} | riddles[0].category | choose from: art
            {'radiusMeters': 0} | radiusMeters | from 5 to 500
            {'riddles': [{'id': 'roof', 'exact': true}]} | riddles[0].exact | change the kind
            {'riddles': [{'id': 'roof', 'tolerance': 1}]} | riddles[0].tolerance | change the kind
            {'riddles': [{'id': 'roof', 'texts': {'de': {'answers': ['Hund']}}}]} | riddles[0].texts | among the choices
            {'riddles': [{'id': 'roof', 'published': true, 'texts': {'de': {'answers': ['Bär']}}}]} | riddles[0].texts | same order
            {'riddles': [{'id': 'roof', 'texts': {'de': {'hints': [' ']}}}]} | riddles[0].texts.de.hints | fill it in
            """)
    void aRefusalNamesTheFieldAndTheCure(String body, String field, String cure) {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> changed(body))
                .withMessageContaining(cure)
                .extracting(InvalidInputException::field)
                .isEqualTo(field);
    }

    private static Poi changed(String singleQuoted) throws IOException {
        return read(singleQuoted.replace('\'', '"'), STORED);
    }

    private static Poi read(String body, @Nullable Poi stored) throws IOException {
        Fields fields = Fields.read(new ByteArrayInputStream(body.getBytes(UTF_8)), Fields.namesOf(PlaceJson.class));
        return PlaceReader.read(fields, STORED.id(), Optional.ofNullable(stored), List.of("art"));
    }
}
