package org.riddlewalk.admin.console.translate.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.riddlewalk.domain.poi.Picture;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.internal.Translatable;
import org.riddlewalk.domain.poi.internal.Translatable.Row;

/**
 * What is shown and saved together: a place's own texts, or one riddle's.
 *
 * @param riddleNumber from 1; 0 for the place's own texts
 * @param pictureUrl empty for no picture
 */
record Card(String poiId, String riddleId, String place, int riddleNumber, String pictureUrl, List<Row> rows) {
    static List<Card> of(Translatable place, String from, String to) {
        Poi poi = place.poi();
        List<Row> rows = place.rows(from, to);
        var byRiddle = rows.stream().collect(Collectors.groupingBy(Row::riddleId));
        return rows.stream()
                .map(Row::riddleId)
                .distinct()
                .map(id -> {
                    Picture picture = id.isEmpty() ? poi.picture() : poi.pictureOf(id);
                    int number = poi.riddle(id).map(poi.riddles()::indexOf).orElse(-1) + 1;
                    return new Card(
                            poi.id(),
                            id,
                            poi.name(List.of(from)),
                            number,
                            picture.url(),
                            byRiddle.getOrDefault(id, List.of()));
                })
                .toList();
    }
}
