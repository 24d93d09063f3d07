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
import org.riddlewalk.domain.file.Formulas;
import org.riddlewalk.domain.input.InvalidInputException;

/** Reads CSV and TSV, finding the encoding, the separator and the header row by itself. */
public final class CsvFormat {
    /** Where two fit equally, the earlier counts: commas also stand in numbers. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');

    private CsvFormat() {}

    private record Header(char separator, HeaderRow row) {}

    public static Table read(DecodedText decoded, Predicate<String> isColumnName) {
        Header header = findHeader(decoded.text(), isColumnName);
        List<Table.Row> rows = new ArrayList<>();
        read(decoded.text(), header.separator(), Integer.MAX_VALUE, rows::add);
        return header.row().over(rows).withWarnings(decoded.warnings());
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
                        HeaderRow.SEARCHED_ROWS,
                        row -> candidates.add(new Header(separator, HeaderRow.of(row, isColumnName))));
            } catch (InvalidInputException e) {
                // Under the wrong separator, quotes seem misplaced.
                failure = e;
            }
        }
        if (candidates.isEmpty()) {
            throw failure;
        }
        return Collections.min(candidates, Comparator.comparing(Header::row, HeaderRow.BEST_FIRST));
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
                Table.Row row = new Table.Row(
                        ++number,
                        records.next().getFields().stream()
                                .map(Formulas::unguarded)
                                .toList());
                if (!row.cells().isEmpty()) {
                    cells += row.cells().size();
                    Limits.checkTable(++rows, row.cells().size(), cells);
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
}
