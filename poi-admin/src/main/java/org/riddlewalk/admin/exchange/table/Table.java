package org.riddlewalk.admin.exchange.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What a file holds, whatever its format: named columns and numbered rows of text.
 *
 * @param warnings what the reader had to assume about the file as a whole
 * @param encoding the name of the one that the file was read in; empty if the format leaves no choice
 */
public record Table(List<String> columns, List<Row> rows, List<String> warnings, String encoding) {
    public Table {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
        warnings = List.copyOf(warnings);
    }

    public Table(List<String> columns, List<Row> rows, List<String> warnings) {
        this(columns, rows, warnings, "");
    }

    /** Of a workbook's sheets, given by name with their rows that are not empty, the one with the most known columns. */
    public static Table ofSheets(Map<String, List<Row>> sheets, Predicate<String> isColumnName) {
        return Sheets.best(sheets, isColumnName);
    }

    public Table withEncoding(String name) {
        return new Table(columns, rows, warnings, name);
    }

    public Table withWarnings(List<String> more) {
        return new Table(
                columns,
                rows,
                Stream.concat(warnings.stream(), more.stream()).distinct().toList(),
                encoding);
    }

    /**
     * A row with the number that a spreadsheet shows for it, or its place in a map file. It may have fewer or more cells
     * than there are columns.
     *
     * @param absent the columns of which the row says nothing, as a map feature may; an empty cell would clear a value
     */
    public record Row(int number, List<String> cells, Set<Integer> absent) {
        /** Drops what nobody sees: padding, the kind of space or line break, the Unicode form, and empty cells at the end. */
        public Row {
            List<String> clean = cells.stream().map(Row::clean).toList();
            int width = clean.size();
            while (width > 0 && clean.get(width - 1).isEmpty()) {
                width--;
            }
            cells = List.copyOf(clean.subList(0, width));
            absent = Set.copyOf(absent);
        }

        public Row(int number, List<String> cells) {
            this(number, cells, Set.of());
        }

        public boolean has(int column) {
            return !absent.contains(column) || !cell(column).isEmpty();
        }

        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        public static String clean(String cell) {
            int start = 0;
            int end = cell.length();
            while (start < end && isPadding(cell.charAt(start))) {
                start++;
            }
            while (end > start && isPadding(cell.charAt(end - 1))) {
                end--;
            }
            String text = cell.substring(start, end).replace("\r\n", "\n").replace('\r', '\n');
            return Normalizer.normalize(text.replace('\u00A0', ' '), Normalizer.Form.NFC);
        }

        /** Spaces of any width, a stray byte-order mark, the end-of-file mark of DOS, and fixed-width fill. */
        private static boolean isPadding(char c) {
            return Character.isWhitespace(c)
                    || Character.isSpaceChar(c)
                    || c == 0x200B
                    || c == 0xFEFF
                    || c == 0x1A
                    || c == 0;
        }
    }
}
