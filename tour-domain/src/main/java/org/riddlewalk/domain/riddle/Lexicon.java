package org.riddlewalk.domain.riddle;

import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.NumberFormatter.UnitWidth;
import com.ibm.icu.text.ListFormatter;
import com.ibm.icu.text.RuleBasedNumberFormat;
import com.ibm.icu.util.MeasureUnit;
import com.ibm.icu.util.ULocale;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** The small words of one language, as {@link Words} spells them. ICU knows all but articles and negations. */
final class Lexicon {
    private static final Map<String, Lexicon> KNOWN = new ConcurrentHashMap<>();
    private static final ResourceBundle LISTS = ResourceBundle.getBundle("org.riddlewalk.domain.riddle.small-words");
    private static final List<MeasureUnit> UNITS = List.of(
            MeasureUnit.METER,
            MeasureUnit.KILOMETER,
            MeasureUnit.CENTIMETER,
            MeasureUnit.MILLIMETER,
            MeasureUnit.FOOT,
            MeasureUnit.MILE,
            MeasureUnit.GRAM,
            MeasureUnit.KILOGRAM,
            MeasureUnit.TONNE,
            MeasureUnit.LITER,
            MeasureUnit.DEGREE,
            MeasureUnit.YEAR,
            MeasureUnit.HOUR,
            MeasureUnit.MINUTE);
    /** Up to here every case, gender and ordinal is known. Beyond it, only the forms used for counting and years. */
    private static final int INFLECTED_UP_TO = 100;

    private static final int COUNTED_UP_TO = 2100;

    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<String, MeasureUnit> units = new HashMap<>();
    private final Set<String> articles;
    private final Set<String> negations;
    private final String and;
    private final String minus;

    private Lexicon(String language) {
        ULocale locale = new ULocale(language);
        articles = listed("articles." + language);
        negations = listed("negations." + language);
        and = ListFormatter.getInstance(locale).format("", "");
        RuleBasedNumberFormat spelling = new RuleBasedNumberFormat(locale, RuleBasedNumberFormat.SPELLOUT);
        minus = Words.key(Words.of(spelling.format(-5).replace(spelling.format(5), "")));
        learnNumbers(spelling);
        learnNumbers(new RuleBasedNumberFormat(locale, RuleBasedNumberFormat.ORDINAL));
        learnUnits(locale);
        learnUnits(ULocale.UK);
    }

    static Lexicon of(String language) {
        return KNOWN.computeIfAbsent(language, Lexicon::new);
    }

    Optional<Integer> number(String key) {
        return Optional.ofNullable(numbers.get(key));
    }

    Optional<MeasureUnit> unit(String key) {
        return Optional.ofNullable(units.get(key));
    }

    boolean isArticle(String word) {
        return articles.contains(word);
    }

    boolean isNegation(String word) {
        return negations.contains(word);
    }

    boolean isMinus(String word) {
        return word.equals(minus);
    }

    String withAndSpelledOut(String text) {
        return text.replace("&", " " + and + " ");
    }

    /** A table, since ICU's parser wants a number spelled exactly as it would write it, soft hyphens and all. */
    private void learnNumbers(RuleBasedNumberFormat format) {
        for (String rules : format.getRuleSetNames()) {
            IntStream values = rules.contains("numbering")
                    ? IntStream.concat(
                            IntStream.rangeClosed(0, COUNTED_UP_TO),
                            IntStream.rangeClosed(3, 100).map(thousands -> thousands * 1000))
                    : IntStream.rangeClosed(0, INFLECTED_UP_TO);
            values.forEach(value -> learn(format.format(value, rules), value));
        }
    }

    private void learn(String spelled, int value) {
        for (String spelling : Set.copyOf(List.of(spelled, Words.withDigraphs(spelled)))) {
            String key = Words.key(Words.of(spelling));
            if (key.codePoints().anyMatch(Character::isLetter)) {
                numbers.putIfAbsent(key, value);
            }
            if (value / 100 == 1 || value / 1000 == 1) {
                learnWithoutOne(key, value);
            }
        }
    }

    /** People say "hundred" and "hundert" for "one hundred" and "einhundert". */
    private void learnWithoutOne(String key, int value) {
        for (int cut = 2; cut < key.length() - 3; cut++) {
            String start = key.substring(0, cut);
            if (start.equals("one") || isArticle(start)) {
                numbers.putIfAbsent(key.substring(cut), value);
            }
        }
    }

    private void learnUnits(ULocale locale) {
        for (MeasureUnit unit : UNITS) {
            for (UnitWidth width : List.of(UnitWidth.SHORT, UnitWidth.FULL_NAME)) {
                for (int count : new int[] {1, 2, 5}) {
                    String measure = NumberFormatter.withLocale(locale)
                            .unit(unit)
                            .unitWidth(width)
                            .format(count)
                            .toString();
                    units.putIfAbsent(Words.key(Words.of(measure)).replaceAll("\\d", ""), unit);
                }
            }
        }
    }

    private static Set<String> listed(String name) {
        return LISTS.containsKey(name) ? Set.copyOf(Words.of(LISTS.getString(name))) : Set.of();
    }
}
