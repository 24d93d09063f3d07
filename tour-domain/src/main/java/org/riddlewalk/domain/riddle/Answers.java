package org.riddlewalk.domain.riddle;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Judges a walker's answer, in any of the riddle's languages, as a kind quizmaster would. */
public final class Answers {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");
    /** Accents, spaces and punctuation; but not a decimal point or a minus sign. */
    private static final Pattern UNIMPORTANT =
            Pattern.compile("[\\p{InCombiningDiacriticalMarks}\\s\\p{Z}\\p{Cf}]|(?!(?<=\\d)\\.\\d|^-\\d)\\p{P}");

    private static final Pattern IN_THOUSANDS =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([.,'’])\\d{3}(\\1\\d{3}){0,3}([.,]\\d{1,15})?");
    /** Letters that Unicode does not take apart into a plain one and an accent. */
    private static final Map<String, String> PLAIN_LETTERS =
            Map.of("ß", "ss", "æ", "ae", "œ", "oe", "ø", "o", "ł", "l", "đ", "d", "ı", "i");

    private Answers() {}

    public static boolean accepts(Riddle riddle, String answer) {
        Stream<RiddleText> texts = riddle.texts().values().stream();
        return switch (riddle.kind()) {
            case CHECK_IN -> true;
            case TEXT -> texts.anyMatch(text -> amongAnswers(text, answer));
            case CHOICE -> texts.anyMatch(text -> isRightChoice(text, answer));
            case NUMBER ->
                texts.flatMap(text -> text.answers().stream())
                        .anyMatch(right -> isNear(right, answer, riddle.tolerance()));
        };
    }

    /** Choices may differ by no more than an accent, so one that is spelled out is taken at its word. */
    private static boolean isRightChoice(RiddleText text, String answer) {
        return text.choices().contains(answer)
                ? text.answers().stream().anyMatch(answer::equalsIgnoreCase)
                : amongAnswers(text, answer);
    }

    private static boolean amongAnswers(RiddleText text, String answer) {
        List<String> given = spellings(answer);
        return text.answers().stream().anyMatch(right -> !Collections.disjoint(spellings(right), given));
    }

    /** An umlaut may be typed as "ae" or as "a". */
    private static List<String> spellings(String text) {
        String lower = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .strip();
        return List.of(
                plain(lower), plain(lower.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue")));
    }

    private static String plain(String lower) {
        String text = DECIMAL_COMMA
                .matcher(Normalizer.normalize(lower, Normalizer.Form.NFD))
                .replaceAll(".");
        for (Map.Entry<String, String> letter : PLAIN_LETTERS.entrySet()) {
            text = text.replace(letter.getKey(), letter.getValue());
        }
        String words = UNIMPORTANT.matcher(text).replaceAll("");
        // An answer may itself be a sign, such as "?".
        return words.isEmpty() ? text : words;
    }

    private static boolean isNear(String right, String answer, double tolerance) {
        return decimal(right).stream()
                .anyMatch(wanted -> readings(answer)
                        .anyMatch(given -> given.subtract(wanted).abs().compareTo(BigDecimal.valueOf(tolerance)) <= 0));
    }

    /** "1.683" is a year to some and a fraction to others, and either may be meant. */
    private static Stream<BigDecimal> readings(String answer) {
        String digits = Normalizer.normalize(answer, Normalizer.Form.NFKC)
                .replaceAll("\\s", "")
                .replace('−', '-');
        Matcher grouped = IN_THOUSANDS.matcher(digits);
        return Stream.of(digits, grouped.matches() ? digits.replace(grouped.group(1), "") : "")
                .flatMap(text -> decimal(text).stream());
    }

    private static Optional<BigDecimal> decimal(String text) {
        return Solvability.isNumber(text) ? Optional.of(new BigDecimal(text.replace(',', '.'))) : Optional.empty();
    }
}
