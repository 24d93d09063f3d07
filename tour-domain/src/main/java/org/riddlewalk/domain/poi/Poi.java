package org.riddlewalk.domain.poi;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.Languages;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.translation.internal.Passage;

/**
 * A place with its riddles.
 *
 * @param id the editors' own id, unique in the city
 * @param entrance where walks lead, if not to the position itself
 * @param openingHours in OpenStreetMap's syntax; empty if unknown
 * @param texts by language code
 * @param radiusMeters how near a walker must come to have arrived
 * @param riddlePictures by riddle id; one whose riddle the POI lacks is dropped
 * @param checkedOn when an editor last stood there and found all as it is written
 */
public record Poi(
        String id,
        Position position,
        @Nullable Position entrance,
        Prominence prominence,
        boolean published,
        String openingHours,
        Set<Attribute> attributes,
        Picture picture,
        Map<String, PoiText> texts,
        List<Riddle> riddles,
        int radiusMeters,
        Map<String, Picture> riddlePictures,
        @Nullable LocalDate checkedOn)
        implements Serializable {
    public static final int MAX_RIDDLES = 20;
    public static final int DEFAULT_RADIUS_METERS = 40;
    public static final int MIN_RADIUS_METERS = 5;
    public static final int MAX_RADIUS_METERS = 500;

    public Poi {
        Checks.required("poi_id", id, 100);
        Checks.text("opening_hours", openingHours, 500);
        Checks.range("radius_meters", radiusMeters, MIN_RADIUS_METERS, MAX_RADIUS_METERS);
        attributes = Collections.unmodifiableSet(new TreeSet<>(attributes));
        texts = Languages.without(PoiText.EMPTY, texts);
        if (texts.values().stream().allMatch(text -> text.name().isBlank())) {
            throw new InvalidInputException("name", "name is empty; give the place a name in at least one language.");
        }
        riddles = Checks.atMost("riddles", riddles, MAX_RIDDLES);
        if (riddles.stream().map(Riddle::id).distinct().count() < riddles.size()) {
            throw new InvalidInputException(
                    "riddle_id", "Two riddles of %s have the same id; give each its own.".formatted(Checks.quote(id)));
        }
        // Stored JSON may be older than this field.
        Map<String, Picture> pictures = new TreeMap<>(Objects.requireNonNullElse(riddlePictures, Map.of()));
        pictures.keySet().retainAll(riddles.stream().map(Riddle::id).toList());
        pictures.values().removeIf(Picture.NONE::equals);
        riddlePictures = pictures.isEmpty() ? Map.of() : Collections.unmodifiableMap(pictures);
    }

    /** With the default radius and no riddle pictures, and never checked. */
    public Poi(
            String id,
            Position position,
            @Nullable Position entrance,
            Prominence prominence,
            boolean published,
            String openingHours,
            Set<Attribute> attributes,
            Picture picture,
            Map<String, PoiText> texts,
            List<Riddle> riddles) {
        this(
                id,
                position,
                entrance,
                prominence,
                published,
                openingHours,
                attributes,
                picture,
                texts,
                riddles,
                DEFAULT_RADIUS_METERS,
                Map.of(),
                null);
    }

    /** The point that distances are measured to. */
    public Position walkTarget() {
        return entrance == null ? position : entrance;
    }

    /** The name in the first of {@code languages} that has one. */
    public String name(List<String> languages) {
        return Languages.pick(texts, languages, text -> !text.name().isBlank())
                .orElseThrow()
                .name();
    }

    public String description(List<String> languages) {
        return Languages.pick(texts, languages, text -> !text.description().isBlank())
                .orElse(PoiText.EMPTY)
                .description();
    }

    public Optional<Riddle> riddle(String riddleId) {
        return riddles.stream().filter(riddle -> riddle.id().equals(riddleId)).findFirst();
    }

    /** The riddles that ask something: not a check-in with no question, nor a draft that awaits review. */
    public List<Riddle> questions() {
        return riddles.stream()
                .filter(riddle -> !riddle.awaitsReview()
                        && !riddle.text(List.of()).question().isEmpty())
                .toList();
    }

    /** All that can be translated: the place's own texts, then each riddle's. */
    public List<Passage> passages() {
        return Passages.of(this);
    }

    public Picture pictureOf(String riddleId) {
        return riddlePictures.getOrDefault(riddleId, Picture.NONE);
    }

    public Poi withId(String newId) {
        return changed(copy -> copy.id = newId);
    }

    public Poi withPosition(Position newPosition) {
        return changed(copy -> copy.position = newPosition);
    }

    public Poi withEntrance(@Nullable Position newEntrance) {
        return changed(copy -> copy.entrance = newEntrance);
    }

    public Poi withProminence(Prominence newProminence) {
        return changed(copy -> copy.prominence = newProminence);
    }

    public Poi withPublished(boolean nowPublished) {
        return changed(copy -> copy.published = nowPublished);
    }

    public Poi withOpeningHours(String newOpeningHours) {
        return changed(copy -> copy.openingHours = newOpeningHours);
    }

    public Poi withAttributes(Set<Attribute> newAttributes) {
        return changed(copy -> copy.attributes = newAttributes);
    }

    public Poi withPicture(Picture newPicture) {
        return changed(copy -> copy.picture = newPicture);
    }

    public Poi withTexts(Map<String, PoiText> newTexts) {
        return changed(copy -> copy.texts = newTexts);
    }

    public Poi withRiddles(List<Riddle> newRiddles) {
        return changed(copy -> copy.riddles = newRiddles);
    }

    public Poi withRadiusMeters(int newRadiusMeters) {
        return changed(copy -> copy.radiusMeters = newRadiusMeters);
    }

    public Poi withRiddlePictures(Map<String, Picture> newPictures) {
        return changed(copy -> copy.riddlePictures = newPictures);
    }

    public Poi withPictureOf(String riddleId, Picture newPicture) {
        Map<String, Picture> pictures = new TreeMap<>(riddlePictures);
        pictures.put(riddleId, newPicture);
        return withRiddlePictures(pictures);
    }

    public Poi withCheckedOn(@Nullable LocalDate day) {
        return changed(copy -> copy.checkedOn = day);
    }

    private Poi changed(Consumer<Copy> change) {
        Copy copy = new Copy();
        change.accept(copy);
        return copy.toPoi();
    }

    /** The one place that copies every field, so that no copy of a POI can lose a field that is added later. */
    private final class Copy {
        String id = id();
        Position position = position();

        @Nullable
        Position entrance = entrance();

        Prominence prominence = prominence();
        boolean published = published();
        String openingHours = openingHours();
        Set<Attribute> attributes = attributes();
        Picture picture = picture();
        Map<String, PoiText> texts = texts();
        List<Riddle> riddles = riddles();
        int radiusMeters = radiusMeters();
        Map<String, Picture> riddlePictures = riddlePictures();

        @Nullable
        LocalDate checkedOn = checkedOn();

        Poi toPoi() {
            return new Poi(
                    id,
                    position,
                    entrance,
                    prominence,
                    published,
                    openingHours,
                    attributes,
                    picture,
                    texts,
                    riddles,
                    radiusMeters,
                    riddlePictures,
                    checkedOn);
        }
    }
}
