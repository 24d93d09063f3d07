package org.riddlewalk.web.api.place.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import jakarta.ws.rs.core.EntityTag;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.poi.Attribute;
import org.riddlewalk.domain.poi.Picture;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiText;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleKind;
import org.riddlewalk.domain.riddle.RiddleText;
import org.riddlewalk.web.api.json.Json;

/**
 * A place with its riddles, as a script gets it and may send it back. A new field needs a component here and a line in
 * {@link PlaceReader} or {@link RiddleReader}.
 */
record PlaceJson(
        String id,
        Position position,
        @Nullable Position entrance,
        int radiusMeters,
        Prominence prominence,
        boolean published,
        String openingHours,
        Set<Attribute> attributes,
        Picture picture,
        @Nullable LocalDate checkedOn,
        Map<String, PoiText> texts,
        List<RiddleJson> riddles) {

    record RiddleJson(
            String id,
            String category,
            Difficulty difficulty,
            RiddleKind kind,
            double tolerance,
            boolean exact,
            boolean published,
            Picture picture,
            String source,
            Map<String, RiddleText> texts) {

        static RiddleJson of(Riddle riddle, Picture picture) {
            return new RiddleJson(
                    riddle.id(),
                    riddle.category(),
                    riddle.difficulty(),
                    riddle.kind(),
                    riddle.tolerance(),
                    riddle.exact(),
                    riddle.published(),
                    picture,
                    riddle.source(),
                    riddle.texts());
        }
    }

    static PlaceJson of(Poi poi) {
        return new PlaceJson(
                poi.id(),
                poi.position(),
                poi.entrance(),
                poi.radiusMeters(),
                poi.prominence(),
                poi.published(),
                poi.openingHours(),
                poi.attributes(),
                poi.picture(),
                poi.checkedOn(),
                poi.texts(),
                poi.riddles().stream()
                        .map(riddle -> RiddleJson.of(riddle, poi.pictureOf(riddle.id())))
                        .toList());
    }

    /** Made from the content, so that every node gives the same one. */
    EntityTag tag() {
        try {
            return new EntityTag(
                    UUID.nameUUIDFromBytes(Json.MAPPER.writeValueAsBytes(this)).toString());
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
