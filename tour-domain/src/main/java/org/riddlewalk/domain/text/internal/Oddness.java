package org.riddlewalk.domain.text.internal;

import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.LocaleData;
import com.ibm.icu.util.ULocale;
import java.lang.Character.UnicodeScript;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * How unlike a language a text looks, judged by its characters outside ASCII: 0 for flawless, about 1 for a text that
 * was decoded wrongly. It works on a few names, which are too short for letter statistics.
 */
final class Oddness {
    private static final double BORROWED_LETTER = 0.4;
    private static final double LONE_SYMBOL = 0.3;
    private static final double ODD = 1;
    private static final double IMPOSSIBLE = 5;

    private static final UnicodeSet UNREADABLE = new UnicodeSet("[[:Cc:][:Cn:][:Co:]\\uFFFD]").freeze();
    private static final UnicodeSet LETTERS = new UnicodeSet("[[:L:][:M:]-[ºªµˆˇ]]").freeze();
    private static final UnicodeSet FINE_ANYWHERE =
            new UnicodeSet("[’–—´·°ºª\\u00A0\\u00AD\\u3000-\\u303F・\\uFF01-\\uFF5E]").freeze();
    private static final UnicodeSet FINE_BESIDE_WORDS = new UnicodeSet("[‘“”„«»…•¿¡€®™]").freeze();

    private static final Map<String, Oddness> BY_LANGUAGE = new ConcurrentHashMap<>();

    private final UnicodeSet own;
    private final UnicodeSet borrowed;

    private Oddness(String language) {
        ULocale locale = new ULocale(language);
        own = LocaleData.getExemplarSet(locale, UnicodeSet.CASE_INSENSITIVE, LocaleData.ES_STANDARD)
                .addAll(language.equals("ro") ? "şţŞŢ" : "") // Code pages lack the forms with a comma.
                .freeze();
        borrowed = LocaleData.getExemplarSet(locale, UnicodeSet.CASE_INSENSITIVE, LocaleData.ES_AUXILIARY)
                .freeze();
    }

    static double of(String text, String language) {
        Oddness judge = BY_LANGUAGE.computeIfAbsent(language, Oddness::new);
        String padded = "  " + text + " ";
        return IntStream.range(2, padded.length() - 1)
                .filter(at -> !isAscii(padded.charAt(at)))
                .mapToDouble(at -> judge.at(padded, at))
                .average()
                .orElse(0);
    }

    private double at(String text, int at) {
        char c = text.charAt(at);
        if (UNREADABLE.contains(c)) {
            return IMPOSSIBLE;
        }
        if (FINE_ANYWHERE.contains(c)) {
            return 0;
        }
        boolean afterLetter = LETTERS.contains(text.charAt(at - 1));
        boolean beforeLetter = LETTERS.contains(text.charAt(at + 1));
        if (FINE_BESIDE_WORDS.contains(c)) {
            return afterLetter && beforeLetter ? 2 * ODD : 0;
        }
        if (!LETTERS.contains(c)) {
            boolean alone =
                    !afterLetter && !beforeLetter && isAscii(text.charAt(at - 1)) && isAscii(text.charAt(at + 1));
            return alone ? LONE_SYMBOL : 2 * ODD;
        }
        double rarity =
                own.contains(c) ? 0 : borrowed.contains(c) || Character.isIdeographic(c) ? BORROWED_LETTER : ODD;
        // It shows once a word at most, as where Cyrillic's code pages exchange small letters and capitals.
        boolean lateCapital = Character.isLowerCase(text.charAt(at - 1)) && Character.isUpperCase(c);
        return rarity + (lateCapital ? 3 * ODD : isMisplaced(text, at) ? ODD : 0);
    }

    /** A third accent in a row, or another script inside a Latin word. */
    private static boolean isMisplaced(String text, int at) {
        char before = text.charAt(at - 1);
        char c = text.charAt(at);
        char after = text.charAt(at + 1);

        if (UnicodeScript.of(c) == UnicodeScript.LATIN) {
            return !isAscii(before) && !isAscii(text.charAt(at - 2));
        }
        return (isAscii(before) && Character.isLetter(before)) || (isAscii(after) && Character.isLetter(after));
    }

    private static boolean isAscii(char c) {
        return c <= Byte.MAX_VALUE;
    }
}
