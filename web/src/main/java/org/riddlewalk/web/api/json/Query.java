package org.riddlewalk.web.api.json;

import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;

/** A request's query parameters, read strictly: a misspelt one must not be taken for left out. */
public final class Query {
    private final Map<String, List<String>> values;

    public Query(UriInfo uri, List<String> known) {
        this(uri, known, List.of());
    }

    /** Of the {@code known} parameters, the {@code repeatable} ones may come several times. */
    public Query(UriInfo uri, List<String> known, List<String> repeatable) {
        values = uri.getQueryParameters();
        values.forEach((name, given) -> {
            if (!known.contains(name)) {
                throw new InvalidInputException(
                        name,
                        "There is no parameter %s; choose from: %s."
                                .formatted(Checks.quote(name), String.join(", ", known)));
            }
            if (given.size() > 1 && !repeatable.contains(name)) {
                throw new InvalidInputException(
                        name, "%s is given %s times; give it once.".formatted(name, given.size()));
            }
        });
    }

    public Optional<String> text(String name) {
        return values.getOrDefault(name, List.of()).stream().findFirst();
    }

    /** False if left out. */
    public boolean flag(String name) {
        String value = text(name).orElse("false");
        return switch (value) {
            case "true" -> true;
            case "false" -> false;
            default -> throw Checks.unknown(name, value, List.of("true", "false"));
        };
    }
}
