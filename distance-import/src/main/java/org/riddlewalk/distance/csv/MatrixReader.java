package org.riddlewalk.distance.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.text.internal.Encodings;

/** Streams a matrix file's rows, in whichever encoding, separator and column order it was saved. */
final class MatrixReader {
    private static final int HEAD_CHARS = 8192;
    private static final List<String> COLUMNS = List.of("from", "to", "meters");

    /** @param columns where from, to and meters are */
    private record Header(int line, char separator, int width, List<Integer> columns) {}

    private MatrixReader() {}

    static void read(InputStream source, MatrixRows rows) throws IOException {
        BufferedInputStream in = new BufferedInputStream(source);
        Charset charset = charset(in);
        BufferedReader text = new BufferedReader(new InputStreamReader(in, charset));
        Header header = header(text);
        for (int line = 0; line < header.line(); line++) {
            text.readLine();
        }
        long line = header.line();
        Map<String, String> ids = new HashMap<>();
        try {
            for (CsvRecord record : CsvReader.builder()
                    .fieldSeparator(header.separator())
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .ofCsvRecord(text)) {
                line = header.line() + record.getStartingLineNumber();
                List<String> cells = record.getFields();
                if (!cells.stream().allMatch(cell -> cell.isBlank() || cell.equals("\u001A"))) {
                    checkWidth(line, cells, header);
                    List<String> row = header.columns().stream().map(cells::get).toList();
                    rows.add(
                            line,
                            decoded(row.get(0), charset, rows, ids),
                            decoded(row.get(1), charset, rows, ids),
                            number(row.get(2), charset));
                }
            }
        } catch (CsvParseException e) {
            throw MatrixRows.refusal(line + 1, "this is not CSV; look for a quotation mark that is not closed.");
        }
    }

    private static void checkWidth(long line, List<String> cells, Header header) {
        if (cells.size() <= Collections.max(header.columns())
                || !cells.stream().skip(header.width()).allMatch(String::isBlank)) {
            throw MatrixRows.refusal(
                    line,
                    "the row has %s cells and the header %s; complete the row, and put a value that holds the separator in quotation marks."
                            .formatted(cells.size(), header.width()));
        }
    }

    /** Skips a byte-order mark. A narrow encoding is read byte for byte, and decoded cell by cell. */
    private static Charset charset(BufferedInputStream in) throws IOException {
        in.mark(HEAD_CHARS);
        byte[] head = in.readNBytes(HEAD_CHARS);
        in.reset();
        Optional<Charset> wide = Encodings.wide(head);
        Charset marked = wide.orElse(StandardCharsets.UTF_8);
        if (new String(head, marked).startsWith("\uFEFF")) {
            in.skipNBytes("\uFEFF".getBytes(marked).length);
        }
        return wide.orElse(StandardCharsets.ISO_8859_1);
    }

    /** An id must be one of the city's, which settles its encoding. Each is worked out once. */
    private static String decoded(String cell, Charset readAs, MatrixRows rows, Map<String, String> ids) {
        if (isDecoded(cell, readAs)) {
            return cell;
        }
        return ids.computeIfAbsent(cell, raw -> {
            byte[] bytes = raw.getBytes(readAs);
            String utf8 = new String(bytes, StandardCharsets.UTF_8);
            if (rows.knows(utf8)) {
                return utf8;
            }
            List<String> readings = Encodings.ranked(bytes, List.of()).stream()
                    .map(charset -> new String(bytes, charset))
                    .toList();
            return readings.stream()
                    .filter(rows::knows)
                    .findFirst()
                    .orElse(Encodings.isUtf8(bytes) ? utf8 : readings.get(0));
        });
    }

    /** Only the space that groups a number's thousands lies outside ASCII. */
    private static String number(String cell, Charset readAs) {
        if (isDecoded(cell, readAs)) {
            return cell;
        }
        byte[] bytes = cell.getBytes(readAs);
        return new String(bytes, Encodings.isUtf8(bytes) ? StandardCharsets.UTF_8 : Encodings.WESTERN);
    }

    private static boolean isDecoded(String cell, Charset readAs) {
        return !readAs.equals(StandardCharsets.ISO_8859_1) || cell.chars().allMatch(c -> c <= Byte.MAX_VALUE);
    }

    /** A title or Excel's {@code sep=} line may stand above the header. */
    private static Header header(BufferedReader text) throws IOException {
        char[] head = new char[HEAD_CHARS];
        text.mark(HEAD_CHARS + 1);
        int length = IOUtils.read(text, head);
        text.reset();
        List<String> lines = new String(head, 0, length).lines().toList();
        for (int line = 0; line < lines.size(); line++) {
            for (char separator : new char[] {',', ';', '\t', '|'}) {
                List<String> names = Arrays.stream(lines.get(line).split(Pattern.quote(String.valueOf(separator)), -1))
                        .map(name -> name.toLowerCase(Locale.ROOT)
                                .replaceAll("[^a-z0-9]", "")
                                .replace("metres", "meters"))
                        .toList();
                if (names.containsAll(COLUMNS)) {
                    if (COLUMNS.stream().anyMatch(name -> Collections.frequency(names, name) > 1)) {
                        throw MatrixRows.refusal(
                                line + 1L, "the header repeats a column; keep from, to and meters once each.");
                    }
                    return new Header(
                            line + 1,
                            separator,
                            names.size(),
                            COLUMNS.stream().map(names::indexOf).toList());
                }
            }
        }
        throw new InvalidInputException(
                "file",
                "The file has no header with the columns from, to and meters; save it as CSV with from,to,meters as its first line.");
    }
}
