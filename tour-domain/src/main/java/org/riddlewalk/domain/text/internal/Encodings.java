package org.riddlewalk.domain.text.internal;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.riddlewalk.domain.input.Checks;

/** The encodings that people's files come in, and which of them some bytes are likely to be in. */
public final class Encodings {
    public static final Charset WESTERN = Charset.forName("windows-1252");

    // Handicaps, on the scale of Oddness. They decide only between readings that look about equally sound.
    private static final double COMMON = 0.05;
    private static final double RARE = 0.15;
    private static final double FOREIGN_LANGUAGE = 0.3;
    private static final double PER_PERCENT_OF_CONFIDENCE = 0.002;

    private static final String WEST = "en de fr es pt it nl da sv no fi is ca et sq";
    private static final String CENTRE = "pl cs sk hu sl hr ro bs sr_Latn";
    private static final String CYRILLIC = "ru uk bg sr be mk";

    private static final List<Legacy> LEGACY = Stream.of(
                    new Legacy("windows-1252", "Western European", 0, WEST),
                    new Legacy("windows-1250", "Central European", COMMON, CENTRE),
                    new Legacy("windows-1251", "Cyrillic", COMMON, CYRILLIC),
                    new Legacy("windows-1253", "Greek", RARE, "el"),
                    new Legacy("windows-1254", "Turkish", COMMON, "tr az"),
                    new Legacy("windows-1255", "Hebrew", RARE, "he"),
                    new Legacy("windows-1256", "Arabic", COMMON, "ar fa ur"),
                    new Legacy("windows-1257", "Baltic", COMMON, "lt lv et"),
                    new Legacy("windows-1258", "Vietnamese", RARE, "vi"),
                    new Legacy("windows-874", "Thai", RARE, "th"),
                    new Legacy("windows-31j", "Japanese, Shift-JIS", COMMON, "ja"),
                    new Legacy("EUC-JP", "Japanese", RARE, "ja"),
                    new Legacy("GB18030", "Simplified Chinese", COMMON, "zh"),
                    new Legacy("Big5", "Traditional Chinese", COMMON, "zh_Hant"),
                    new Legacy("windows-949", "Korean", COMMON, "ko"),
                    new Legacy("ISO-8859-2", "Central European", RARE, CENTRE),
                    new Legacy("ISO-8859-7", "Greek", RARE, "el"),
                    new Legacy("ISO-8859-15", "Western European", RARE, WEST),
                    new Legacy("KOI8-R", "Cyrillic", RARE, "ru"),
                    new Legacy("IBM850", "Western European, DOS", RARE, WEST),
                    new Legacy("IBM852", "Central European, DOS", RARE, CENTRE),
                    new Legacy("IBM866", "Cyrillic, DOS", RARE, "ru"),
                    new Legacy("MacRoman", "Western European, Mac", RARE, WEST))
            .filter(legacy -> Charset.isSupported(legacy.name()))
            .toList();

    /** UTF-32 comes first, because its little-endian mark starts like that of UTF-16. */
    private static final List<Charset> WIDE = Stream.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")
            .map(Charset::forName)
            .toList();

    /** Files that claim the first are written in the second, which has more characters. */
    private static final Map<String, String> SUPERSETS = Map.of(
            "ISO-8859-1", "windows-1252", "Shift_JIS", "windows-31j", "GB2312", "GB18030", "EUC-KR", "windows-949");

    private record Legacy(String name, String script, double handicap, String languages) {
        Charset charset() {
            return Charset.forName(name);
        }
    }

    private Encodings() {}

    /** The names to offer. {@link #named} also takes any other that Java knows. */
    public static List<String> choices() {
        return Stream.concat(
                        Stream.of("UTF-8", "UTF-16LE", "UTF-16BE"),
                        LEGACY.stream().map(Legacy::name))
                .toList();
    }

    public static Charset named(String name) {
        return find(name).orElseThrow(() -> Checks.unknown("encoding", name, choices()));
    }

    public static Optional<Charset> find(String name) {
        try {
            String canonical = Charset.forName(name.strip()).name();
            return Optional.of(Charset.forName(SUPERSETS.getOrDefault(canonical, canonical)));
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    /** Such as "Windows-1250 (Central European)". */
    public static String label(Charset charset) {
        return LEGACY.stream()
                .filter(legacy -> legacy.charset().equals(charset))
                .map(legacy -> "%s (%s)".formatted(legacy.name().replace("windows", "Windows"), legacy.script()))
                .findFirst()
                .orElse(charset.name());
    }

    /** UTF-16 or UTF-32, if a file's first bytes show it. */
    public static Optional<Charset> wide(byte[] head) {
        for (Charset charset : WIDE) {
            byte[] mark = "\uFEFF".getBytes(charset);
            if (head.length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length)) {
                return Optional.of(charset);
            }
        }
        // Without a mark, UTF-16 shows by the zero half of each digit and separator.
        int[] zeros = new int[2];
        int sample = Math.min(head.length, 400);
        for (int at = 0; at < sample; at++) {
            zeros[at % 2] += head[at] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= sample / 8) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    public static boolean isUtf8(byte[] bytes) {
        return Arrays.equals(new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8), bytes);
    }

    /** Every legacy encoding, the likeliest for a short sample first. The {@code languages} are those to expect. */
    public static List<Charset> ranked(byte[] sample, List<String> languages) {
        Map<String, Integer> confidence = new HashMap<>();
        for (CharsetMatch match : new CharsetDetector().setText(sample).detectAll()) {
            find(match.getName())
                    .ifPresent(
                            charset -> confidence.merge(new String(sample, charset), match.getConfidence(), Math::max));
        }
        Map<Legacy, Double> doubt = new HashMap<>();
        for (Legacy legacy : LEGACY) {
            String text = new String(sample, legacy.charset());
            String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
            double oddness = Stream.of(legacy.languages().split(" ", -1))
                    .mapToDouble(language -> Oddness.of(composed, language)
                            + (languages.contains(language.substring(0, 2)) ? 0 : FOREIGN_LANGUAGE))
                    .min()
                    .orElseThrow();
            doubt.put(
                    legacy, oddness + legacy.handicap() - confidence.getOrDefault(text, 0) * PER_PERCENT_OF_CONFIDENCE);
        }
        return LEGACY.stream()
                .sorted(Comparator.comparing(doubt::get))
                .map(Legacy::charset)
                .toList();
    }
}
