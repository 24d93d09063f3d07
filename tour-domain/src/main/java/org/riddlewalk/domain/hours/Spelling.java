package org.riddlewalk.domain.hours;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns what people type into the syntax that the parser reads, where it has only one meaning. */
final class Spelling {
    private static final String DAY = "(?:Mo|Tu|We|Th|Fr|Sa|Su|PH)";
    private static final Pattern WORD = Pattern.compile("(\\p{L}+)\\.?");
    private static final Map<String, String> WORDS = words("""
            Mo mo mon monday montag montags
            Tu tu tue tues tuesday di dienstag dienstags
            We we wed wednesday mi mittwoch mittwochs
            Th th thu thur thurs thursday do donnerstag donnerstags
            Fr fr fri friday freitag freitags
            Sa sa sat saturday samstag samstags sonnabend
            Su su sun sunday so sonntag sonntags
            PH ph feiertag feiertage feiertags
            Mo-Su daily täglich tgl
            Jan jan january januar jänner
            Feb feb february februar
            Mar mar march mär märz
            Apr apr april
            May mai
            Jun jun june juni
            Jul jul july juli
            Aug aug august
            Sep sep sept september
            Oct oct october okt oktober
            Nov nov november
            Dec dec december dez dezember
            easter ostern
            off geschlossen ruhetag
            - to bis
            , and und
            """);
    private static final Pattern BARE_HOURS =
            Pattern.compile("(?:^|" + DAY + ":?) ?(\\d\\d?) ?- ?(\\d\\d?)(?= ?(?:$|[;,\\n]))");
    private static final Pattern MISSING_SEPARATOR = Pattern.compile("(?<=\\d:\\d\\d|\\d:\\d\\d\\+|off|closed) (?="
            + DAY + "\\b)|(?<=[\\d+]|off|closed|sunset|dusk) ?\\n ?(?=\\p{L})");

    private Spelling() {}

    private static Map<String, String> words(String table) {
        return table.lines()
                .map(line -> List.of(line.split(" ", -1)))
                .flatMap(line -> line.stream().skip(1).map(word -> Map.entry(word, line.get(0))))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** Keeps line breaks. Comments lose their words, which mean nothing to us. */
    static String tidy(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replaceAll("\\p{Cf}", "")
                .replaceAll("[\\p{Pd}−]", "-")
                .replaceAll("[„“”]", "\"")
                .replaceAll("\"[^\"]*\"", "\"…\"")
                .replaceAll("(?i) ?Uhr\\b", "")
                .replaceAll("\\h+", " ")
                .replaceAll(" ?\\v[\\v ]*", "\n")
                .strip();
        String tidy = WORD.matcher(plain)
                .replaceAll(word -> WORDS.getOrDefault(word.group(1).toLowerCase(Locale.ROOT), word.group()))
                .replaceAll("\\b(" + DAY + ") ?[&+] ?(?=" + DAY + "\\b)", "$1,")
                .replaceAll("\\bSa Su\\b", "Sa,Su");
        Matcher bare = BARE_HOURS.matcher(tidy);
        while (bare.find()) {
            int from = Integer.parseInt(bare.group(1));
            int to = Integer.parseInt(bare.group(2));
            if (to > 0 && to <= from && from <= 12) {
                throw RuleReader.fault(
                        "%s-%s may end in the morning or in the afternoon; use the 24-hour clock, such as 09:00-17:00."
                                .formatted(from, to));
            }
        }
        return tidy;
    }

    /** Puts a semicolon where a new rule begins without one. */
    static String separated(String tidy) {
        return MISSING_SEPARATOR.matcher(tidy).replaceAll("; ");
    }
}
