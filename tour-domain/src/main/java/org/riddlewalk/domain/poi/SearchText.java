package org.riddlewalk.domain.poi;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Text as searches compare it: in lower case and without accents. */
final class SearchText {
    private static final Pattern ACCENTS = Pattern.compile("\\p{InCombiningDiacriticalMarks}+");

    private SearchText() {}

    static String of(String text) {
        String lower = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        return ACCENTS.matcher(lower).replaceAll("").replace("ß", "ss");
    }

    /** Its id, and its names in all languages. */
    static String of(Poi poi) {
        return of(
                poi.texts().values().stream().map(PoiText::name).collect(Collectors.joining(" ", poi.id() + " ", "")));
    }
}
