package org.riddlewalk.admin.exchange.plan;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.riddlewalk.admin.exchange.mapping.Cells;
import org.riddlewalk.admin.exchange.mapping.Coordinates;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.admin.exchange.mapping.Target;
import org.riddlewalk.admin.exchange.mapping.Vocabulary;
import org.riddlewalk.admin.exchange.mapping.internal.CheckedOn;
import org.riddlewalk.admin.exchange.mapping.internal.Radius;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.poi.Attribute;
import org.riddlewalk.domain.poi.Picture;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiText;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleKind;
import org.riddlewalk.domain.riddle.RiddleText;
import org.riddlewalk.domain.riddle.Solvability;
import org.riddlewalk.domain.riddle.internal.RightChoices;

/**
 * Lays a row's cells over a POI or a riddle. An absent column changes nothing. An empty cell clears a value that may
 * be empty, and keeps one that may not.
 */
final class Overlay {
    private Overlay() {}

    /** The POI that a row with no stored match is laid over. */
    static Poi newPoi(String id, Position position, Cells cells) {
        return new Poi(
                id,
                position,
                null,
                Prominence.STANDARD,
                false,
                "",
                Set.of(),
                Picture.NONE,
                poiTexts(Map.of(), cells),
                List.of());
    }

    static Poi poi(Poi base, Cells cells) {
        boolean hasEntrance = cells.has(Field.ENTRANCE_LAT) || cells.has(Field.ENTRANCE_LON);
        return base.withPosition(Coordinates.position(cells).orElse(base.position()))
                .withEntrance(hasEntrance ? Coordinates.entrance(cells).orElse(null) : base.entrance())
                .withRadiusMeters(
                        cells.has(Field.RADIUS_METERS)
                                ? Radius.read(cells.text(Field.RADIUS_METERS))
                                : base.radiusMeters())
                .withProminence(
                        Vocabulary.PROMINENCE.read(cells, Field.PROMINENCE).orElse(base.prominence()))
                .withPublished(Vocabulary.PUBLISHED.read(cells, Field.STATUS).orElse(base.published()))
                .withOpeningHours(cells.textOr(Target.of(Field.OPENING_HOURS), base.openingHours()))
                .withAttributes(cells.has(Field.ATTRIBUTES) ? attributes(cells) : base.attributes())
                .withPicture(picture(base.picture(), cells, Field.PICTURE_URL, Field.PICTURE_CREDIT, Field.PICTURE_ALT))
                .withCheckedOn(
                        cells.has(Field.CHECKED_ON)
                                ? CheckedOn.read(cells.text(Field.CHECKED_ON), base.checkedOn())
                                : base.checkedOn())
                .withTexts(poiTexts(base.texts(), cells));
    }

    static Riddle riddle(Riddle base, Cells cells, String category) {
        Map<String, RiddleText> texts = new HashMap<>(base.texts());
        for (String language : cells.languages()) {
            RiddleText old = texts.getOrDefault(language, RiddleText.EMPTY);
            texts.put(
                    language,
                    new RiddleText(
                            cells.textOr(new Target(Field.QUESTION, language), old.question()),
                            cells.listOr(new Target(Field.CHOICES, language), old.choices()),
                            cells.listOr(new Target(Field.ANSWERS, language), old.answers()),
                            cells.listOr(new Target(Field.HINTS, language), old.hints()),
                            cells.textOr(new Target(Field.EXPLANATION, language), old.explanation())));
        }
        Riddle riddle = new Riddle(
                base.id(),
                category,
                Vocabulary.DIFFICULTY.read(cells, Field.DIFFICULTY).orElse(base.difficulty()),
                kind(base, cells, texts.values()),
                cells.has(Field.TOLERANCE) ? tolerance(cells) : base.tolerance(),
                Vocabulary.PUBLISHED.read(cells, Field.RIDDLE_STATUS).orElse(base.published()),
                texts,
                cells.has(Field.EXACT)
                        ? Vocabulary.EXACT.read(cells, Field.EXACT).orElse(false)
                        : base.exact(),
                cells.textOr(Target.of(Field.RIDDLE_SOURCE), base.source()));
        // A draft may be unfinished.
        if (riddle.published()) {
            Solvability.check(riddle);
            checkRightChoices(base, riddle);
        }
        return riddle;
    }

    /** A file may bring new choices in another order in each language, which gets a warning. */
    private static void checkRightChoices(Riddle base, Riddle riddle) {
        if (base.kind() == RiddleKind.CHOICE) {
            RightChoices.check(base, riddle);
        } else {
            RightChoices.checkCertain(base, riddle);
        }
    }

    static Picture riddlePicture(Picture base, Cells cells) {
        return picture(base, cells, Field.RIDDLE_PICTURE_URL, Field.RIDDLE_PICTURE_CREDIT, Field.RIDDLE_PICTURE_ALT);
    }

    private static Picture picture(Picture base, Cells cells, Field url, Field credit, Field alt) {
        Map<String, String> texts = new HashMap<>(base.alt());
        for (String language : cells.languages()) {
            texts.put(language, cells.textOr(new Target(alt, language), texts.getOrDefault(language, "")));
        }
        return new Picture(
                cells.textOr(Target.of(url), base.url()), cells.textOr(Target.of(credit), base.credit()), texts);
    }

    /** Our exports write 1.125 as it is, but never a final zero. */
    private static double tolerance(Cells cells) {
        if (cells.text(Field.TOLERANCE).endsWith("0")) {
            Cells.checkUnambiguous(Field.TOLERANCE, cells.text(Field.TOLERANCE));
        }
        return cells.number(Field.TOLERANCE).orElse(0);
    }

    private static RiddleKind kind(Riddle base, Cells cells, Collection<RiddleText> texts) {
        Optional<RiddleKind> stated = Vocabulary.KIND.read(cells, Field.KIND);
        List<String> answers =
                texts.stream().flatMap(text -> text.answers().stream()).toList();
        boolean draft = !Vocabulary.PUBLISHED.read(cells, Field.RIDDLE_STATUS).orElse(base.published());
        if (!(draft && stated.isPresent())
                && answers.isEmpty()
                && texts.stream().allMatch(text -> text.question().isEmpty())) {
            return RiddleKind.CHECK_IN;
        }
        if (stated.isPresent()) {
            return stated.get();
        }
        boolean wasAsked = !base.text(List.of()).question().isEmpty();
        if (wasAsked
                && (base.kind() != RiddleKind.CHECK_IN
                        || cells.translations(Field.ANSWERS).isEmpty())) {
            return base.kind();
        }
        if (texts.stream().anyMatch(text -> !text.choices().isEmpty())) {
            return RiddleKind.CHOICE;
        }
        return answers.stream().allMatch(Solvability::isNumber) ? RiddleKind.NUMBER : RiddleKind.TEXT;
    }

    private static Map<String, PoiText> poiTexts(Map<String, PoiText> stored, Cells cells) {
        Map<String, PoiText> texts = new HashMap<>(stored);
        boolean named = !cells.translations(Field.NAME).isEmpty();
        for (String language : cells.languages()) {
            PoiText old = texts.getOrDefault(language, PoiText.EMPTY);
            texts.put(
                    language,
                    new PoiText(
                            named ? cells.textOr(new Target(Field.NAME, language), old.name()) : old.name(),
                            cells.descriptionOr(language, old.description())));
        }
        return texts;
    }

    private static Set<Attribute> attributes(Cells cells) {
        return Arrays.stream(cells.text(Field.ATTRIBUTES).split("[|,;]", -1))
                .filter(word -> !word.isBlank())
                .map(word -> Vocabulary.ATTRIBUTE.parse(Field.ATTRIBUTES, word.strip()))
                .collect(Collectors.toSet());
    }
}
