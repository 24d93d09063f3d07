package org.riddlewalk.admin.exchange.mapping;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reduces words to what stays the same however people type them. */
public final class Spelling {
    private static final Pattern ACCENTS = Pattern.compile("\\p{InCombiningDiacriticalMarks}+");
    private static final Pattern GAPS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");
    private static final int SLUG_CHARS = 60;

    private Spelling() {}

    /** For comparing: "Öffnungs-Zeiten" is "oeffnungszeiten". Text without a letter or digit stays as it is. */
    public static String key(String text) {
        String key = GAPS.matcher(plain(text)).replaceAll("");
        return key.isEmpty() ? text : key;
    }

    /** For ids: "Café Müller" is "cafe-mueller". Empty if the text has no letter or digit. */
    public static String slug(String text) {
        String words = GAPS.matcher(plain(text)).replaceAll(" ").strip();
        int end = words.offsetByCodePoints(0, Math.min(SLUG_CHARS, words.codePointCount(0, words.length())));
        return words.substring(0, end).strip().replace(' ', '-');
    }

    private static String plain(String text) {
        String lower = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace("ä", "ae")
                .replace("ö", "oe")
                .replace("ü", "ue")
                .replace("ß", "ss");
        String bare = ACCENTS.matcher(Normalizer.normalize(lower, Normalizer.Form.NFD))
                .replaceAll("");
        return Normalizer.normalize(bare, Normalizer.Form.NFC);
    }
}
