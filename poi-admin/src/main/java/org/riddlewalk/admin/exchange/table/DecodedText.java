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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.riddlewalk.domain.input.Checks;

/** A text file's characters, in whichever encoding it was saved. */
public record DecodedText(String text, List<String> warnings) {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    /** UTF-32 comes first, because its little-endian mark starts like that of UTF-16. */
    private static final List<Charset> MARKED = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    private static final Pattern DECLARATION =
            Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w-]*)");
    /** As text is copied from a chat or a wiki. The first line's break stays, so that rows keep their numbers. */
    private static final Pattern FENCED = Pattern.compile("(?s)```\\w*+(\\R.*)```\\s*+");
    /** A lost letter, or a Latin one whose UTF-8 was once read as Windows-1252. */
    private static final Pattern DAMAGE = Pattern.compile("\\x{FFFD}|Ã[\\xA1-\\xBFŸ„–œ]");

    public static DecodedText of(byte[] bytes) {
        List<String> warnings = new ArrayList<>();
        String text = wideEncoding(bytes)
                .or(() -> declared(bytes))
                .map(charset -> new String(bytes, charset))
                .orElseGet(() -> narrow(bytes, warnings));
        Matcher damage = DAMAGE.matcher(text);
        if (damage.find()) {
            String sample =
                    text.substring(Math.max(0, damage.start() - 12), Math.min(text.length(), damage.end() + 12));
            warnings.add(
                    "Some letters were damaged before the file got here, as in %s; correct them, or export the file again as UTF-8."
                            .formatted(Checks.quote(sample)));
        }
        String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
        Matcher fenced = FENCED.matcher(unmarked);
        return new DecodedText(fenced.matches() ? fenced.group(1) : unmarked, warnings);
    }

    /** What an XML declaration names, unless the bytes are UTF-8: editors save anew and leave the declaration. */
    private static Optional<Charset> declared(byte[] bytes) {
        Matcher declaration = DECLARATION.matcher(new String(bytes, 0, Math.min(bytes.length, 200), WINDOWS_1252));
        if (!declaration.lookingAt() || !Charset.isSupported(declaration.group(1)) || isUtf8(bytes)) {
            return Optional.empty();
        }
        return Optional.of(Charset.forName(declaration.group(1)))
                .filter(charset -> !charset.name().startsWith("UTF") && !charset.equals(StandardCharsets.US_ASCII))
                .map(charset -> charset.equals(StandardCharsets.ISO_8859_1) ? WINDOWS_1252 : charset);
    }

    private static boolean isUtf8(byte[] bytes) {
        return Arrays.equals(new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8), bytes);
    }

    private static Optional<Charset> wideEncoding(byte[] bytes) {
        for (Charset charset : MARKED) {
            byte[] mark = "\uFEFF".getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return Optional.of(charset);
            }
        }
        // Without a mark, UTF-16 shows by the zero half of each digit and separator.
        int[] zeros = new int[2];
        int sample = Math.min(bytes.length, 400);
        for (int at = 0; at < sample; at++) {
            zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= sample / 8) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    /** Line by line, because files that were pasted together mix both encodings. */
    private static String narrow(byte[] bytes, List<String> warnings) {
        if (isUtf8(bytes)) {
            return new String(bytes, StandardCharsets.UTF_8);
        }
        warnings.add(
                "The file is not UTF-8 and was read as Windows-1252 (Western European); if letters look wrong, save it as UTF-8 (in Excel, \"CSV UTF-8\") and import it again.");
        StringBuilder text = new StringBuilder(bytes.length);
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        for (int start = 0, end = 0; start < bytes.length; start = end) {
            do {
                end++;
            } while (end < bytes.length && bytes[end - 1] != '\n');
            text.append(line(bytes, start, end - start, utf8.reset()));
        }
        return text.toString();
    }

    /** A line that is mostly UTF-8 stays so around its stray bytes. In any other, what looks like UTF-8 is chance. */
    private static CharSequence line(byte[] bytes, int start, int length, CharsetDecoder utf8) {
        ByteBuffer in = ByteBuffer.wrap(bytes, start, length);
        CharBuffer line = CharBuffer.allocate(length);
        int strays = 0;
        while (utf8.decode(in, line, true).isError()) {
            line.put(new String(new byte[] {in.get()}, WINDOWS_1252));
            strays++;
        }
        long sound = line.flip().chars().filter(c -> c > Byte.MAX_VALUE).count() - strays;
        return strays == 0 || sound > strays ? line : new String(bytes, start, length, WINDOWS_1252);
    }
}
