package org.riddlewalk.domain.riddle;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds numbers among {@link Words}: in digits, in the words of a riddle's languages, or in Roman numerals. */
final class Numbers {
    private static final Pattern IN_THOUSANDS =
            Pattern.compile("-?[1-9]\\d{0,2}([.,'])(\\d{2,3}\\1){0,4}\\d{3}((?!\\1)[.,]\\d{1,15})?");
    private static final Pattern FRACTION = Pattern.compile("(\\d{1,3})/([1-9]\\d{0,2})");
    /** Inscriptions and clocks also have IIII and CCCC. */
    private static final Pattern ROMAN = Pattern.compile("m{0,3}(cm|cd|d?c{0,4})(xc|xl|l?x{0,4})(ix|iv|v?i{0,4})");

    private static final int[] ROMAN_VALUES = {1, 5, 10, 50, 100, 500, 1000};
    private static final int MAX_WORDS = 8;

    private final List<Lexicon> lexicons;

    Numbers(List<Lexicon> lexicons) {
        this.lexicons = lexicons;
    }

    /** What the one number in an answer may mean. Nothing if there are several, or if the answer denies it. */
    List<BigDecimal> onlyOne(List<String> words) {
        List<BigDecimal> bare = readings(String.join("", words));
        if (!bare.isEmpty() || words.stream().anyMatch(word -> isNegation(word) || word.matches("[<>≤≥≠]"))) {
            return bare;
        }
        List<String> found = inDigits(words).stream().filter(Numbers::isDigits).toList();
        if (found.size() > 1) {
            // "Une" and "eine" are numbers only where there is no other.
            found = inDigits(withoutArticles(words)).stream()
                    .filter(Numbers::isDigits)
                    .toList();
        } else if (found.isEmpty()) {
            // In a sentence, a lone "I" or "m" is no numeral.
            found = words.stream()
                    .filter(word -> words.size() == 1 || word.length() > 1)
                    .map(Numbers::fromRoman)
                    .filter(Numbers::isDigits)
                    .toList();
        }
        return found.size() == 1 ? readings(found.get(0)) : List.of();
    }

    /** The words, with each number that is spelled out in digits. */
    List<String> inDigits(List<String> words) {
        List<String> result = new ArrayList<>();
        int from = 0;
        while (from < words.size()) {
            int to = Math.min(words.size(), from + MAX_WORDS);
            while (to > from + 1 && spelled(words.subList(from, to)).isEmpty()) {
                to--;
            }
            String word = spelled(words.subList(from, to)).orElse(words.get(from));
            int last = result.size() - 1;
            if (isDigits(word) && last >= 0 && lexicons.stream().anyMatch(each -> each.isMinus(result.get(last)))) {
                result.set(last, "-" + word);
            } else {
                result.add(word);
            }
            from = to;
        }
        return result;
    }

    boolean isNegation(String word) {
        return lexicons.stream().anyMatch(lexicon -> lexicon.isNegation(word));
    }

    static boolean isDigits(String word) {
        char last = word.charAt(word.length() - 1);
        return last >= '0' && last <= '9';
    }

    /** "1.683" is a year to some and a fraction to others, and either may be meant. */
    static List<BigDecimal> readings(String text) {
        String digits = text.replace(" ", "").replaceFirst("^(-?)(?=[.,])", "$10");
        Matcher fraction = FRACTION.matcher(digits);
        if (fraction.matches()) {
            return List.of(
                    new BigDecimal(fraction.group(1)).divide(new BigDecimal(fraction.group(2)), MathContext.DECIMAL64));
        }
        return Stream.of(digits, ungrouped(digits))
                .filter(Solvability::isNumber)
                .map(number -> new BigDecimal(number.replace(',', '.')))
                .toList();
    }

    /** The word without its marks for thousands, if it is a number that has them. */
    static String ungrouped(String word) {
        Matcher grouped = IN_THOUSANDS.matcher(word);
        return grouped.matches() ? word.replace(grouped.group(1), "") : word;
    }

    /** The word in digits, if it is a Roman numeral. */
    static String fromRoman(String word) {
        if (!ROMAN.matcher(word).matches()) {
            return word;
        }
        int sum = 0;
        int before = 0;
        for (int at = 0; at < word.length(); at++) {
            int value = ROMAN_VALUES["ivxlcdm".indexOf(word.charAt(at))];
            sum += value > before ? value - 2 * before : value;
            before = value;
        }
        return String.valueOf(sum);
    }

    private List<String> withoutArticles(List<String> words) {
        return words.stream()
                .filter(word -> lexicons.stream().noneMatch(lexicon -> lexicon.isArticle(word)))
                .toList();
    }

    private Optional<String> spelled(List<String> words) {
        String key = Words.key(words);
        return lexicons.stream()
                .flatMap(lexicon -> lexicon.number(key).stream())
                .findFirst()
                .map(String::valueOf);
    }
}
