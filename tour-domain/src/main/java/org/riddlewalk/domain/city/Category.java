package org.riddlewalk.domain.city;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.Languages;

/**
 * A theme that editors define for a city's riddles.
 *
 * @param labels by language code
 * @param colour as {@code #rrggbb}
 */
public record Category(String id, Map<String, String> labels, String colour) implements Serializable {
    private static final Pattern COLOUR = Pattern.compile("#[0-9a-fA-F]{6}");
    /** Distinct from each other, and dark enough to carry white text. */
    private static final List<String> PALETTE = List.of(
            "#b45309", "#be185d", "#6d28d9", "#1d4ed8", "#15803d", "#b91c1c", "#0e7490", "#4d7c0f", "#86198f",
            "#475569");

    public Category {
        Checks.slug("category", id);
        labels = Languages.without("", labels);
        labels.values().forEach(label -> Checks.text("label", label, 100));
        if (!COLOUR.matcher(colour).matches()) {
            throw new InvalidInputException(
                    "colour", "colour is %s; write it as #1d4ed8.".formatted(Checks.quote(colour)));
        }
    }

    /** A category with the palette's next colour, for a city that has {@code existing} categories. */
    public static Category next(String id, Map<String, String> labels, int existing) {
        return new Category(id, labels, PALETTE.get(existing % PALETTE.size()));
    }

    public String label(List<String> languages) {
        return Languages.pick(labels, languages, label -> true).orElse(id);
    }
}
