package org.riddlewalk.admin.proposal.internal;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.riddlewalk.admin.exchange.mapping.Spelling;

/** Tells whether what a walker is shown holds the answer. */
final class Giveaways {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]+|\\p{N}+");

    /** Words are inflected and compounded, so their first letters are enough: "Baptisten" gives "Baptist" away. */
    private static final int STEM = 5;

    private static final int LEAST_LETTERS = 4;

    private Giveaways() {}

    /** Whether any word of the answer shows. */
    static boolean shows(String text, String answer) {
        List<String> shown = words(text).toList();
        return words(answer).anyMatch(word -> {
            if (Character.isDigit(word.charAt(0))) {
                return shown.contains(word);
            }
            String stem = word.substring(0, Math.min(STEM, word.length()));
            return (word.length() >= LEAST_LETTERS || word.equals(Spelling.key(answer)))
                    && shown.stream().anyMatch(other -> other.contains(stem));
        });
    }

    /** Without case and accents. */
    static Stream<String> words(String text) {
        return WORD.matcher(text).results().map(word -> Spelling.key(word.group()));
    }
}
