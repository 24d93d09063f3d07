package org.riddlewalk.admin.exchange.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    /** The caller has checked the unpacked size. */
    public static Table read(byte[] file, Predicate<String> isColumnName) {
        Map<String, List<Table.Row>> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(true, true))) {
            long cells = 0;
            for (Sheet sheet : workbook.getSheets().toList()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                    List<Table.Row> rows = new ArrayList<>();
                    cells = readRows(sheet, rows, cells);
                    sheets.put(sheet.getName(), rows);
                }
            }
        } catch (TooLargeException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports a damaged workbook with exceptions of many kinds.
            throw new InvalidInputException(
                    "file", "The workbook cannot be read; open it and save it anew as XLSX or CSV.");
        }
        return Sheets.best(sheets, isColumnName);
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
