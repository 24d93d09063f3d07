package org.riddlewalk.domain.poi;

import org.jspecify.annotations.Nullable;

/**
 * Which of a city's POIs to list. What is null or empty lets all through.
 *
 * @param words each must occur in the id or in a name
 * @param needingQuestion whether to list only those with no question for walkers; see {@link Poi#questions}
 */
public record PoiFilter(
        String cityId,
        String words,
        String category,
        @Nullable Prominence prominence,
        @Nullable Boolean published,
        boolean needingQuestion) {

    /** With or without a question. */
    public PoiFilter(
            String cityId,
            String words,
            String category,
            @Nullable Prominence prominence,
            @Nullable Boolean published) {
        this(cityId, words, category, prominence, published, false);
    }

    public static PoiFilter all(String cityId) {
        return new PoiFilter(cityId, "", "", null, null);
    }
}
