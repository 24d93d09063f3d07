package org.riddlewalk.admin.exchange.format;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.admin.exchange.internal.Projection;
import org.riddlewalk.admin.exchange.internal.Shape;
import org.riddlewalk.distance.osm.OsmPlace;
import org.riddlewalk.domain.geo.Position;

/** The elements of Overpass's JSON. A way lies at its center, its bounds, or amid the nodes that the file has of it. */
final class OverpassElements {
    private final Map<String, Element> elements = new LinkedHashMap<>();

    private record Element(Map<String, String> tags, List<Position> points, List<String> parts) {}

    void add(String id, JsonNode json) {
        List<Position> points = new ArrayList<>();
        Stream.concat(
                        Stream.of(json, json.path("center")),
                        json.path("geometry").valueStream())
                .forEach(point -> addPoint(point, "", points));
        addPoint(json.path("bounds"), "min", points);
        addPoint(json.path("bounds"), "max", points);
        List<String> parts = Stream.concat(
                        json.path("nodes").valueStream().map(node -> "node-" + node.asText()),
                        json.path("members")
                                .valueStream()
                                .filter(member -> !member.path("type").asText().equals("relation"))
                                .map(member -> member.path("type").asText() + "-"
                                        + member.path("ref").asText()))
                .toList();
        // Overpass repeats an element, without its tags, that two parts of a query find.
        elements.merge(
                id,
                new Element(JsonValues.of(json.path("tags")), points, parts),
                (earlier, later) -> earlier.tags().isEmpty() ? later : earlier);
    }

    private static void addPoint(JsonNode point, String prefix, List<Position> points) {
        if (point.has(prefix + "lat") && point.has(prefix + "lon")) {
            points.add(new Position(
                    point.path(prefix + "lat").asDouble(),
                    point.path(prefix + "lon").asDouble()));
        }
    }

    boolean isEmpty() {
        return elements.isEmpty();
    }

    List<OsmPlace> places() {
        return elements.entrySet().stream()
                .filter(entry -> !entry.getValue().tags().isEmpty())
                .map(entry -> new OsmPlace(
                        entry.getKey(),
                        centre(entry.getValue()),
                        entry.getValue().tags()))
                .toList();
    }

    private @Nullable Position centre(Element element) {
        Shape shape = new Shape();
        points(element, 2).forEach(point -> shape.add(point.lon(), point.lat()));
        if (shape.isEmpty()) {
            return null;
        }
        List<String> lonLat = shape.centre(Projection.NONE);
        return new Position(Double.parseDouble(lonLat.get(1)), Double.parseDouble(lonLat.get(0)));
    }

    private Stream<Position> points(Element element, int levels) {
        return levels == 0 || !element.points().isEmpty()
                ? element.points().stream()
                : element.parts().stream()
                        .map(elements::get)
                        .filter(Objects::nonNull)
                        .flatMap(part -> points(part, levels - 1));
    }
}
