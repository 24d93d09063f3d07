package org.riddlewalk.admin.proposal.internal;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.riddlewalk.admin.exchange.internal.WordLists;
import org.riddlewalk.domain.input.Keys;

/** The wording of drafted riddles in one language, from the file {@code riddles_<language>.properties}. */
final class Phrasebook {
    private static final Pattern BLANK = Pattern.compile("\\{(\\w+)}");

    /** The tags whose values may name what a sight is, the most exact first. */
    private static final List<String> THING_TAGS =
            List.of("memorial", "artwork_type", "man_made", "building", "amenity", "historic", "leisure", "tourism");

    final String language;
    private final Properties phrases;

    private Phrasebook(String language, Properties phrases) {
        this.language = language;
        this.phrases = phrases;
    }

    /** For those of the languages that have one; English if none has. */
    static List<Phrasebook> of(List<String> languages) {
        List<Phrasebook> books = new ArrayList<>();
        for (String language : languages) {
            InputStream file = Phrasebook.class.getResourceAsStream("riddles_" + language + ".properties");
            if (file != null) {
                books.add(new Phrasebook(language, WordLists.load(file)));
            }
        }
        return books.isEmpty() ? of(List.of("en")) : books;
    }

    boolean knows(String key) {
        return phrases.containsKey(key);
    }

    /** What is put into a blank stays as it is, braces and all. */
    String say(String key, Map<String, String> blanks) {
        return BLANK.matcher(Objects.requireNonNull(phrases.getProperty(key), key))
                .replaceAll(blank ->
                        Matcher.quoteReplacement(Objects.requireNonNull(blanks.get(blank.group(1)), blank.group())));
    }

    /** The subject of a sentence about the sight, such as "this fountain". */
    String thing(MapSight sight) {
        return THING_TAGS.stream()
                .map(tag -> phrases.getProperty("thing." + sight.tag(tag)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(phrases.getProperty(sight.has("building") ? "thing.building" : "thing"));
    }

    /** A value as walkers read it: a term is translated, and a number has this language's decimal mark. */
    String word(Subject subject, String value) {
        return subject == Subject.HEIGHT
                ? value.replace(".", phrases.getProperty("decimal-mark"))
                : phrases.getProperty(Keys.of(subject) + ".term." + value, value);
    }
}
