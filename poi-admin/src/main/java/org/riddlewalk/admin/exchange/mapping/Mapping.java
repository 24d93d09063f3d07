package org.riddlewalk.admin.exchange.mapping;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.riddlewalk.admin.exchange.table.Table;

/** Which column of a table, counted from 0, fills which field. */
public record Mapping(Map<Target, Integer> columns) {
    public Mapping {
        Map<Target, Integer> ordered =
                new TreeMap<>(Comparator.comparing(Target::field).thenComparing(Target::language));
        ordered.putAll(columns);
        columns = Collections.unmodifiableMap(ordered);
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
