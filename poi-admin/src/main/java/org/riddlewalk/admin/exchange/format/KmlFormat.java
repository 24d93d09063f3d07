package org.riddlewalk.admin.exchange.format;

import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.riddlewalk.admin.exchange.internal.Projection;
import org.riddlewalk.admin.exchange.internal.Shape;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.admin.exchange.table.Table;

/** Reads placemarks, with their extended data as columns and their innermost folder as the category. */
final class KmlFormat {
    private static final Pattern COMMA = Pattern.compile("\\s?,\\s?");
    private static final Pattern SPACE = Pattern.compile("\\s+");

    private final Features features = new Features();

    private KmlFormat() {}

    static Table read(String document) {
        KmlFormat kml = new KmlFormat();
        XmlNode.each(document, Set.of("placemark", "name"), kml::take);
        return kml.features.table(
                "The KML file has no placemarks; if it only links to a map online, export the map's data instead.");
    }

    private void take(XmlNode node, Deque<XmlNode> around) {
        if (node.name().equals("name")) {
            around.element().adopt(node);
            return;
        }
        Map<String, String> row = new LinkedHashMap<>();
        node.children("name").forEach(name -> row.put(Field.NAME.header(), name.text()));
        node.children("description").forEach(text -> row.put(Field.DESCRIPTION.header(), text.text()));
        Shape shape = shape(node);
        if (shape.isEmpty()) {
            node.children("address").forEach(address -> row.put("address", address.text()));
        }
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
        features.add(shape, Projection.NONE, List.of(row));
    }

    private static String first(String earlier, String later) {
        return earlier.isEmpty() ? later : earlier;
    }

    /** A placemark's own point if it has one, or else its outline or track. */
    private static Shape shape(XmlNode placemark) {
        XmlNode geometry = placemark.descendants("point").findFirst().orElse(placemark);
        Shape shape = new Shape();
        Stream.concat(
                        geometry.descendants("coordinates")
                                .map(list -> COMMA.matcher(
                                                SPACE.matcher(list.text()).replaceAll(" "))
                                        .replaceAll(","))
                                .flatMap(SPACE::splitAsStream),
                        geometry.descendants("coord")
                                .map(point -> SPACE.matcher(point.text()).replaceAll(",")))
                .filter(tuple -> !tuple.isEmpty())
                .forEach(tuple -> {
                    String[] parts = tuple.split(",", -1);
                    // Four parts or more can only come of decimal commas.
                    if (parts.length >= 4 && !tuple.contains(".")) {
                        shape.add(parts[0] + "." + parts[1], parts[2] + "." + parts[3]);
                    } else {
                        shape.add(parts[0], parts.length > 1 ? parts[1] : "");
                    }
                });
        if (Stream.of("linestring", "track")
                .flatMap(geometry::descendants)
                .findAny()
                .isPresent()) {
            shape.markAsLine();
        }
        return shape;
    }
}
