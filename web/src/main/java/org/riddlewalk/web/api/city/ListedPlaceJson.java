package org.riddlewalk.web.api.city;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.poi.Attribute;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Riddle;

/** A place as a walker chooses it. Of its riddles it tells only the categories. */
record ListedPlaceJson(
        String id,
        String name,
        double lat,
        double lon,
        Prominence prominence,
        List<String> categories,
        Set<Attribute> attributes,
        @Nullable String openingHours) {

    static ListedPlaceJson of(Poi poi, List<String> languages) {
        return new ListedPlaceJson(
                poi.id(),
                poi.name(languages),
                poi.position().lat(),
                poi.position().lon(),
                poi.prominence(),
                poi.riddles().stream().map(Riddle::category).distinct().sorted().toList(),
                poi.attributes(),
                poi.openingHours().isEmpty() ? null : poi.openingHours());
    }
}
