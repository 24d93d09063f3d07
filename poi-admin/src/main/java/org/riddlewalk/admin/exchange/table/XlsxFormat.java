package org.riddlewalk.admin.exchange.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.TooLargeException;

/** Reads the sheet of a workbook that has the most known columns. A formula counts as the value last shown. */
public final class XlsxFormat {
    private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|\\\\.");
    private static final Pattern DATE_PARTS = Pattern.compile("(?i)[dyh]|mm");

    private XlsxFormat() {}

    private record Page(String name, HeaderRow header, List<Table.Row> rows) {}

    /** The caller has checked the unpacked size. */
    public static Table read(byte[] file, Predicate<String> isColumnName) {
        List<Page> pages = pages(file, isColumnName);
        if (pages.isEmpty()) {
            throw new InvalidInputException(
                    "file", "The workbook is empty; add a header row and a row for each place.");
        }
        Page best = Collections.max(
                pages, Comparator.comparingLong(page -> page.header().knownNames()));
        List<String> warnings = pages.size() == 1
                ? List.of()
                : List.of("Of the workbook's %s sheets, only %s is read; save any other as a file of its own."
                        .formatted(pages.size(), Checks.quote(best.name())));
        return new Table(
                best.header().row().cells(),
                best.rows().stream().filter(best.header()::heads).toList(),
                warnings);
    }

    private static List<Page> pages(byte[] file, Predicate<String> isColumnName) {
        List<Page> pages = new ArrayList<>();
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(true, true))) {
            long cells = 0;
            for (Sheet sheet : workbook.getSheets().toList()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                    List<Table.Row> rows = new ArrayList<>();
                    cells = readRows(sheet, rows, cells);
                    rows.stream()
                            .limit(HeaderRow.SEARCHED_ROWS)
                            .map(row -> HeaderRow.of(row, isColumnName))
                            .min(HeaderRow.BEST_FIRST)
                            .ifPresent(header -> pages.add(new Page(sheet.getName(), header, rows)));
                }
            }
        } catch (TooLargeException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports a damaged workbook with exceptions of many kinds.
            throw new InvalidInputException(
                    "file", "The workbook cannot be read; open it and save it anew as XLSX or CSV.");
        }
        return pages;
    }

    /** Returns the workbook's count of cells so far. */
    private static long readRows(Sheet sheet, List<Table.Row> into, long cellsBefore) throws IOException {
        long cells = cellsBefore;
        try (Stream<Row> stream = sheet.openStream()) {
            for (var rows = stream.iterator(); rows.hasNext(); ) {
                Row source = rows.next();
                Table.Row row = new Table.Row(
                        source.getRowNum(),
                        source.stream().map(XlsxFormat::text).toList());
                if (!row.cells().isEmpty()) {
                    into.add(row);
                }
                cells += source.getCellCount();
                Limits.checkTable(into.size(), row.cells().size(), cells);
            }
        }
        return cells;
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getValue() == null) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return CellText.fromXlsx(cell.getValue().toString());
        }
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        if (!DATE_PARTS.matcher(FORMAT_LITERALS.matcher(format).replaceAll("")).find()) {
            return Checks.plain(number.doubleValue());
        }
        // A date is stored as a count of days, which nobody typed.
        LocalDateTime time = cell.asDate();
        if (number.doubleValue() < 1) {
            return time.toLocalTime().toString();
        }
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time.toString();
    }
}
