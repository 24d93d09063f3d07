package org.riddlewalk.domain.input;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Language codes, and texts that are kept by them. */
public final class Languages {
    private static final Pattern CODE = Pattern.compile("[a-z]{2,3}");

    private Languages() {}

    public static String code(String field, String code) {
        if (!CODE.matcher(code).matches()) {
            throw new InvalidInputException(
                    field,
                    "%s has %s; give an ISO 639 code in lower case, such as \"en\" or \"de\"."
                            .formatted(field, Checks.quote(code)));
        }
        return code;
    }

    /** A sorted, fixed copy that leaves out empty texts, so that equal content compares equal. */
    public static <T> Map<String, T> without(T empty, Map<String, T> texts) {
        Map<String, T> kept = new TreeMap<>(texts);
        kept.keySet().forEach(language -> code("language", language));
        kept.values().removeIf(empty::equals);
        return Collections.unmodifiableMap(kept);
    }

    /** The usable text in the earliest of {@code wanted}, else in any language. */
    public static <T> Optional<T> pick(Map<String, T> texts, List<String> wanted, Predicate<T> usable) {
        return Stream.concat(wanted.stream().map(texts::get).filter(Objects::nonNull), texts.values().stream())
                .filter(usable)
                .findFirst();
    }
}
