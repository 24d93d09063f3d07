package org.riddlewalk.domain.poi;

import org.jspecify.annotations.Nullable;

/**
 * Which of a city's POIs to list. What is null or empty lets all through.
 *
 * @param words each must occur in the id or in a name
 */
public record PoiFilter(
        String cityId,
        String words,
        String category,
        @Nullable Prominence prominence,
        @Nullable Boolean published) {
    public static PoiFilter all(String cityId) {
        return new PoiFilter(cityId, "", "", null, null);
    }
}
