package org.riddlewalk.admin.exchange.table;

import java.util.Comparator;
import java.util.function.Predicate;

/** A row that may be the header: the early one with the most known column names is, or else the widest. */
record HeaderRow(Table.Row row, long knownNames) {
    static final int SEARCHED_ROWS = 30;
    static final Comparator<HeaderRow> BEST_FIRST = Comparator.comparingLong((HeaderRow header) -> -header.knownNames())
            .thenComparingInt(header ->
                    header.knownNames() > 0 ? 0 : -header.row().cells().size())
            .thenComparingInt(header -> header.row().number());

    static HeaderRow of(Table.Row row, Predicate<String> isColumnName) {
        return new HeaderRow(
                row, row.cells().stream().distinct().filter(isColumnName).count());
    }

    /** Files that were joined repeat their header. */
    boolean heads(Table.Row other) {
        return other.number() > row.number() && !other.cells().equals(row.cells());
    }
}
