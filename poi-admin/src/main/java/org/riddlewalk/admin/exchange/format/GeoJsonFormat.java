package org.riddlewalk.admin.exchange.format;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.riddlewalk.admin.exchange.mapping.Cells;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.admin.exchange.table.DecodedText;
import org.riddlewalk.admin.exchange.table.Records;
import org.riddlewalk.admin.exchange.table.Table;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;

/** Reads features one by one: from a collection, a list, or a line each. Their properties are the columns. */
final class GeoJsonFormat {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_RS_CONTROL_CHAR, JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();
    /** How overpass turbo marks a feature whose properties are OpenStreetMap's tags. */
    private static final Pattern OSM_ID = Pattern.compile("(node|way|relation)/\\d+");

    private final List<String> languages;
    private final Records records = new Records();
    private int features;

    private GeoJsonFormat(List<String> languages) {
        this.languages = languages;
    }

    static Table read(DecodedText decoded, List<String> languages) {
        GeoJsonFormat format = new GeoJsonFormat(languages);
        try (JsonParser json = JSON.createParser(decoded.text())) {
            while (json.nextToken() != null) {
                if (json.isExpectedStartArrayToken()) {
                    format.list(json);
                } else {
                    format.object(json);
                }
            }
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw new InvalidInputException(
                    "file",
                    "The JSON cannot be read%s. It may be cut short, or lack a comma or a quotation mark; correct it, or export it anew."
                            .formatted(
                                    at == null
                                            ? ""
                                            : " at line %s, column %s".formatted(at.getLineNr(), at.getColumnNr())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (format.records.isEmpty()) {
            throw new InvalidInputException(
                    "file", "The JSON has no features; export the places as GeoJSON, with a feature for each.");
        }
        return format.records.table(decoded.warnings());
    }

    private void list(JsonParser json) throws IOException {
        while (json.nextToken() != JsonToken.END_ARRAY) {
            feature(JSON.readTree(json));
        }
    }

    private void object(JsonParser json) throws IOException {
        ObjectNode rest = JSON.createObjectNode();
        int before = features;
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            if (json.nextToken() == JsonToken.START_ARRAY && name.equalsIgnoreCase("features")) {
                list(json);
            } else {
                rest.set(name, JSON.readTree(json));
            }
        }
        if (features == before && !member(rest, "geometry").isMissingNode()) {
            feature(rest);
        }
    }

    private void feature(JsonNode feature) {
        features++;
        Map<String, String> place = new LinkedHashMap<>();
        putCentre(member(feature, "geometry"), place);
        JsonNode stated = member(feature, "properties");
        // A plain list of objects has its values at the top.
        JsonNode properties = stated.isMissingNode() && place.isEmpty() ? feature : stated;
        Map<String, String> values = values(properties);
        String osmId = values.getOrDefault("@id", "");
        if (OSM_ID.matcher(osmId).matches()) {
            values = OsmTable.row(osmId.replace('/', '-'), values, languages);
        }
        values.forEach(place::putIfAbsent);
        // A bare number is mostly the feature's place in this one file.
        String id = member(feature, "id").asText("");
        if (!stated.isMissingNode()
                && !OSM_ID.matcher(id).matches()
                && !id.chars().allMatch(Character::isDigit)) {
            place.putIfAbsent("feature_id", id);
        }
        JsonNode riddles = member(properties, "riddles");
        if (!riddles.isArray()) {
            records.add(features, place);
        } else if (riddles.isEmpty()) {
            place.put(Field.KIND.header(), Cells.NO_RIDDLE);
            records.add(features, place);
        } else {
            for (JsonNode riddle : riddles) {
                Map<String, String> row = new LinkedHashMap<>(place);
                row.putAll(riddle.isObject() ? values(riddle) : Map.of(Field.QUESTION.header(), text(riddle)));
                records.add(features, row);
            }
        }
    }

    private static Map<String, String> values(JsonNode properties) {
        Map<String, String> values = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> property : properties.properties()) {
            if (property.getValue().isObject()) {
                // As in "name": {"en": …, "de": …}.
                property.getValue()
                        .properties()
                        .forEach(part -> values.put(property.getKey() + "_" + part.getKey(), text(part.getValue())));
            } else if (!(property.getKey().equalsIgnoreCase("riddles")
                    && property.getValue().isArray())) {
                values.put(property.getKey(), text(property.getValue()));
            }
        }
        return values;
    }

    private static String text(JsonNode value) {
        if (value.isArray()) {
            return Cells.joined(value.valueStream()
                    .map(entry -> entry.isContainerNode() ? entry.toString() : text(entry))
                    .toList());
        }
        return value.isFloatingPointNumber() ? Checks.plain(value.doubleValue()) : value.asText("");
    }

    private static void putCentre(JsonNode geometry, Map<String, String> row) {
        List<String> lats = new ArrayList<>();
        List<String> lons = new ArrayList<>();
        collect(geometry, lats, lons);
        Degrees.putCentre(lats, lons, row);
    }

    private static void collect(JsonNode part, List<String> lats, List<String> lons) {
        if (part.isObject()) {
            collect(member(part, "coordinates"), lats, lons);
            collect(member(part, "geometries"), lats, lons);
        } else if (part.path(0).isValueNode()) {
            lons.add(text(part.path(0)));
            lats.add(text(part.path(1)));
        } else {
            part.forEach(inner -> collect(inner, lats, lons));
        }
    }

    /** In any letter case. */
    private static JsonNode member(JsonNode object, String name) {
        return object.propertyStream()
                .filter(property -> property.getKey().equalsIgnoreCase(name))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(JSON.missingNode());
    }
}
