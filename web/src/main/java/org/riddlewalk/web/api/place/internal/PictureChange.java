package org.riddlewalk.web.api.place.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.Languages;
import org.riddlewalk.domain.poi.Picture;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.web.api.json.Query;

/** What the query of an upload says: whose picture it is, and the words that go with it. */
record PictureChange(
        Optional<String> riddle, Optional<String> credit, Optional<String> alt, Optional<String> language) {
    static final List<String> PARAMETERS = List.of("riddle", "credit", "alt", "language");

    static PictureChange of(Query query) {
        return new PictureChange(
                query.text("riddle"),
                query.text("credit").map(text -> Checks.text("credit", text.strip(), 500)),
                query.text("alt").map(text -> Checks.text("alt", text.strip(), 500)),
                query.text("language").map(code -> Languages.code("language", code)));
    }

    void check(Poi place, City city) {
        List<String> riddles = place.riddles().stream().map(Riddle::id).toList();
        if (riddle.isPresent() && !riddles.contains(riddle.get())) {
            throw Checks.unknown("riddle", riddle.get(), riddles);
        }
        if (language.isPresent() && !city.languages().contains(language.get())) {
            throw Checks.unknown("language", language.get(), city.languages());
        }
    }

    /** The words of another picture go with it: its credit would name the wrong photographer. */
    Poi applyTo(Poi place, String url, City city) {
        Picture stored = riddle.map(place::pictureOf).orElse(place.picture());
        Picture base = stored.url().equals(url) ? stored : Picture.NONE;
        Map<String, String> texts = new HashMap<>(base.alt());
        alt.ifPresent(text -> texts.put(language.orElse(city.languages().get(0)), text));
        Picture picture = new Picture(url, credit.orElse(base.credit()), texts);
        return riddle.map(id -> place.withPictureOf(id, picture)).orElseGet(() -> place.withPicture(picture));
    }
}
