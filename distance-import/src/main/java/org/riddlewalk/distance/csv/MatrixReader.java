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
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.riddlewalk.domain.input.InvalidInputException;

/** Streams a matrix file's rows, in whichever encoding, separator and column order it was saved. */
final class MatrixReader {
    private static final int HEAD_CHARS = 8192;
    private static final List<String> COLUMNS = List.of("from", "to", "meters");
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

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
                    List<String> row = header.columns().stream()
                            .map(column -> decoded(cells.get(column), charset))
                            .toList();
                    rows.add(line, row.get(0), row.get(1), row.get(2));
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
        in.mark(4);
        byte[] head = Arrays.copyOf(in.readNBytes(4), 4);
        in.reset();
        for (String name : List.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE", "UTF-8")) {
            byte[] mark = "\uFEFF".getBytes(Charset.forName(name));
            if (Arrays.equals(head, 0, mark.length, mark, 0, mark.length)) {
                in.skipNBytes(mark.length);
                return name.equals("UTF-8") ? StandardCharsets.ISO_8859_1 : Charset.forName(name);
            }
        }
        if (head[0] == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return head[1] == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.ISO_8859_1;
    }

    /** A wrong guess does no harm, since an id must match one of the city's. */
    private static String decoded(String cell, Charset readAs) {
        if (!readAs.equals(StandardCharsets.ISO_8859_1)) {
            return cell;
        }
        byte[] bytes = cell.getBytes(readAs);
        String utf8 = new String(bytes, StandardCharsets.UTF_8);
        return utf8.indexOf('\uFFFD') < 0 ? utf8 : new String(bytes, WINDOWS_1252);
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
