package org.riddlewalk.admin.exchange.format;

import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.admin.exchange.table.Records;
import org.riddlewalk.admin.exchange.table.Table;
import org.riddlewalk.domain.input.InvalidInputException;

/** Reads placemarks, with their extended data as columns and their innermost folder as the category. */
final class KmlFormat {
    private static final Pattern COMMA = Pattern.compile("\\s?,\\s?");
    private static final Pattern SPACE = Pattern.compile("\\s+");

    private final Records records = new Records();

    private KmlFormat() {}

    static Table read(String document, List<String> warnings) {
        KmlFormat kml = new KmlFormat();
        XmlNode.each(document, Set.of("placemark", "name"), kml::take);
        if (kml.records.isEmpty()) {
            throw new InvalidInputException(
                    "file",
                    "The KML file has no placemarks; if it only links to a map online, export the map's data instead.");
        }
        return kml.records.table(warnings);
    }

    private void take(XmlNode node, Deque<XmlNode> around) {
        if (node.name().equals("name")) {
            around.element().adopt(node);
            return;
        }
        Map<String, String> row = new LinkedHashMap<>();
        node.children("name").forEach(name -> row.put(Field.NAME.header(), name.text()));
        node.children("description").forEach(text -> row.put(Field.DESCRIPTION.header(), text.text()));
        putCentre(node, row);
        node.descendants("data")
                .forEach(data -> row.merge(data.attribute("name"), data.text("value"), KmlFormat::first));
        node.descendants("simpledata")
                .forEach(data -> row.merge(data.attribute("name"), data.text(), KmlFormat::first));
        around.stream()
                .filter(outer -> outer.name().equals("folder"))
                .map(folder -> folder.text("name"))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .ifPresent(name -> row.putIfAbsent("folder", name));
        records.add(records.size() + 1, row);
    }

    private static String first(String earlier, String later) {
        return earlier.isEmpty() ? later : earlier;
    }

    /** A shape's own point if it has one, or else its centre. */
    private static void putCentre(XmlNode placemark, Map<String, String> row) {
        XmlNode shape = placemark.descendants("point").findFirst().orElse(placemark);
        List<String> lons = new ArrayList<>();
        List<String> lats = new ArrayList<>();
        shape.descendants("coordinates")
                .map(list -> COMMA.matcher(SPACE.matcher(list.text()).replaceAll(" "))
                        .replaceAll(","))
                .flatMap(SPACE::splitAsStream)
                .filter(tuple -> !tuple.isEmpty())
                .forEach(tuple -> {
                    String[] parts = tuple.split(",", -1);
                    // Four parts or more can only come of decimal commas.
                    boolean commas = parts.length >= 4 && !tuple.contains(".");
                    lons.add(commas ? parts[0] + "." + parts[1] : parts[0]);
                    lats.add(commas ? parts[2] + "." + parts[3] : parts.length > 1 ? parts[1] : "");
                });
        Degrees.putCentre(lats, lons, row);
    }
}
