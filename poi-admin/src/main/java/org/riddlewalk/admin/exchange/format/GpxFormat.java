package org.riddlewalk.admin.exchange.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.admin.exchange.table.Records;
import org.riddlewalk.admin.exchange.table.Table;
import org.riddlewalk.domain.input.InvalidInputException;

/** Reads waypoints. The points of tracks and routes are not places. */
final class GpxFormat {
    private GpxFormat() {}

    static Table read(String document, List<String> warnings) {
        Records records = new Records();
        XmlNode.each(document, Set.of("wpt"), (waypoint, around) -> records.add(records.size() + 1, row(waypoint)));
        if (records.isEmpty()) {
            throw new InvalidInputException(
                    "file",
                    "The GPX file has no waypoints; tracks and routes are not read, so save the places as waypoints.");
        }
        return records.table(warnings);
    }

    private static Map<String, String> row(XmlNode waypoint) {
        Map<String, String> row = new LinkedHashMap<>();
        row.put(Field.NAME.header(), waypoint.text("name"));
        row.put(Field.LAT.header(), waypoint.attribute("lat"));
        row.put(Field.LON.header(), waypoint.attribute("lon"));
        Stream.of(waypoint.text("desc"), waypoint.text("cmt"))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .ifPresent(text -> row.put(Field.DESCRIPTION.header(), text));
        // Some apps put an icon's number here, which would make a senseless category.
        if (waypoint.text("type").codePoints().anyMatch(Character::isLetter)) {
            row.put(Field.CATEGORY.header(), waypoint.text("type"));
        }
        return row;
    }
}
