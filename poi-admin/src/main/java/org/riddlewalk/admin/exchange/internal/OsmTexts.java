package org.riddlewalk.admin.exchange.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A place's name and description, from OpenStreetMap's tags. */
public final class OsmTexts {
    private OsmTexts() {}

    /** The local one, or else that in the first of {@code languages} that has one. */
    public static Optional<String> name(Map<String, String> tags, List<String> languages) {
        return Stream.concat(Stream.of("name"), languages.stream().map(language -> "name:" + language))
                .flatMap(key -> tag(tags, key).stream())
                .findFirst();
    }

    /** Other languages fall back to the first, so they get the local name only where the first has a translation. */
    public static Optional<String> nameIn(String language, Map<String, String> tags, List<String> languages) {
        String local = name(tags, languages).orElse("");
        String shown = tags.getOrDefault("name:" + languages.get(0), local);
        return Optional.of(tags.getOrDefault("name:" + language, local))
                .filter(name -> language.equals(languages.get(0))
                        || tags.containsKey("name:" + language)
                        || !name.equals(shown));
    }

    public static Optional<String> descriptionIn(String language, Map<String, String> tags, List<String> languages) {
        return tag(tags, "description:" + language)
                .or(() -> language.equals(languages.get(0)) ? tag(tags, "description") : Optional.empty());
    }

    public static Optional<String> tag(Map<String, String> tags, String key) {
        return Optional.ofNullable(tags.get(key)).filter(value -> !value.isBlank());
    }
}
