package org.riddlewalk.domain.riddle;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.text.Normalizer2;
import com.ibm.icu.text.Transliterator;
import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.text.UnicodeSetSpanner;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Cuts a text into words, numbers and the signs that carry meaning, without what a keyboard or a habit adds. */
final class Words {
    private static final UnicodeSetSpanner EMOJI =
            new UnicodeSetSpanner(new UnicodeSet("[[[:Emoji:][:Emoji_Component:]]-[:ASCII:]-[\\u200D]]").freeze());
    /** Accents, and the vowel marks that Arabic and Hebrew mostly go without. In other scripts, a mark makes another word. */
    private static final Pattern MARKS =
            Pattern.compile("[\\p{Mn}&&[\\u0300-\\u036F\\p{InArabic}\\p{InHebrew}]]|\\u0640");

    private static final Transliterator PLAIN = Transliterator.getInstance("Latin-ASCII; Katakana-Hiragana");
    private static final Pattern APOSTROPHE = Pattern.compile("[`´‘’ʼ′]");
    private static final Pattern POWER_OF_A_UNIT = Pattern.compile("(?<=\\p{L})[²³]|(?<=[\\d ]m)[23]\\b");
    private static final Pattern FRACTION = Pattern.compile("[¼-¾⅐-⅞]");
    private static final Pattern DIGIT = Pattern.compile("\\p{Nd}");
    private static final Pattern WORD = Pattern.compile(String.join(
            "|",
            "(?:(?<![\\p{L}\\d.,])-?[.,]?)?\\d+(?:[.,']\\d+| \\d{3}(?!\\d))*",
            "[\\p{L}\\p{M}\\p{N}&&\\D]+",
            "(?<=\\d)[-/:*](?=\\d)",
            "(?<=\\p{L})#",
            "[&\\p{S}]"));
    private static final Pattern SPACED_SIGN = Pattern.compile("(?<=\\d) ?([-/:*]) ?(?=\\d)");

    private Words() {}

    static List<String> of(String text) {
        String plain = SPACED_SIGN.matcher(plain(EMOJI.replaceFrom(text, " "))).replaceAll("$1");
        List<String> words =
                WORD.matcher(plain).results().map(MatchResult::group).toList();
        // An answer may itself be a sign, such as "?", or an emoji.
        String sign = words.isEmpty() ? plain(text).strip() : "";
        return sign.isEmpty() ? words : List.of(sign);
    }

    /** The same for texts that differ only in case, accents, spaces and punctuation. */
    static String key(List<String> words) {
        return String.join("", words).replace(" ", "").replace("&", "").replace(',', '.');
    }

    /** As on a keyboard that lacks these letters, where "ä" is typed as "ae" as often as "a". */
    static String withDigraphs(String text) {
        return literal(text)
                .replace("ä", "ae")
                .replace("ö", "oe")
                .replace("ø", "oe")
                .replace("ü", "ue")
                .replace("å", "aa");
    }

    /** The spelling as it is. Only what a phone decides for its user is evened out: capitals, spaces, apostrophes. */
    static String literal(String text) {
        String composed = Normalizer2.getNFCInstance().normalize(text.toLowerCase(Locale.ROOT));
        return APOSTROPHE
                .matcher(composed)
                .replaceAll("'")
                .replaceAll("[\\s\\p{Z}]+", " ")
                .strip();
    }

    static boolean isWord(String word) {
        return Character.isLetter(word.codePointAt(0));
    }

    private static String plain(String text) {
        String plain = APOSTROPHE.matcher(text).replaceAll("'");
        plain = POWER_OF_A_UNIT.matcher(plain).replaceAll("");
        plain = FRACTION.matcher(plain).replaceAll(" $0");
        plain = Normalizer2.getNFKCCasefoldInstance().normalize(plain);
        if (plain.chars().allMatch(letter -> letter < 128)) {
            return plain;
        }
        plain = MARKS.matcher(Normalizer2.getNFDInstance().normalize(plain)).replaceAll("");
        plain = DIGIT.matcher(plain)
                .replaceAll(
                        digit -> String.valueOf(UCharacter.digit(digit.group().codePointAt(0))));
        return PLAIN.transliterate(Normalizer2.getNFCInstance().normalize(plain))
                .replace('⁄', '/')
                .replace('♯', '#')
                .replace('٫', '.')
                .replace('٬', ',');
    }
}
