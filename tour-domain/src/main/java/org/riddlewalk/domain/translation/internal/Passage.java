package org.riddlewalk.domain.translation.internal;

import java.util.List;
import java.util.Map;

/**
 * One thing to translate, in all the languages that have it.
 *
 * @param riddleId empty for a text of the place itself
 * @param texts by language; one entry, except for choices, answers and hints
 */
public record Passage(String riddleId, Part part, Map<String, List<String>> texts) {
    public enum Part {
        NAME,
        DESCRIPTION,
        QUESTION,
        CHOICES,
        ANSWERS,
        /** The answers of a number riddle. */
        NUMBER,
        HINTS,
        EXPLANATION,
        PICTURE_ALT
    }

    public List<String> in(String language) {
        return texts.getOrDefault(language, List.of());
    }

    /** Names and numbers serve in every language as they are. */
    public boolean isMissing(String from, String to) {
        return switch (part) {
            case NAME, NUMBER -> false;
            case CHOICES, HINTS -> in(to).size() < in(from).size();
            default -> in(to).isEmpty() && !in(from).isEmpty();
        };
    }

    boolean is(String otherRiddleId, Part otherPart) {
        return part == otherPart && riddleId.equals(otherRiddleId);
    }
}
