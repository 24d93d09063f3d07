package org.riddlewalk.admin.exchange.format;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.riddlewalk.admin.exchange.internal.Projection;
import org.riddlewalk.admin.exchange.internal.Shape;
import org.riddlewalk.admin.exchange.mapping.Cells;
import org.riddlewalk.admin.exchange.mapping.Coordinates;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.admin.exchange.mapping.Spelling;

/** One JSON object as a place: its shape, and its values as columns, with nested names joined by "_". */
final class JsonValues {
    /** Members that hold a record's values, and add nothing to their names. */
    private static final Set<String> WRAPPERS = Set.of("properties", "attributes", "fields", "tags", "record");

    private static final Set<String> LATITUDE =
            Field.LAT.headers().stream().map(Spelling::key).collect(Collectors.toSet());
    private static final Pattern PAIR = Pattern.compile("\\d\\.\\d{3,}+[,| ] ?-?\\d++\\.\\d{3}");
    private static final Pattern STRUCTURE = Pattern.compile("(?i)(.*_)?(type|role|ref|id)");

    private JsonValues() {}

    /** Its member "geometry", or any other that is a GeoJSON geometry. */
    static Shape shape(JsonNode object) {
        return Stream.concat(
                        Stream.of(Shape.member(object, "geometry")),
                        object.valueStream().filter(JsonValues::isGeometry))
                .map(Shape::ofJson)
                .filter(shape -> !shape.isEmpty())
                .findFirst()
                .orElseGet(Shape::new);
    }

    private static boolean isGeometry(JsonNode value) {
        return value.has("type") && value.path("coordinates").isArray();
    }

    /** A feature keeps its values in one member; what stands beside that is about the format. */
    static JsonNode properties(JsonNode object) {
        if (Shape.member(object, "geometry").isMissingNode()
                && !object.path("type").asText("").equals("Feature")
                && (object.size() > 1 || !object.has("properties"))) {
            return object;
        }
        JsonNode properties = Shape.member(object, "properties");
        if (!properties.isMissingNode()) {
            return properties;
        }
        return object.path("attributes").isObject() ? object.path("attributes") : object;
    }

    static Map<String, String> of(JsonNode properties) {
        Map<String, String> values = new LinkedHashMap<>();
        flatten("", properties, values);
        values.remove("type", "Feature");
        values.remove("type", "Point");
        return values;
    }

    private static void flatten(String prefix, JsonNode object, Map<String, String> values) {
        for (Map.Entry<String, JsonNode> property : object.properties()) {
            String key = property.getKey();
            // SPARQL wraps every value with its type.
            JsonNode value =
                    property.getValue().has("type") && property.getValue().has("value")
                            ? property.getValue().path("value")
                            : property.getValue();
            if (isGeometry(value)
                    || (key.equalsIgnoreCase("geometry") && !Shape.ofJson(value).isEmpty())) {
                // Below the top, a geometry is a cell like any other.
                if (!prefix.isEmpty() || !object.has("geometry")) {
                    values.putIfAbsent(prefix + key, String.join(", ", latLon(Shape.ofJson(value))));
                }
            } else if (value.isObject()) {
                flatten(
                        prefix.isEmpty() && WRAPPERS.contains(key.toLowerCase(Locale.ROOT)) ? "" : prefix + key + "_",
                        value,
                        values);
            } else if (!(key.equalsIgnoreCase("riddles") && value.isArray())) {
                values.put(prefix + key, text(value));
            }
        }
    }

    private static List<String> latLon(Shape shape) {
        List<String> lonLat = shape.isEmpty() ? List.of() : shape.centre(Projection.NONE);
        return lonLat.isEmpty() ? lonLat : List.of(lonLat.get(1), lonLat.get(0));
    }

    static String text(JsonNode value) {
        return value.isArray()
                ? Cells.joined(value.valueStream()
                        .map(entry -> entry.isContainerNode() ? entry.toString() : text(entry))
                        .toList())
                : Shape.text(value);
    }

    /** Whether the object seems to say where it is. What its lists of objects say does not count. */
    static boolean isLocated(JsonNode object) {
        return !shape(object).isEmpty()
                || of(properties(object)).entrySet().stream().anyMatch(value -> {
                    String key =
                            Spelling.key(value.getKey().substring(value.getKey().lastIndexOf('_') + 1));
                    return (LATITUDE.contains(key)
                                    && Coordinates.degrees(value.getValue()).isPresent())
                            || (!value.getValue().startsWith("{")
                                    && PAIR.matcher(value.getValue()).find());
                });
    }

    /** Whether it has any words, as a place has and the corner of an outline has not. */
    static boolean hasWords(JsonNode object) {
        return of(properties(object)).entrySet().stream()
                .anyMatch(value -> !STRUCTURE.matcher(value.getKey()).matches()
                        && !value.getValue().startsWith("{")
                        && value.getValue().codePoints().anyMatch(Character::isLetter));
    }
}
