package org.riddlewalk.admin.exchange.mapping;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.riddlewalk.admin.exchange.table.Table;

/**
 * Which column of a table, counted from 0, fills which field.
 *
 * @param notes what was guessed, and what was left out and why; each quotes the columns that it is about
 */
public record Mapping(Map<Target, Integer> columns, List<String> notes) {
    public Mapping {
        Map<Target, Integer> ordered =
                new TreeMap<>(Comparator.comparing(Target::field).thenComparing(Target::language));
        ordered.putAll(columns);
        columns = Collections.unmodifiableMap(ordered);
        notes = List.copyOf(notes);
    }

    public Mapping(Map<Target, Integer> columns) {
        this(columns, List.of());
    }

    public boolean has(Field field) {
        return columns.keySet().stream().anyMatch(target -> target.field() == field);
    }

    public Cells cells(Table.Row row) {
        Map<Target, String> values = new LinkedHashMap<>();
        columns.forEach((target, column) -> {
            if (row.has(column)) {
                values.put(target, row.cell(column));
            }
        });
        return new Cells(values);
    }
}
