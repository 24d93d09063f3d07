package org.riddlewalk.admin.exchange.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.riddlewalk.admin.exchange.internal.Projection;
import org.riddlewalk.admin.exchange.internal.Shape;
import org.riddlewalk.admin.exchange.table.Limits;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.TooLargeException;

/**
 * A first pass over JSON of any structure, which finds where its places are. A path names a list's entries as
 * {@code /layers[]/features[]}, the values of an object that is keyed by ids as <code>/places{}</code>, and the values
 * at the top as the empty text. Of each list only the start is kept, so memory does not grow with the file.
 */
final class JsonSurvey {
    private static final int JUDGED_PER_LIST = 200;
    private static final int KEPT_PER_LIST = 3;
    private static final int MAX_DEPTH = 100;
    private static final int MAX_LISTS = 20_000;

    private final Map<String, Entries> lists = new LinkedHashMap<>();
    private final Map<Long, String> layerNames = new HashMap<>();
    private String system = "";
    private boolean topology;

    private static final class Entries {
        int count;
        boolean located;
        boolean worded;

        void add(JsonNode object) {
            if (count++ < JUDGED_PER_LIST) {
                located = located || JsonValues.isLocated(object);
                worded = worded || JsonValues.hasWords(object);
            }
        }
    }

    /** Takes in the value that the parser stands at, which is one at the top. */
    void add(JsonParser json) throws IOException {
        JsonNode top = outline(json, "");
        topology |= top.path("type").asText("").equals("Topology");
        if (top.isObject()) {
            entries("").add(top);
        }
    }

    private JsonNode outline(JsonParser json, String path) throws IOException {
        if (json.getParsingContext().getNestingDepth() > MAX_DEPTH || lists.size() > MAX_LISTS) {
            throw new TooLargeException(
                    "The JSON is nested over %s deep, or has over %s different lists; export the places as GeoJSON."
                            .formatted(MAX_DEPTH, MAX_LISTS));
        }
        if (json.isExpectedStartArrayToken()) {
            ArrayNode list = JsonNodeFactory.instance.arrayNode();
            String inner = path + "[]";
            while (json.nextToken() != JsonToken.END_ARRAY) {
                JsonNode entry = outline(json, inner);
                if (entry.isObject()) {
                    entries(inner).add(entry);
                }
                if (list.size() < KEPT_PER_LIST) {
                    list.add(entry);
                }
            }
            return list;
        }
        return json.isExpectedStartObjectToken()
                ? object(json, path)
                : json.readValueAsTree() instanceof JsonNode value ? value : MissingNode.getInstance();
    }

    private JsonNode object(JsonParser json, String path) throws IOException {
        long start = json.currentTokenLocation().getCharOffset();
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            json.nextToken();
            object.set(name, outline(json, path + "/" + name));
            Limits.checkTable(object.size(), 0, 0);
        }
        if (system.isEmpty() && !path.matches("(?i).*extent")) {
            system = declaredSystem(object);
        }
        if (object.has("features") && path.endsWith("[]")) {
            Stream.of("/_umap_options/name", "/_storage/name", "/properties/name", "/name")
                    .map(object::at)
                    .filter(JsonNode::isTextual)
                    .findFirst()
                    .ifPresent(name -> layerNames.put(start, name.asText()));
        }
        if (object.size() > 1
                && object.valueStream().allMatch(JsonNode::isObject)
                && object.valueStream()
                        .limit(KEPT_PER_LIST)
                        .allMatch(value -> JsonValues.isLocated(value) && JsonValues.hasWords(value))) {
            object.forEach(entries(path + "{}")::add);
        }
        return object;
    }

    /** As GeoJSON of 2008 and Esri declare it; empty if the object does not. */
    static String declaredSystem(JsonNode object) {
        if (!object.has("crs") && !object.has("spatialReference")) {
            return "";
        }
        return Stream.of(
                        "/crs/properties/name",
                        "/crs/properties/code",
                        "/crs",
                        "/spatialReference/latestWkid",
                        "/spatialReference/wkid",
                        "/spatialReference/wkt")
                .map(pointer -> Shape.text(object.at(pointer)))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("");
    }

    private Entries entries(String path) {
        return lists.computeIfAbsent(path, key -> new Entries());
    }

    /** The paths of the places; none if the file has no list of objects. */
    Set<String> places() {
        if (topology) {
            throw new InvalidInputException(
                    "file", "The file is TopoJSON; convert it to GeoJSON, as mapshaper and QGIS do.");
        }
        Set<String> found = paths(entries -> entries.located && entries.worded);
        if (found.isEmpty() || found.equals(Set.of(""))) {
            // Features are places even if they lack words or positions, and their rows will say so.
            Set<String> features = paths(entries -> true);
            features.removeIf(path -> !path.toLowerCase(Locale.ROOT).endsWith("/features[]"));
            found = features.isEmpty() ? found : features;
        }
        if (found.isEmpty()) {
            return lists.keySet().stream()
                    .filter(path -> !path.isEmpty() || entries(path).count > 1)
                    .min(Comparator.comparingLong((String path) ->
                                    path.chars().filter(c -> c == '[').count())
                            .thenComparingInt(path -> -entries(path).count))
                    .map(Set::of)
                    .orElse(Set.of());
        }
        // A map has a centre and a place may have entrances: of two nested lists, the longer is that of the places.
        Set<String> places = new LinkedHashSet<>(found);
        for (String inner : found) {
            for (String outer : around(inner)) {
                if (found.contains(outer)) {
                    int outerCount = entries(outer).count;
                    boolean wraps = entries(inner).count > outerCount
                            || (outer.isEmpty() && outerCount == 1)
                            || inner.endsWith("/features[]");
                    places.remove(wraps ? outer : inner);
                }
            }
        }
        return places;
    }

    /** The paths of the lists that could hold this one. */
    private static List<String> around(String path) {
        List<String> outer = new ArrayList<>();
        for (int at = 0; at < path.length(); at++) {
            if ("/[{".indexOf(path.charAt(at)) >= 0) {
                outer.add(path.substring(0, at));
            }
        }
        return outer;
    }

    private Set<String> paths(Predicate<Entries> wanted) {
        return lists.keySet().stream()
                .filter(path -> wanted.test(entries(path)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    Projection projection() {
        return Projection.of(system);
    }

    /** The name of the layer that starts at this character, if the map has several. */
    Optional<String> layerAt(long offset) {
        return Optional.ofNullable(layerNames.get(offset)).filter(name -> layerNames.size() > 1);
    }
}
