package org.riddlewalk.domain.featured.internal;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.Languages;
import org.riddlewalk.domain.poi.Attribute;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Difficulty;

/**
 * A tour that editors have named. It fixes its stops or, if it has none, only its wishes.
 *
 * @param id made from the first name, and never changed, since posters carry it
 * @param texts by language code
 * @param start null for the first stop
 * @param end null for the last stop, or for the start if there are no stops
 * @param roundTrip whether it ends at its start, whatever {@code end} says
 * @param durationMinutes with fixed stops, what they needed when they were saved
 */
public record FeaturedTour(
        String id,
        Map<String, Text> texts,
        @Nullable Position start,
        @Nullable Position end,
        boolean roundTrip,
        int durationMinutes,
        Profile profile,
        List<FixedStop> stops,
        Wishes wishes)
        implements Serializable {
    public static final int MAX_STOPS = 30;

    public FeaturedTour {
        Checks.slug("id", id);
        texts = Languages.without(new Text("", ""), texts);
        if (texts.values().stream().allMatch(text -> text.name().isBlank())) {
            throw new InvalidInputException("name", "Give the tour a name in at least one language.");
        }
        stops = Checks.atMost("stops", stops, MAX_STOPS);
        if (start == null && stops.isEmpty()) {
            throw new InvalidInputException("start", "A tour without fixed stops needs a start; set one on the map.");
        }
    }

    /** Short enough for a poster. */
    public record Text(String name, String blurb) implements Serializable {
        public Text {
            Checks.text("name", name, 80);
            Checks.text("blurb", blurb, 400);
        }
    }

    /** The name and the position are those at the last save, for when the place is gone. */
    public record FixedStop(String poiId, String riddleId, String name, Position position) implements Serializable {}

    /** As in a tour request: an empty list asks for everything. */
    public record Wishes(
            List<String> categories,
            List<Difficulty> difficulties,
            List<Prominence> prominences,
            List<Attribute> prefer,
            boolean famous)
            implements Serializable {
        public static final Wishes NONE = new Wishes(List.of(), List.of(), List.of(), List.of(), false);

        public Wishes {
            categories = List.copyOf(categories);
            difficulties = List.copyOf(difficulties);
            prominences = List.copyOf(prominences);
            prefer = List.copyOf(prefer);
        }
    }

    public String name(List<String> languages) {
        return Languages.pick(texts, languages, text -> !text.name().isBlank())
                .orElseThrow()
                .name();
    }

    /** Empty if it has none. */
    public String blurb(List<String> languages) {
        return Languages.pick(texts, languages, text -> !text.blurb().isBlank())
                .map(Text::blurb)
                .orElse("");
    }

    public FeaturedTour withId(String newId) {
        return new FeaturedTour(newId, texts, start, end, roundTrip, durationMinutes, profile, stops, wishes);
    }

    public FeaturedTour withDurationMinutes(int minutes) {
        return new FeaturedTour(id, texts, start, end, roundTrip, minutes, profile, stops, wishes);
    }
}
