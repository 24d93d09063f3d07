package org.riddlewalk.admin.exchange.table;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A row that may be the header: the early one with the most known column names is, or else the widest that holds no
 * coordinates. If all do, the file has no header.
 */
record HeaderRow(Table.Row row, long knownNames, boolean isData) {
    static final int SEARCHED_ROWS = 30;

    private static final Pattern COORDINATE = Pattern.compile("(?<!\\d)\\d{1,3}[.,]\\d{3}|\\d°");

    static final Comparator<HeaderRow> BEST_FIRST = Comparator.comparingLong((HeaderRow header) -> -header.knownNames())
            .thenComparing(
                    header -> header.knownNames() == 0 && header.row().cells().size() == 1)
            .thenComparing(HeaderRow::isData)
            .thenComparingInt(header ->
                    header.knownNames() > 0 ? 0 : -header.row().cells().size())
            .thenComparingInt(header -> header.row().number());

    static HeaderRow of(Table.Row row, Predicate<String> isColumnName) {
        long known = row.cells().stream().distinct().filter(isColumnName).count();
        boolean isData =
                COORDINATE.matcher(String.join(",", row.cells())).results().count() >= 2;
        return new HeaderRow(row, isData ? 0 : known, isData);
    }

    /** The table of the rows that this one heads. Files that were joined repeat their header. */
    Table over(List<Table.Row> rows) {
        if (isData) {
            return new Table(
                    IntStream.rangeClosed(1, row.cells().size())
                            .mapToObj(column -> "Column " + column)
                            .toList(),
                    rows,
                    List.of());
        }
        return new Table(
                row.cells(),
                rows.stream()
                        .filter(other ->
                                other.number() > row.number() && !other.cells().equals(row.cells()))
                        .toList(),
                List.of());
    }
}
