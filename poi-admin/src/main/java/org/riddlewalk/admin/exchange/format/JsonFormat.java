package org.riddlewalk.admin.exchange.format;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.riddlewalk.admin.exchange.internal.Projection;
import org.riddlewalk.admin.exchange.internal.Shape;
import org.riddlewalk.admin.exchange.mapping.Cells;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.admin.exchange.table.Table;
import org.riddlewalk.domain.input.InvalidInputException;

/** Reads the places of any JSON one by one, wherever {@link JsonSurvey} has found them. */
final class JsonFormat {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_RS_CONTROL_CHAR, JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES, JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .build();

    private static final String COMMENTS = "(?:[\\s\\x1E]++|//.*+|/\\*(?s:.*?)\\*/){0,99}+";

    /** Web maps keep their data in a script, as a variable or as the argument of a call. */
    private static final Pattern SCRIPT = Pattern.compile(
            COMMENTS + "((?:(?:export|var|let|const)\\s++){0,2}[\\w$.]++\\s*+[=(]|export default)\\s*+(?=[{\\[])");

    private static final Pattern START = Pattern.compile(COMMENTS + "(\\{\\s*+([\"'}]|\\w++\\s*+:)|\\[\\s*+[{\\[\\]])");

    /** How overpass turbo marks a feature whose properties are OpenStreetMap's tags. */
    private static final Pattern OSM_ID = Pattern.compile("(node|way|relation)/\\d+");

    private final List<String> languages;
    private final JsonSurvey survey;
    private final Set<String> places;
    private final Projection projection;
    private final Features features = new Features();
    private final OverpassElements osmElements = new OverpassElements();

    private JsonFormat(List<String> languages, JsonSurvey survey) {
        this.languages = languages;
        this.survey = survey;
        places = survey.places();
        projection = survey.projection();
    }

    static boolean isIn(String text) {
        return START.matcher(text).lookingAt() || SCRIPT.matcher(text).lookingAt();
    }

    static Table read(String document, List<String> languages) {
        String text = withoutScript(document);
        try (JsonParser first = JSON.createParser(text);
                JsonParser second = JSON.createParser(text)) {
            JsonSurvey survey = new JsonSurvey();
            while (first.nextToken() != null) {
                survey.add(first);
            }
            JsonFormat format = new JsonFormat(languages, survey);
            while (second.nextToken() != null) {
                format.walk(second, "", "");
            }
            return format.osmElements.isEmpty()
                    ? format.features.table(
                            "The JSON has no features, and no other list of places; export the places as GeoJSON, with a feature for each.")
                    : OsmTable.of(format.osmElements.places(), languages);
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
    }

    private static String withoutScript(String text) {
        Matcher script = SCRIPT.matcher(text);
        if (!script.lookingAt()) {
            return text;
        }
        int end = text.length();
        while (Character.isWhitespace(text.charAt(end - 1)) || ");".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return text.substring(0, script.start(1)) + text.substring(script.end(1), end);
    }

    private void walk(JsonParser json, String path, String layer) throws IOException {
        if (places.contains(path) && !json.isExpectedStartArrayToken()) {
            place(JSON.readTree(json), layer);
        } else if (json.isExpectedStartArrayToken()) {
            String inner = path + "[]";
            while (json.nextToken() != JsonToken.END_ARRAY) {
                walk(json, inner, layer);
            }
        } else if (json.isExpectedStartObjectToken()) {
            String innerLayer =
                    survey.layerAt(json.currentTokenLocation().getCharOffset()).orElse(layer);
            boolean keyed = places.contains(path + "{}");
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                json.nextToken();
                walk(json, keyed ? path + "{}" : path + "/" + name, innerLayer);
            }
        }
    }

    private void place(JsonNode object, String layer) {
        String element =
                object.path("type").asText("") + "/" + object.path("id").asText("");
        if (OSM_ID.matcher(element).matches() && !object.has("properties")) {
            osmElements.add(element.replace('/', '-'), object);
            return;
        }
        JsonNode properties = JsonValues.properties(object);
        Map<String, String> place = JsonValues.of(properties);
        String osmId = place.getOrDefault("@id", "");
        if (OSM_ID.matcher(osmId).matches()) {
            place = OsmTable.row(osmId.replace('/', '-'), place, languages);
        }
        // A bare number is mostly the feature's place in this one file.
        String id = Shape.member(object, "id").asText("");
        if (!properties.equals(object)
                && !OSM_ID.matcher(id).matches()
                && !id.chars().allMatch(Character::isDigit)) {
            place.putIfAbsent("feature_id", id);
        }
        if (!layer.isEmpty()) {
            place.putIfAbsent("folder", layer);
        }
        String own = JsonSurvey.declaredSystem(object.path("geometry"));
        features.add(
                JsonValues.shape(object),
                own.isEmpty() ? projection : Projection.of(own),
                rows(place, Shape.member(properties, "riddles")));
    }

    private static List<Map<String, String>> rows(Map<String, String> place, JsonNode riddles) {
        if (!riddles.isArray()) {
            return List.of(place);
        }
        if (riddles.isEmpty()) {
            place.put(Field.KIND.header(), Cells.NO_RIDDLE);
            return List.of(place);
        }
        List<Map<String, String>> rows = new ArrayList<>();
        for (JsonNode riddle : riddles) {
            Map<String, String> row = new LinkedHashMap<>(place);
            row.putAll(
                    riddle.isObject()
                            ? JsonValues.of(riddle)
                            : Map.of(Field.QUESTION.header(), JsonValues.text(riddle)));
            rows.add(row);
        }
        return rows;
    }
}
