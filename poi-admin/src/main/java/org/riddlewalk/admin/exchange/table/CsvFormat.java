package org.riddlewalk.admin.exchange.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.TooLargeException;

/** Reads CSV and TSV, finding the encoding, the separator and the header row by itself. */
public final class CsvFormat {
    private static final int MAX_ROWS = 100_000;
    private static final int MAX_CELLS = 3_000_000;
    private static final int MAX_COLUMNS = 500;
    private static final int HEADER_SEARCH_ROWS = 30;
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final Pattern MARKUP = Pattern.compile("\\s*+(<[?!a-zA-Z]|\\{\\s*+\"|\\[\\s*+\\{)");

    private CsvFormat() {}

    private record Header(char separator, Table.Row row, long knownNames) {}

    /** The header is the early row with the most cells that {@code isColumnName} accepts, else the widest. */
    public static Table read(byte[] file, Predicate<String> isColumnName) {
        DecodedText decoded = DecodedText.of(file);
        String text = decoded.text();
        refuseOtherFormats(text);
        Header header = findHeader(text, isColumnName);
        List<String> columns = header.row().cells();
        List<Table.Row> rows = new ArrayList<>();
        read(text, header.separator(), Integer.MAX_VALUE, row -> {
            // Files that were joined repeat their header.
            if (row.number() > header.row().number() && !row.cells().equals(columns)) {
                rows.add(row);
            }
        });
        return new Table(columns, rows, decoded.warnings());
    }

    private static void refuseOtherFormats(String text) {
        if (text.lines().limit(1).anyMatch(line -> line.indexOf('\0') >= 0)) {
            throw new InvalidInputException(
                    "file", "The file is not text; it may be a workbook or an archive. Save the table as CSV.");
        }
        if (MARKUP.matcher(text).lookingAt()) {
            throw new InvalidInputException("file", "The file is XML, HTML or JSON; save the places as CSV.");
        }
    }

    private static Header findHeader(String text, Predicate<String> isColumnName) {
        List<Header> candidates = new ArrayList<>();
        InvalidInputException failure = new InvalidInputException(
                "file", "The file is empty; send a CSV file with a header row and a row for each place.");
        for (char separator : SEPARATORS) {
            try {
                read(
                        text,
                        separator,
                        HEADER_SEARCH_ROWS,
                        row -> candidates.add(new Header(
                                separator,
                                row,
                                row.cells().stream()
                                        .distinct()
                                        .filter(isColumnName)
                                        .count())));
            } catch (InvalidInputException e) {
                // Under the wrong separator, quotes seem misplaced.
                failure = e;
            }
        }
        Comparator<Header> bestFirst = Comparator.comparingLong((Header header) -> -header.knownNames())
                .thenComparingInt(header ->
                        header.knownNames() > 0 ? 0 : -header.row().cells().size())
                .thenComparingInt(header -> header.row().number());
        if (candidates.isEmpty()) {
            throw failure;
        }
        return Collections.min(candidates, bestFirst);
    }

    /** Hands over the first {@code mostRows} rows that are not empty. */
    private static void read(String text, char separator, int mostRows, Consumer<Table.Row> sink) {
        int number = 0;
        int rows = 0;
        long cells = 0;
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .allowUnclosedQuote(false)
                .ofCsvRecord(text)) {
            Iterator<CsvRecord> records = reader.iterator();
            while (rows < mostRows && records.hasNext()) {
                Table.Row row = new Table.Row(++number, records.next().getFields());
                if (!row.cells().isEmpty()) {
                    cells += row.cells().size();
                    checkSize(++rows, row.cells().size(), cells);
                    sink.accept(row);
                }
            }
        } catch (CsvParseException e) {
            // After a quote that never ends, no later row can be trusted.
            throw new InvalidInputException(
                    "file",
                    "Row %s cannot be split into cells: a quotation mark is unmatched, or the row is far too long. Put the whole cell in quotes and double each quote inside it."
                            .formatted(number + 1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void checkSize(int rows, int columns, long cells) {
        if (rows > MAX_ROWS || columns > MAX_COLUMNS || cells > MAX_CELLS) {
            throw new TooLargeException("A file can have %s rows, %s columns and %s cells; split it, or remove columns."
                    .formatted(MAX_ROWS, MAX_COLUMNS, MAX_CELLS));
        }
    }
}
