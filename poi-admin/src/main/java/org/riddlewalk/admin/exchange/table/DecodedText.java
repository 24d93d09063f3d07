package org.riddlewalk.admin.exchange.table;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.text.internal.Encodings;

/**
 * A text file's characters, in whichever encoding it was saved.
 *
 * @param encoding the name of the one that it was read in
 */
public record DecodedText(String text, List<String> warnings, String encoding) {
    private static final int SAMPLE_BYTES = 4096;

    private static final Pattern DECLARATION =
            Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w-]*)");

    /** As text is copied from a chat or a wiki. The first line's break stays, so that rows keep their numbers. */
    private static final Pattern FENCED = Pattern.compile("(?s)```\\w*+(\\R.*)```\\s*+");

    /** A lost letter, or a Latin one whose UTF-8 was once read as Windows-1252. */
    private static final Pattern DAMAGE = Pattern.compile("\\x{FFFD}|Ã[\\xA1-\\xBFŸ„–œ]");

    /** No encoding has a byte below that of 0 inside a character. */
    private static final Pattern WORD = Pattern.compile("[0-\\xFF]{1,200}");

    public DecodedText(String text, List<String> warnings) {
        this(text, warnings, StandardCharsets.UTF_8.name());
    }

    public static DecodedText of(byte[] bytes) {
        return of(bytes, "", List.of());
    }

    /** An empty {@code encoding} is detected, which the {@code languages} to expect help with. */
    public static DecodedText of(byte[] bytes, String encoding, List<String> languages) {
        Optional<Charset> known = encoding.isEmpty()
                ? Encodings.wide(bytes)
                        .or(() -> Encodings.isUtf8(bytes) ? Optional.of(StandardCharsets.UTF_8) : declared(bytes))
                : Optional.of(Encodings.named(encoding));
        DecodedText raw = known.map(charset -> new DecodedText(new String(bytes, charset), List.of(), charset.name()))
                .orElseGet(() -> legacy(bytes, languages));
        String text = raw.text();
        List<String> warnings = new ArrayList<>(raw.warnings());
        Matcher damage = DAMAGE.matcher(text);
        if (damage.find()) {
            String sample = Checks.quote(
                    text.substring(Math.max(0, damage.start() - 12), Math.min(text.length(), damage.end() + 12)));
            warnings.add(
                    encoding.isEmpty()
                            ? "Some letters were damaged before the file got here, as in %s; correct them, or export the file again as UTF-8."
                                    .formatted(sample)
                            : "Read as %s, some letters are damaged, as in %s; try another encoding."
                                    .formatted(encoding, sample));
        }
        String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
        Matcher fenced = FENCED.matcher(unmarked);
        return new DecodedText(fenced.matches() ? fenced.group(1) : unmarked, warnings, raw.encoding());
    }

    /** What an XML declaration names. Editors save anew and leave the declaration, so one of Unicode means nothing. */
    private static Optional<Charset> declared(byte[] bytes) {
        Matcher declaration =
                DECLARATION.matcher(new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1));
        return (declaration.lookingAt() ? Encodings.find(declaration.group(1)) : Optional.<Charset>empty())
                .filter(charset -> !charset.name().startsWith("UTF") && !charset.equals(StandardCharsets.US_ASCII));
    }

    /** Line by line, because files that were pasted together mix UTF-8 with another encoding. */
    private static DecodedText legacy(byte[] bytes, List<String> languages) {
        StringBuilder sample = new StringBuilder();
        int[] lines = new int[2];
        eachLine(bytes, line -> {
            if (!isAscii(line)) {
                boolean legacy = asUtf8(line).isEmpty();
                lines[legacy ? 1 : 0]++;
                Matcher word = WORD.matcher(new String(line, StandardCharsets.ISO_8859_1));
                while (legacy && sample.length() < SAMPLE_BYTES && word.find()) {
                    sample.append(
                            isAscii(word.group().getBytes(StandardCharsets.ISO_8859_1)) ? "" : word.group() + " ");
                }
            }
        });
        Charset charset = sample.isEmpty()
                ? Encodings.WESTERN
                : Encodings.ranked(sample.toString().getBytes(StandardCharsets.ISO_8859_1), languages)
                        .get(0);
        // In other scripts, a short line now and then is valid UTF-8 by chance.
        boolean mixed = charset.equals(Encodings.WESTERN) || lines[0] * 4 >= lines[1];
        StringBuilder text = new StringBuilder(bytes.length);
        eachLine(
                bytes,
                line -> text.append(
                        (mixed ? asUtf8(line) : Optional.<String>empty()).orElseGet(() -> new String(line, charset))));
        String warning =
                "The file is not UTF-8 and was read as %s; if letters look wrong, choose another encoding, or save it as UTF-8 (in Excel, \"CSV UTF-8\")."
                        .formatted(Encodings.label(charset));
        return new DecodedText(text.toString(), List.of(warning), charset.name());
    }

    private static void eachLine(byte[] bytes, Consumer<byte[]> sink) {
        for (int start = 0, end = 0; start < bytes.length; start = end) {
            do {
                end++;
            } while (end < bytes.length && bytes[end - 1] != '\n');
            sink.accept(Arrays.copyOfRange(bytes, start, end));
        }
    }

    private static boolean isAscii(byte[] bytes) {
        return IntStream.range(0, bytes.length).allMatch(at -> bytes[at] >= 0);
    }

    /** A line that is mostly UTF-8 stays so around its stray bytes. In any other, what looks like UTF-8 is chance. */
    private static Optional<String> asUtf8(byte[] bytes) {
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer line = CharBuffer.allocate(bytes.length);
        int strays = 0;
        while (utf8.decode(in, line, true).isError()) {
            line.put(new String(new byte[] {in.get()}, Encodings.WESTERN));
            strays++;
        }
        long sound = line.flip().chars().filter(c -> c > Byte.MAX_VALUE).count() - strays;
        return strays == 0 || sound > strays ? Optional.of(line.toString()) : Optional.empty();
    }
}
