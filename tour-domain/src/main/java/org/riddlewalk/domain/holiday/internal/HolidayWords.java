package org.riddlewalk.domain.holiday.internal;

import java.text.Normalizer;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Brings the spellings of a rule to one: capitals, English names in full, digits for counts, single spaces. */
final class HolidayWords {
    static final String MONTH = anyOf(Month.values());
    static final String WEEKDAY = anyOf(DayOfWeek.values());

    private static final Pattern WORD = Pattern.compile("(\\p{L}+)\\.?");
    private static final Map<String, String> WORDS = words();

    private HolidayWords() {}

    static String tidy(String rule) {
        String plain = Normalizer.normalize(rule, Normalizer.Form.NFKC)
                .toUpperCase(Locale.ROOT)
                .replaceAll("\\p{Cf}", "")
                .replaceAll("[\\p{Pd}−]", "-")
                .replaceAll("(?<=\\d)(?:ST|ND|RD|TH)\\b|[(),]", " ");
        return WORD.matcher(plain)
                .replaceAll(word -> " " + WORDS.getOrDefault(word.group(1), word.group(1)) + " ")
                .replaceAll("\\s+", " ")
                .strip();
    }

    private static Map<String, String> words() {
        Map<String, String> words = new HashMap<>(Map.of("OSTERN", "EASTER", "SEPT", "SEPTEMBER", "JÄNNER", "JANUARY"));
        List.of("THE", "OF", "IN", "IM", "DAY", "DAYS").forEach(filler -> words.put(filler, ""));
        List<String> counts = List.of("FIRST", "SECOND", "THIRD", "FOURTH", "FIFTH");
        counts.forEach(count -> words.put(count, String.valueOf(counts.indexOf(count) + 1)));
        for (Month month : Month.values()) {
            addNames(words, month, 3, language -> month.getDisplayName(TextStyle.FULL, language));
        }
        for (DayOfWeek day : DayOfWeek.values()) {
            addNames(words, day, 2, language -> day.getDisplayName(TextStyle.FULL, language));
        }
        return Map.copyOf(words);
    }

    /** Its English and German names, whole or cut short. */
    private static void addNames(Map<String, String> words, Enum<?> value, int shortest, Function<Locale, String> in) {
        for (Locale language : List.of(Locale.ENGLISH, Locale.GERMAN)) {
            String name = in.apply(language).toUpperCase(Locale.ROOT);
            for (int length = shortest; length <= name.length(); length++) {
                words.put(name.substring(0, length), value.name());
            }
        }
    }

    private static String anyOf(Enum<?>[] values) {
        return Arrays.stream(values).map(Enum::name).collect(Collectors.joining("|", "(?:", ")"));
    }
}
