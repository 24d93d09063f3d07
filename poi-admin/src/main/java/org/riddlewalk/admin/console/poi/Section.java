package org.riddlewalk.admin.console.poi;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The fields of a place, or of one riddle, as typed: text, or a Boolean for a tick box. A translated field's key ends in
 * its language, as in {@code name/en}.
 *
 * @param id the riddle's; empty for the place
 */
public record Section(String id, Map<String, Object> fields) implements Serializable {
    static Section empty(String id) {
        return new Section(id, new LinkedHashMap<>());
    }

    Section copy() {
        return new Section(id, new LinkedHashMap<>(fields));
    }

    /** Empty for a missing field and for a box without a tick. */
    String text(String key) {
        Object value = fields.get(key);
        return value == null || value.equals(false) ? "" : tidy(value.toString());
    }

    boolean ticked(String key) {
        return !text(key).isEmpty();
    }

    /** One entry a line. An untouched list stays {@code before}, whose entries may themselves hold line breaks. */
    List<String> lines(String key, List<String> before) {
        return text(key).equals(tidy(String.join("\n", before)))
                ? before
                : text(key)
                        .lines()
                        .map(String::strip)
                        .filter(line -> !line.isEmpty())
                        .toList();
    }

    void take(String key, Section other) {
        fields.put(key, other.fields.get(key));
    }

    List<String> languages() {
        return fields.keySet().stream()
                .filter(key -> key.contains("/") && !text(key).isEmpty())
                .map(key -> key.substring(key.indexOf('/') + 1))
                .distinct()
                .toList();
    }

    List<String> keysDifferingFrom(Section other) {
        return Stream.concat(fields.keySet().stream(), other.fields.keySet().stream())
                .distinct()
                .filter(key -> !text(key).equals(other.text(key)))
                .toList();
    }

    private static String tidy(String text) {
        return text.lines().collect(Collectors.joining("\n")).strip();
    }
}
