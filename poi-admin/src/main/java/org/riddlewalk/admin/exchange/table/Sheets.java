package org.riddlewalk.admin.exchange.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;

/** Picks the sheet of a workbook that has the most known columns. */
final class Sheets {
    private record Page(String name, HeaderRow header, List<Table.Row> rows) {}

    private Sheets() {}

    static Table best(Map<String, List<Table.Row>> sheets, Predicate<String> isColumnName) {
        List<Page> pages = new ArrayList<>();
        sheets.forEach((name, rows) -> rows.stream()
                .limit(HeaderRow.SEARCHED_ROWS)
                .map(row -> HeaderRow.of(row, isColumnName))
                .min(HeaderRow.BEST_FIRST)
                .ifPresent(header -> pages.add(new Page(name, header, rows))));
        if (pages.isEmpty()) {
            throw new InvalidInputException(
                    "file", "The workbook is empty; add a header row and a row for each place.");
        }
        Page best = Collections.max(
                pages,
                Comparator.comparingLong((Page page) -> page.header().knownNames())
                        .thenComparingInt(page ->
                                page.header().knownNames() > 0 ? 0 : page.rows().size()));
        List<String> warnings = pages.size() == 1
                ? List.of()
                : List.of("Of the workbook's %s sheets, only %s is read; save any other as a file of its own."
                        .formatted(pages.size(), Checks.quote(best.name())));
        return best.header().over(best.rows()).withWarnings(warnings);
    }
}
