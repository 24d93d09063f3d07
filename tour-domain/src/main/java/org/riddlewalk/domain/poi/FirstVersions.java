package org.riddlewalk.domain.poi;

import jakarta.persistence.EntityManager;
import jakarta.persistence.Tuple;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Reads POIs as they were created, in two queries. Envers would need two for each revision. */
final class FirstVersions {
    private FirstVersions() {}

    static List<Poi> of(EntityManager entities, String cityId, Predicate<String> wanted) {
        Map<Long, PoiRow> rows = new HashMap<>();
        for (Tuple found : select(entities, cityId, """
                select h.* from poi p join poi_history h on h.id = p.id and h.revtype = 0 where p.city_id = ?""")) {
            if (wanted.test(text(found, "code"))) {
                rows.put(found.get("id", Long.class), poi(found));
            }
        }
        if (!rows.isEmpty()) {
            for (Tuple found : select(entities, cityId, """
                    select r.* from poi_history h join riddle_history r on r.poi_id = h.id and r.rev = h.rev
                    where h.city_id = ? and h.revtype = 0""")) {
                PoiRow row = rows.get(found.get("poi_id", Long.class));
                if (row != null) {
                    row.riddles.add(riddle(found));
                }
            }
        }
        return rows.values().stream().map(PoiRow::toPoi).toList();
    }

    private static PoiRow poi(Tuple found) {
        PoiRow row = new PoiRow();
        row.code = text(found, "code");
        row.lat = found.get("lat", Double.class);
        row.lon = found.get("lon", Double.class);
        row.entranceLat = found.get("entrance_lat", Double.class);
        row.entranceLon = found.get("entrance_lon", Double.class);
        row.radiusMeters = found.get("radius_meters", Integer.class);
        row.prominence = text(found, "prominence");
        row.published = found.get("published", Boolean.class);
        row.openingHours = text(found, "opening_hours");
        row.attributes = text(found, "attributes");
        row.pictureUrl = text(found, "picture_url");
        row.pictureCredit = text(found, "picture_credit");
        row.pictureAlt = text(found, "picture_alt");
        row.riddlePictures = text(found, "riddle_pictures");
        row.checkedOn = text(found, "checked_on");
        row.texts = text(found, "texts");
        return row;
    }

    private static RiddleRow riddle(Tuple found) {
        RiddleRow row = new RiddleRow();
        row.code = text(found, "code");
        row.place = found.get("place", Integer.class);
        row.category = text(found, "category");
        row.difficulty = text(found, "difficulty");
        row.kind = text(found, "kind");
        row.exact = found.get("exact", Boolean.class);
        row.source = text(found, "source");
        row.tolerance = found.get("tolerance", Double.class);
        row.published = found.get("published", Boolean.class);
        row.texts = text(found, "texts");
        return row;
    }

    private static String text(Tuple found, String column) {
        return found.get(column, String.class);
    }

    private static List<Tuple> select(EntityManager entities, String cityId, String sql) {
        List<?> rows = entities.createNativeQuery(sql, Tuple.class)
                .setParameter(1, cityId)
                .getResultList();
        return rows.stream().map(Tuple.class::cast).toList();
    }
}
