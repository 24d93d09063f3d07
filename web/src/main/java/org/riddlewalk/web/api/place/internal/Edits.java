package org.riddlewalk.web.api.place.internal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.web.api.json.Fields;

/** What the readers of places and of riddles share. */
final class Edits {
    /** Values name their fields as a file's columns do. */
    private static final Map<String, String> JSON_NAMES = Map.of(
            "riddle_id",
            "id",
            "picture_url",
            "url",
            "picture_credit",
            "credit",
            "picture_alt",
            "alt",
            "checked_on",
            "checkedOn",
            "riddle_source",
            "source");

    private Edits() {}

    /** Trims a new text as the console does, and leaves a stored one as it is. */
    static String text(Fields fields, String name, String stored) {
        return fields.text(name)
                .filter(text -> !text.equals(stored))
                .map(String::strip)
                .orElse(stored);
    }

    static List<String> lines(Fields fields, String name, List<String> stored) {
        return fields.texts(name)
                .filter(lines -> !lines.equals(stored))
                .map(lines -> lines.stream().map(String::strip).toList())
                .orElse(stored);
    }

    /** The objects under {@code texts}, by language. */
    static Map<String, Fields> texts(Fields fields, Class<? extends Record> shape) {
        Map<String, Fields> texts = new TreeMap<>();
        fields.byLanguage("texts")
                .ifPresent(given -> given.given()
                        .forEach(language -> texts.put(
                                language,
                                given.object(language, Fields.namesOf(shape)).orElseThrow())));
        return texts;
    }

    /** Builds a value, and names a field that it refuses by its path in the body. */
    static <T> T checked(Fields fields, Supplier<T> value) {
        try {
            return value.get();
        } catch (InvalidInputException e) {
            String path = fields.path(JSON_NAMES.getOrDefault(e.field(), e.field()));
            String message = String.valueOf(e.getMessage());
            throw new InvalidInputException(
                    path,
                    message.startsWith(e.field())
                            ? path + message.substring(e.field().length())
                            : message);
        }
    }
}
