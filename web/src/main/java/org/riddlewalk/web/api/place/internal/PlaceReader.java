package org.riddlewalk.web.api.place.internal;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.admin.exchange.mapping.internal.CheckedOn;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.hours.OpeningHours;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.poi.Attribute;
import org.riddlewalk.domain.poi.Picture;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiText;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.web.api.json.Fields;

/** Lays a body over a place. What the body leaves out stays as it is stored. */
final class PlaceReader {
    private PlaceReader() {}

    /** {@code categories} are the ids of the city's, of which there is at least one. */
    static Poi read(Fields fields, String id, Optional<Poi> stored, List<String> categories) {
        checkId(fields, id);
        Map<String, PoiText> texts = texts(fields, stored.map(Poi::texts).orElse(Map.of()));
        Poi base = stored.orElseGet(() -> draft(fields, id, texts, categories.get(0)));
        return base.withTexts(texts)
                .withPosition(fields.position("position").orElse(base.position()))
                .withEntrance(entrance(fields, base))
                .withRadiusMeters(fields.whole("radiusMeters", Poi.MIN_RADIUS_METERS, Poi.MAX_RADIUS_METERS)
                        .map(Long::intValue)
                        .orElse(base.radiusMeters()))
                .withProminence(fields.choice("prominence", Prominence.class).orElse(base.prominence()))
                .withPublished(fields.flag("published").orElse(base.published()))
                .withAttributes(
                        fields.texts("attributes").isPresent()
                                ? fields.choices("attributes", Attribute.class)
                                : base.attributes())
                .withOpeningHours(openingHours(fields, base.openingHours()))
                .withPicture(picture(fields, base.picture()))
                .withRiddles(RiddleReader.read(fields, stored.map(Poi::riddles).orElse(List.of()), categories)
                        .orElse(base.riddles()))
                .withRiddlePictures(riddlePictures(fields, base))
                .withCheckedOn(checkedOn(fields, base));
    }

    private static void checkId(Fields fields, String id) {
        fields.text("id").filter(given -> !given.equals(id)).ifPresent(given -> {
            throw new InvalidInputException(
                    "id",
                    "id is %s, but the address names %s; leave id out, or send the place to its own address."
                            .formatted(Checks.quote(given), Checks.quote(id)));
        });
    }

    /** It has a check-in, as from the console or a file, since tours pass over a place without a riddle. */
    private static Poi draft(Fields fields, String id, Map<String, PoiText> texts, String category) {
        Position position = fields.position("position").orElseThrow(() -> fields.missing("position"));
        if (!Checks.required("id", id, 100).equals(id.strip())) {
            throw new InvalidInputException("id", "id begins or ends with a space; take it out of the address.");
        }
        List<Riddle> checkIn = List.of(Riddle.checkIn(id + "-1", category, Difficulty.EASY));
        return new Poi(id, position, null, Prominence.STANDARD, false, "", Set.of(), Picture.NONE, texts, checkIn);
    }

    private static Map<String, PoiText> texts(Fields fields, Map<String, PoiText> stored) {
        Map<String, PoiText> texts = new HashMap<>(stored);
        Edits.texts(fields, PoiText.class).forEach((language, given) -> {
            PoiText before = stored.getOrDefault(language, PoiText.EMPTY);
            String name = Edits.text(given, "name", before.name());
            String description = Edits.text(given, "description", before.description());
            texts.put(language, Edits.checked(given, () -> new PoiText(name, description)));
        });
        if (texts.values().stream().allMatch(text -> text.name().isBlank())) {
            throw new InvalidInputException(
                    "texts",
                    "texts has no name; give one in some language, as in {\"en\": {\"name\": \"Town hall\"}}.");
        }
        return texts;
    }

    /** A null counts as left out, so it takes an empty object to remove the entrance. */
    private static @Nullable Position entrance(Fields fields, Poi base) {
        boolean removed = fields.object("entrance", Fields.POSITION)
                .filter(given -> given.given().isEmpty())
                .isPresent();
        return removed ? null : fields.position("entrance").orElse(base.entrance());
    }

    private static Picture picture(Fields fields, Picture stored) {
        return fields.object("picture", Fields.namesOf(Picture.class))
                .map(given -> {
                    String url = Edits.text(given, "url", stored.url());
                    String credit = Edits.text(given, "credit", stored.credit());
                    Map<String, String> alt = new HashMap<>(stored.alt());
                    given.byLanguage("alt")
                            .ifPresent(texts -> texts.given()
                                    .forEach(language -> alt.put(
                                            language, Edits.text(texts, language, alt.getOrDefault(language, "")))));
                    return Edits.checked(given, () -> new Picture(url, credit, alt));
                })
                .orElse(stored);
    }

    private static Map<String, Picture> riddlePictures(Fields fields, Poi base) {
        Map<String, Picture> pictures = new HashMap<>(base.riddlePictures());
        for (Fields riddle : fields.objects("riddles", Fields.namesOf(PlaceJson.RiddleJson.class))
                .orElse(List.of())) {
            riddle.text("id").ifPresent(id -> pictures.put(id, picture(riddle, base.pictureOf(id))));
        }
        return pictures;
    }

    private static @Nullable LocalDate checkedOn(Fields fields, Poi base) {
        String day = Edits.text(fields, "checkedOn", Objects.toString(base.checkedOn(), ""));
        return Edits.checked(fields, () -> CheckedOn.read(day, null));
    }

    /** Unreadable hours that came with an import must not stand in the way of other edits. */
    private static String openingHours(Fields fields, String stored) {
        String hours = Edits.text(fields, "openingHours", stored);
        if (!hours.equals(stored)) {
            OpeningHours.of(Checks.text("openingHours", hours, 500)).fault().ifPresent(fault -> {
                throw new InvalidInputException("openingHours", "openingHours: " + fault);
            });
        }
        return hours;
    }
}
