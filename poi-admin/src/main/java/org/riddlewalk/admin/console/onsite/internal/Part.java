package org.riddlewalk.admin.console.onsite.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.riddlewalk.admin.proposal.internal.Reviews;
import org.riddlewalk.domain.poi.Picture;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiText;
import org.riddlewalk.domain.riddle.Riddle;

/**
 * What two editors cannot both change without one of them choosing. A riddle is one part: a question from one editor
 * and an answer from another would not fit.
 *
 * @param put writes the phone's value into a place
 */
record Part<T>(String label, Function<SitePlace, T> value, Function<T, String> words, UnaryOperator<Poi> put) {

    static List<Part<?>> of(SitePlace mine) {
        List<Part<?>> parts = new ArrayList<>();
        parts.add(new Part<>("Name", SitePlace::name, name -> name, poi -> named(poi, mine)));
        parts.add(new Part<>(
                "Position",
                SitePlace::position,
                at -> at.lat() + ", " + at.lon(),
                poi -> poi.withPosition(mine.position())));
        parts.add(new Part<>(
                "Status",
                SitePlace::published,
                published -> published ? "Published" : "Draft",
                poi -> poi.withPublished(mine.published())));
        parts.add(new Part<>(
                "Picture",
                SitePlace::picture,
                photo -> photo.url().isEmpty()
                        ? "None"
                        : String.join("\n", photo.url(), photo.credit(), photo.alt())
                                .strip(),
                poi -> pictured(poi, mine)));
        for (SiteRiddle riddle : mine.riddles()) {
            parts.add(new Part<Optional<SiteRiddle.Content>>(
                    "Riddle",
                    place -> place.riddle(riddle.id()),
                    content -> content.map(SiteRiddle.Content::summary).orElse("Removed"),
                    poi -> withRiddle(poi, riddle)));
        }
        return parts;
    }

    boolean agrees(SitePlace one, SitePlace other) {
        return value.apply(one).equals(value.apply(other));
    }

    String wordsIn(SitePlace place) {
        return words.apply(value.apply(place));
    }

    private static Poi named(Poi poi, SitePlace mine) {
        Map<String, PoiText> texts = new HashMap<>(poi.texts());
        String description = texts.getOrDefault(mine.language(), PoiText.EMPTY).description();
        texts.put(mine.language(), new PoiText(mine.name(), description));
        return poi.withTexts(texts);
    }

    /** The texts in other languages describe the old photo, and go with it. */
    private static Poi pictured(Poi poi, SitePlace mine) {
        SitePlace.Photo photo = mine.picture();
        Map<String, String> alt = new HashMap<>(
                poi.picture().url().equals(photo.url()) ? poi.picture().alt() : Map.of());
        alt.put(mine.language(), photo.alt());
        return poi.withPicture(new Picture(photo.url(), photo.credit(), alt));
    }

    private static Poi withRiddle(Poi poi, SiteRiddle mine) {
        List<Riddle> riddles = new ArrayList<>(poi.riddles());
        Optional<Riddle> stored = poi.riddle(mine.id());
        Riddle riddle = mine.over(stored);
        if (stored.isEmpty()) {
            riddles.add(riddle);
        } else if (stored.get().awaitsReview() && riddle.published()) {
            return Reviews.accepted(poi, riddle);
        } else {
            riddles.set(riddles.indexOf(stored.get()), riddle);
        }
        return poi.withRiddles(riddles);
    }
}
