package org.riddlewalk.admin.exchange.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.admin.exchange.mapping.Cells;
import org.riddlewalk.admin.exchange.mapping.Coordinates;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.admin.exchange.mapping.Mapping;
import org.riddlewalk.admin.exchange.mapping.internal.ColumnGuess;
import org.riddlewalk.admin.exchange.table.Limits;
import org.riddlewalk.admin.exchange.table.Records;
import org.riddlewalk.admin.exchange.table.Table;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;

/** Makes one table of the lists in an archive, and says which files it left out. */
final class SeveralLists {
    private static final int NAMED_FILES = 20;

    private final City city;
    private final Map<String, Table> lists = new LinkedHashMap<>();
    private final Map<String, Table> others = new LinkedHashMap<>();
    private final Map<String, String> leftOut = new LinkedHashMap<>();
    private final Map<List<String>, String> byContent = new HashMap<>();
    private @Nullable InvalidInputException firstFault;
    private long rowCount;
    private long cellCount;

    SeveralLists(City city) {
        this.city = city;
    }

    void add(String name, Supplier<Table> reader) {
        try {
            Table table = reader.get();
            rowCount += table.rows().size();
            cellCount += (long) table.rows().size() * table.columns().size();
            Limits.checkTable((int) rowCount, 0, cellCount);
            Mapping mapping = ColumnGuess.tentative(table, city);
            if (table.rows().isEmpty() || !ColumnGuess.hasPositions(mapping)) {
                others.put(name, table);
                leftOut.put(name, "It has no positions.");
                return;
            }
            // Publishers offer one list in several formats.
            String twin = mapping.has(Field.NAME) ? byContent.putIfAbsent(content(table, mapping), name) : null;
            if (twin == null) {
                lists.put(name, table);
            } else {
                leftOut.put(name, "It has the same places as %s.".formatted(Checks.quote(twin)));
            }
        } catch (InvalidInputException e) {
            firstFault = Objects.requireNonNullElse(firstFault, e);
            leftOut.put(name, String.valueOf(e.getMessage()));
        }
    }

    /** Each row's name, its position to about 100 m, and its question. */
    private static List<String> content(Table table, Mapping mapping) {
        return table.rows().stream()
                .map(mapping::cells)
                .map(cells -> cells.translations(Field.NAME) + " " + cells.translations(Field.QUESTION)
                        + position(cells).map(at -> Math.round(at.lat() * 1000) + " " + Math.round(at.lon() * 1000)))
                .sorted()
                .toList();
    }

    private static Optional<Position> position(Cells cells) {
        try {
            return Coordinates.position(cells);
        } catch (InvalidInputException reportedWithItsRow) {
            return Optional.empty();
        }
    }

    Table table() {
        if (lists.isEmpty() && others.size() == 1 && firstFault == null) {
            return others.values().iterator().next();
        }
        if (lists.isEmpty()) {
            throw firstFault != null
                    ? firstFault
                    : Unreadable.refusal(
                            "is an archive without a list of places that has positions; send " + Unreadable.FORMATS);
        }
        Table table = lists.size() == 1 ? lists.values().iterator().next() : joined();
        List<String> warnings = new ArrayList<>();
        leftOut.entrySet().stream()
                .limit(NAMED_FILES)
                .forEach(file -> warnings.add(
                        "%s in the archive is left out. %s".formatted(Checks.quote(file.getKey()), file.getValue())));
        if (leftOut.size() > NAMED_FILES) {
            warnings.add("%s more files are left out.".formatted(leftOut.size() - NAMED_FILES));
        }
        return table.withWarnings(warnings);
    }

    /** Lists whose headers differ get ours, so that one's "Nom" and another's "title" end up in one column. */
    private Table joined() {
        boolean alike = lists.values().stream().map(Table::columns).distinct().count() == 1;
        Records records = new Records();
        List<List<String>> surplus = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        List<String> spans = new ArrayList<>();
        int before = 0;
        for (Map.Entry<String, Table> list : lists.entrySet()) {
            Table table = list.getValue();
            Mapping mapping = alike ? new Mapping(Map.of()) : ColumnGuess.tentative(table, city);
            for (Table.Row row : table.rows()) {
                records.add(before + row.number(), values(table, mapping, row));
                surplus.add(row.cells().stream().skip(table.columns().size()).toList());
            }
            int last = before + table.rows().get(table.rows().size() - 1).number();
            spans.add("%s (rows %s to %s)".formatted(Checks.quote(list.getKey()), before + 1, last));
            before = last;
            warnings.addAll(table.warnings());
            warnings.addAll(mapping.notes());
        }
        warnings.add("The archive's lists are read as one: %s.".formatted(String.join(", ", spans)));
        Table table = records.table(List.of());
        List<Table.Row> rows = IntStream.range(0, surplus.size())
                .mapToObj(at -> widened(table.rows().get(at), table.columns().size(), surplus.get(at)))
                .toList();
        String encoding = lists.values().stream()
                .map(Table::encoding)
                .max(Comparator.naturalOrder())
                .orElse("");
        return new Table(table.columns(), rows, List.of(), encoding).withWarnings(warnings);
    }

    private static Map<String, String> values(Table table, Mapping mapping, Table.Row row) {
        List<String> headers = new ArrayList<>(table.columns());
        // A list's own ids must not turn into ours.
        mapping.columns()
                .forEach((target, column) -> headers.set(
                        column,
                        target.field() == Field.POI_ID && !target.header().equalsIgnoreCase(headers.get(column))
                                ? "id"
                                : target.header()));
        Map<String, String> values = new LinkedHashMap<>();
        if (mapping.has(Field.POSITION)) {
            position(mapping.cells(row)).ifPresent(at -> {
                values.put(Field.LAT.header(), Checks.plain(at.lat()));
                values.put(Field.LON.header(), Checks.plain(at.lon()));
            });
        }
        IntStream.range(0, headers.size())
                .filter(row::has)
                .forEach(column -> values.putIfAbsent(headers.get(column), row.cell(column)));
        return values;
    }

    /** A row with more cells than its header keeps them, and is refused for it later. */
    private static Table.Row widened(Table.Row row, int width, List<String> surplus) {
        return surplus.isEmpty()
                ? row
                : new Table.Row(
                        row.number(),
                        Stream.concat(IntStream.range(0, width).mapToObj(row::cell), surplus.stream())
                                .toList(),
                        row.absent());
    }
}
