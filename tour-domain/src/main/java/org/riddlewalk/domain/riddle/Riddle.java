package org.riddlewalk.domain.riddle;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.Languages;

/**
 * A task at a POI. It reaches tours when both it and its POI are published.
 *
 * @param id the editors' own id, unique in the city
 * @param tolerance how far a {@code number} answer may be off
 * @param texts by language code
 * @param exact whether a typed answer must be spelled as one of the accepted ones
 * @param source the map facts that it was drafted from; empty if a person wrote it
 */
public record Riddle(
        String id,
        String category,
        Difficulty difficulty,
        RiddleKind kind,
        double tolerance,
        boolean published,
        Map<String, RiddleText> texts,
        boolean exact,
        String source)
        implements Serializable {
    public Riddle {
        Checks.required("riddle_id", id, 120);
        Checks.slug("category", category);
        Checks.range("tolerance", tolerance, 0, 1e12);
        texts = Languages.without(RiddleText.EMPTY, texts);
        // Stored JSON may be older than this field.
        source = Checks.text("riddle_source", Objects.requireNonNullElse(source, ""), 1000);
    }

    /** One that is not exact, and has no source. */
    public Riddle(
            String id,
            String category,
            Difficulty difficulty,
            RiddleKind kind,
            double tolerance,
            boolean published,
            Map<String, RiddleText> texts) {
        this(id, category, difficulty, kind, tolerance, published, texts, false, "");
    }

    public static Riddle checkIn(String id, String category, Difficulty difficulty) {
        return new Riddle(id, category, difficulty, RiddleKind.CHECK_IN, 0, true, Map.of());
    }

    /** The words in the first of {@code languages} that has a question. */
    public RiddleText text(List<String> languages) {
        return Languages.pick(texts, languages, text -> !text.question().isEmpty())
                .or(() -> Languages.pick(texts, languages, text -> true))
                .orElse(RiddleText.EMPTY);
    }

    public Riddle withCategory(String newCategory) {
        return new Riddle(id, newCategory, difficulty, kind, tolerance, published, texts, exact, source);
    }

    public Riddle withPublished(boolean nowPublished) {
        return new Riddle(id, category, difficulty, kind, tolerance, nowPublished, texts, exact, source);
    }

    public Riddle withTexts(Map<String, RiddleText> newTexts) {
        return new Riddle(id, category, difficulty, kind, tolerance, published, newTexts, exact, source);
    }

    /** Whether it was made from map data, and no editor has accepted it yet. */
    public boolean awaitsReview() {
        return !published && !source.isEmpty();
    }
}
