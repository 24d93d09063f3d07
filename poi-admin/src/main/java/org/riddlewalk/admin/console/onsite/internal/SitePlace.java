package org.riddlewalk.admin.console.onsite.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiText;

/**
 * A place as the phone shows it.
 *
 * @param language that of its name and of its picture's text
 * @param checkedOn empty for never
 */
record SitePlace(
        String id,
        Position position,
        String language,
        String name,
        boolean published,
        String checkedOn,
        Photo picture,
        List<SiteRiddle> riddles) {

    SitePlace {
        name = name.strip();
    }

    record Photo(String url, String credit, String alt) {
        Photo {
            credit = credit.strip();
            alt = alt.strip();
        }
    }

    /** In the first of the city's languages that has its name. */
    static SitePlace of(Poi poi, List<String> languages) {
        String language = Stream.concat(languages.stream(), poi.texts().keySet().stream())
                .filter(code ->
                        !poi.texts().getOrDefault(code, PoiText.EMPTY).name().isBlank())
                .findFirst()
                .orElseThrow();
        return new SitePlace(
                poi.id(),
                poi.position(),
                language,
                poi.name(languages),
                poi.published(),
                Objects.toString(poi.checkedOn(), ""),
                new Photo(
                        poi.picture().url(),
                        poi.picture().credit(),
                        poi.picture().alt().getOrDefault(language, "")),
                poi.riddles().stream()
                        .map(riddle -> SiteRiddle.of(riddle, languages))
                        .toList());
    }

    Optional<SiteRiddle.Content> riddle(String riddleId) {
        return riddles.stream()
                .filter(riddle -> riddle.id().equals(riddleId))
                .map(SiteRiddle::content)
                .findFirst();
    }
}
