package org.riddlewalk.admin.exchange.plan;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.poi.Picture;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiText;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleText;
import org.riddlewalk.domain.riddle.Solvability;
import org.riddlewalk.domain.riddle.internal.RightChoices;

/**
 * Brings a list's changes to one stored POI without undoing an editor's. Each value is compared three ways: as the list
 * had it before, as it is stored, and as the list has it now.
 */
final class EditorsWork {
    private final boolean listedBefore;
    private final BiConsumer<String, String> clashes;

    /** {@code clashes} gets our name for the column, and a message. */
    EditorsWork(boolean listedBefore, BiConsumer<String, String> clashes) {
        this.listedBefore = listedBefore;
        this.clashes = clashes;
    }

    /** What the list's rows are laid over: the POI as it was listed, with the riddles that were written since. */
    static Poi base(Poi listed, Poi stored) {
        Map<String, Riddle> riddles = byId(listed);
        stored.riddles().forEach(riddle -> riddles.putIfAbsent(riddle.id(), riddle));
        return listed.withRiddles(riddles.size() > Poi.MAX_RIDDLES ? stored.riddles() : List.copyOf(riddles.values()));
    }

    Poi merged(Poi before, Poi stored, Poi now) {
        Versions<Poi> poi = new Versions<>(before, stored, now);
        Map<String, PoiText> texts = new HashMap<>();
        for (String language : poi.keys(Poi::texts)) {
            Versions<PoiText> text = poi.map(each -> each.texts().getOrDefault(language, PoiText.EMPTY));
            texts.put(
                    language,
                    new PoiText(
                            pick("name_" + language, text.map(PoiText::name)),
                            pick("description_" + language, text.map(PoiText::description))));
        }
        boolean named = texts.values().stream().anyMatch(text -> !text.name().isBlank());
        Map<String, Picture> riddlePictures = new HashMap<>();
        for (String id : poi.keys(Poi::riddlePictures)) {
            riddlePictures.put(id, pick("riddle_picture_url", poi.map(each -> each.pictureOf(id))));
        }
        return stored.withPosition(pick("position", poi.map(Poi::position)))
                .withEntrance(pick("entrance", poi.map(each -> Optional.ofNullable(each.entrance())))
                        .orElse(null))
                .withRadiusMeters(
                        pick("radius_meters", poi.map(EditorsWork::ownRadius)).orElse(Poi.DEFAULT_RADIUS_METERS))
                .withProminence(pick("prominence", poi.map(Poi::prominence)))
                .withPublished(pick("status", poi.map(Poi::published)))
                .withOpeningHours(pick("opening_hours", poi.map(Poi::openingHours)))
                .withAttributes(pick("attributes", poi.map(Poi::attributes)))
                .withPicture(pick("picture_url", poi.map(Poi::picture)))
                .withTexts(named ? texts : stored.texts())
                .withCheckedOn(pick("checked_on", poi.map(each -> Optional.ofNullable(each.checkedOn())))
                        .orElse(null))
                .withRiddles(riddles(byId(before), stored, now))
                .withRiddlePictures(riddlePictures);
    }

    private List<Riddle> riddles(Map<String, Riddle> before, Poi stored, Poi now) {
        Map<String, Riddle> riddles = byId(stored);
        boolean written = stored.riddles().stream().anyMatch(EditorsWork::isWritten);
        for (Riddle riddle : now.riddles()) {
            Riddle old = before.get(riddle.id());
            Riddle kept = riddles.get(riddle.id());
            if (old != null && kept != null) {
                riddles.put(riddle.id(), merged(new Versions<>(old, kept, riddle)));
            } else if (old == null && (isWritten(riddle) || !written)) {
                riddles.put(riddle.id(), riddle);
            }
        }
        return List.copyOf(riddles.values());
    }

    private Riddle merged(Versions<Riddle> riddle) {
        if (riddle.now.equals(riddle.before)) {
            return riddle.stored;
        }
        Map<String, RiddleText> texts = new HashMap<>();
        for (String language : riddle.keys(Riddle::texts)) {
            Versions<RiddleText> text = riddle.map(each -> each.texts().getOrDefault(language, RiddleText.EMPTY));
            texts.put(
                    language,
                    new RiddleText(
                            pick("question_" + language, text.map(RiddleText::question)),
                            pick("choices_" + language, text.map(RiddleText::choices)),
                            pick("answers_" + language, text.map(RiddleText::answers)),
                            pick("hints_" + language, text.map(RiddleText::hints)),
                            pick("explanation_" + language, text.map(RiddleText::explanation))));
        }
        Riddle merged = new Riddle(
                riddle.stored.id(),
                pick("category", riddle.map(Riddle::category)),
                pick("difficulty", riddle.map(Riddle::difficulty)),
                pick("kind", riddle.map(Riddle::kind)),
                pick("tolerance", riddle.map(Riddle::tolerance)),
                pick("riddle_status", riddle.map(Riddle::published)),
                texts,
                !pick("exact", riddle.map(each -> each.exact() ? "yes" : "")).isEmpty(),
                pick("riddle_source", riddle.map(Riddle::source)));
        try {
            if (merged.published()) {
                Solvability.check(merged);
                RightChoices.check(riddle.stored, merged);
            }
            return merged;
        } catch (InvalidInputException e) {
            clashes.accept(
                    e.field(),
                    "The riddle %s stays as it is, since the file's changes and those made here do not fit together: %s"
                            .formatted(Checks.quote(merged.id()), e.getMessage()));
            return riddle.stored;
        }
    }

    private <T> T pick(String column, Versions<T> value) {
        String stored = shown(value.stored);
        // What a list has never had, its empty cell does not clear.
        if (value.now.equals(value.before)
                || value.now.equals(value.stored)
                || (!listedBefore && shown(value.now).isEmpty())) {
            return value.stored;
        }
        if (!value.stored.equals(value.before)
                || (!listedBefore && value.stored instanceof String && !stored.isEmpty())) {
            clashes.accept(
                    column,
                    "Clash in %s: it was set to %s here, and the file now has %s. The file's value is taken."
                            .formatted(column, Checks.quote(stored), Checks.quote(shown(value.now))));
        }
        return value.now;
    }

    private static String shown(Object value) {
        if (value instanceof Position at) {
            return Checks.plain(at.lat()) + ", " + Checks.plain(at.lon());
        } else if (value instanceof Optional<?> optional) {
            return optional.map(EditorsWork::shown).orElse("");
        } else if (value instanceof Collection<?> entries) {
            return entries.stream().map(EditorsWork::shown).collect(Collectors.joining("|"));
        } else if (value instanceof Boolean published) {
            return published ? "published" : "draft";
        } else if (value instanceof Picture picture) {
            return picture.url();
        }
        return value instanceof Enum<?> constant ? Keys.of(constant) : value.toString();
    }

    /** Empty for the default, as its cell is. */
    private static Optional<Integer> ownRadius(Poi poi) {
        return Optional.of(poi.radiusMeters()).filter(meters -> meters != Poi.DEFAULT_RADIUS_METERS);
    }

    static boolean isWritten(Riddle riddle) {
        return !riddle.text(List.of()).question().isEmpty();
    }

    private static Map<String, Riddle> byId(Poi poi) {
        Map<String, Riddle> riddles = new LinkedHashMap<>();
        poi.riddles().forEach(riddle -> riddles.put(riddle.id(), riddle));
        return riddles;
    }

    private record Versions<T>(T before, T stored, T now) {
        <V> Versions<V> map(Function<T, V> part) {
            return new Versions<>(part.apply(before), part.apply(stored), part.apply(now));
        }

        Set<String> keys(Function<T, Map<String, ?>> part) {
            Set<String> keys = new TreeSet<>(part.apply(stored).keySet());
            keys.addAll(part.apply(now).keySet());
            return keys;
        }
    }
}
