package org.riddlewalk.admin.exchange.mapping.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.admin.exchange.mapping.Headers;
import org.riddlewalk.admin.exchange.mapping.Html;
import org.riddlewalk.admin.exchange.mapping.Spelling;
import org.riddlewalk.admin.exchange.mapping.Target;
import org.riddlewalk.admin.exchange.table.Table;
import org.riddlewalk.domain.city.City;

/** Rewrites other people's ways of writing a column into ours, where that takes a look at the whole column or the row. */
public final class Tidying {
    /** An opening tag alone may be part of a name. */
    private static final Pattern SURELY_HTML = Pattern.compile("(?i)</\\w+>|<br\\s*/?>|<img\\s|&#?\\w+;");

    private Tidying() {}

    public static Table of(Table read, City city) {
        Headers headers = new Headers(city.languages());
        Table table = QuizColumns.joined(read, headers);
        for (Column column : Column.of(table)) {
            Optional<Target> meaning = headers.meaning(column.header());
            Field field = meaning.map(Target::field).orElse(null);
            if (field == null || field == Field.POSITION || field == Field.LON || field == Field.ENTRANCE_LON) {
                table = PositionHabits.settled(table, column, city);
            }
            if ((field == null || field == Field.NAME) && !ColumnGuess.hasOwnIds(table.columns())) {
                table = withoutHtml(table, column.index());
            }
            if (field == Field.NAME) {
                table = withLocalNames(table, column, meaning.orElseThrow(), headers);
            }
        }
        return table;
    }

    private static Table withoutHtml(Table table, int column) {
        Predicate<String> isHtml = cell -> (cell.contains("<") || cell.contains("&"))
                && cell.length() < 1000
                && SURELY_HTML.matcher(cell).find();
        return rewritten(
                table,
                column,
                row -> isHtml.test(row.cell(column))
                        ? Html.plain(row.cell(column)).replaceAll("\\s+", " ")
                        : row.cell(column));
    }

    /** Beside "name", "name:en" is filled only where the two differ. */
    private static Table withLocalNames(Table table, Column column, Target target, Headers headers) {
        int local = table.columns().stream().map(Spelling::key).toList().indexOf(Field.NAME.header());
        boolean translation = column.words().size() > 1
                && local >= 0
                && headers.meaning(table.columns().get(local)).equals(Optional.of(target));
        return translation
                ? rewritten(
                        table,
                        column.index(),
                        row -> row.cell(row.cell(column.index()).isEmpty() ? local : column.index()))
                : table;
    }

    static Table rewritten(Table table, int column, Function<Table.Row, String> cell) {
        List<Table.Row> rows = new ArrayList<>();
        for (Table.Row row : table.rows()) {
            String text = cell.apply(row);
            if (text.equals(row.cell(column))) {
                rows.add(row);
            } else {
                List<String> cells = IntStream.range(
                                0, Math.max(column + 1, row.cells().size()))
                        .mapToObj(at -> at == column ? text : row.cell(at))
                        .toList();
                rows.add(new Table.Row(row.number(), cells, row.absent()));
            }
        }
        return new Table(table.columns(), rows, table.warnings(), table.encoding());
    }
}
