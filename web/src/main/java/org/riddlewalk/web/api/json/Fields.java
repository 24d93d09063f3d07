package org.riddlewalk.web.api.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.input.Languages;
import org.riddlewalk.domain.input.TooLargeException;

/** A JSON object from a client, read strictly: nothing is ignored or coerced. A null counts as left out. */
public final class Fields {
    public static final List<String> POSITION = List.of("lat", "lon");

    private static final int MAX_BODY_BYTES = 64 * 1024;
    private static final int MAX_LIST_ENTRIES = 500;

    private final JsonNode object;
    private final String prefix;

    private Fields(JsonNode object, String name, String prefix, List<String> known) {
        this.object = object;
        this.prefix = prefix;
        if (!object.isObject()) {
            throw new InvalidInputException(
                    name, "%s must be a JSON object with the fields: %s.".formatted(name, String.join(", ", known)));
        }
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            if (!known.contains(field.getKey())) {
                throw new InvalidInputException(
                        prefix + field.getKey(),
                        "%s has the unknown field %s; choose from: %s."
                                .formatted(name, Checks.quote(field.getKey()), String.join(", ", known)));
            }
        }
    }

    /** The fields of a body that has the shape of this reply. */
    public static List<String> namesOf(Class<? extends Record> reply) {
        return Arrays.stream(reply.getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
    }

    public static Fields read(InputStream body, List<String> known) throws IOException {
        return read(body, known, MAX_BODY_BYTES);
    }

    public static Fields read(InputStream body, List<String> known, int mostBytes) throws IOException {
        byte[] bytes = body.readNBytes(mostBytes + 1);
        if (bytes.length > mostBytes) {
            throw new TooLargeException(
                    "The body is larger than %s KiB; send a shorter one.".formatted(mostBytes / 1024));
        }
        try {
            return new Fields(Json.MAPPER.readTree(bytes), "body", "", known);
        } catch (StreamConstraintsException e) {
            throw new InvalidInputException(
                    "body",
                    "The body nests deeper than %s levels, or holds an overlong number or name; send a plain request."
                            .formatted(Json.MAX_DEPTH));
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String where = at == null ? "" : " at line %s, column %s".formatted(at.getLineNr(), at.getColumnNr());
            throw new InvalidInputException(
                    "body",
                    "The body is not valid JSON%s; check its quotes, commas and brackets, and give each field once."
                            .formatted(where));
        } catch (IOException e) {
            throw new InvalidInputException("body", "The body is not readable text; send JSON in UTF-8.");
        }
    }

    public InvalidInputException missing(String name) {
        return new InvalidInputException(prefix + name, prefix + name + " is missing; it is required.");
    }

    public Optional<Fields> object(String name, List<String> known) {
        return node(name).map(value -> new Fields(value, prefix + name, prefix + name + ".", known));
    }

    public Optional<List<Fields>> objects(String name, List<String> known) {
        return typed(name, JsonNode::isArray, "a list of objects")
                .map(list -> Checks.atMost(prefix + name, list.valueStream().toList(), MAX_LIST_ENTRIES))
                .map(list -> IntStream.range(0, list.size())
                        .mapToObj(at -> {
                            String entry = "%s%s[%s]".formatted(prefix, name, at);
                            return new Fields(list.get(at), entry, entry + ".", known);
                        })
                        .toList());
    }

    /** An object whose fields are language codes. */
    public Optional<Fields> byLanguage(String name) {
        return typed(name, JsonNode::isObject, "an object with a field for each language, such as \"en\"")
                .map(value -> new Fields(
                        value,
                        prefix + name,
                        prefix + name + ".",
                        value.propertyStream()
                                .map(field -> Languages.code(prefix + name, field.getKey()))
                                .toList()));
    }

    /** The fields that are not left out. */
    public List<String> given() {
        return object.propertyStream()
                .map(Map.Entry::getKey)
                .filter(name -> node(name).isPresent())
                .toList();
    }

    /** The field's full name, as in {@code riddles[0].kind}. */
    public String path(String name) {
        return prefix + name;
    }

    public Optional<Position> position(String name) {
        return object(name, POSITION).map(point -> position(name, point));
    }

    /** Empty if left out. */
    public List<Position> positions(String name) {
        List<Fields> points = objects(name, POSITION).orElse(List.of());
        return IntStream.range(0, points.size())
                .mapToObj(at -> position("%s[%s]".formatted(name, at), points.get(at)))
                .toList();
    }

    private Position position(String name, Fields point) {
        double lat = point.number("lat").orElseThrow(() -> point.missing("lat"));
        double lon = point.number("lon").orElseThrow(() -> point.missing("lon"));
        if (Math.abs(lat) > 90 && Math.abs(lat) <= 180 && Math.abs(lon) <= 90) {
            throw new InvalidInputException(
                    path(name),
                    "%s seems to have latitude and longitude swapped; send lat %s and lon %s."
                            .formatted(path(name), lon, lat));
        }
        return new Position(
                Checks.range(point.path("lat"), lat, -90, 90), Checks.range(point.path("lon"), lon, -180, 180));
    }

    public Optional<String> text(String name) {
        return typed(name, JsonNode::isTextual, "text in quotes").map(JsonNode::textValue);
    }

    public Optional<Boolean> flag(String name) {
        return typed(name, JsonNode::isBoolean, "true or false").map(JsonNode::booleanValue);
    }

    public Optional<Double> number(String name) {
        return typed(name, JsonNode::isNumber, "a number, without quotes").map(JsonNode::doubleValue);
    }

    public Optional<Long> whole(String name, long least, long most) {
        Predicate<JsonNode> inRange = value -> value.canConvertToExactIntegral()
                && value.canConvertToLong()
                && value.longValue() >= least
                && value.longValue() <= most;
        return typed(name, inRange, "a whole number from %s to %s".formatted(least, most))
                .map(JsonNode::longValue);
    }

    public <E extends Enum<E>> Optional<E> choice(String name, Class<E> type) {
        return text(name).map(key -> Keys.parse(type, prefix + name, key));
    }

    public Optional<List<String>> texts(String name) {
        return typed(
                        name,
                        value -> value.isArray() && value.valueStream().allMatch(JsonNode::isTextual),
                        "a list of texts, such as [\"a\", \"b\"]")
                .map(list -> Checks.atMost(
                        prefix + name,
                        list.valueStream().map(JsonNode::textValue).toList(),
                        MAX_LIST_ENTRIES));
    }

    /** Empty if left out. */
    public <E extends Enum<E>> Set<E> choices(String name, Class<E> type) {
        return texts(name).orElse(List.of()).stream()
                .map(key -> Keys.parse(type, prefix + name, key))
                .collect(Collectors.toSet());
    }

    private Optional<JsonNode> node(String name) {
        return Optional.ofNullable(object.get(name)).filter(value -> !value.isNull());
    }

    private Optional<JsonNode> typed(String name, Predicate<JsonNode> fits, String wanted) {
        Optional<JsonNode> value = node(name);
        if (value.isPresent() && !fits.test(value.get())) {
            String shown = value.get().isTextual()
                    ? value.get().textValue()
                    : value.get().toString();
            throw new InvalidInputException(
                    prefix + name, "%s is %s; give %s.".formatted(prefix + name, Checks.quote(shown), wanted));
        }
        return value;
    }
}
