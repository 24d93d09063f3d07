package org.riddlewalk.admin.exchange.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Collects records with named values into a table. A name that a record lacks is absent from its row. */
public final class Records {
    /** As first spelt, by their lower case. */
    private final Map<String, String> columns = new LinkedHashMap<>();

    private final List<Numbered> records = new ArrayList<>();

    private record Numbered(int number, Map<String, String> values) {}

    public void add(int number, Map<String, String> values) {
        Map<String, String> byKey = new HashMap<>();
        values.forEach((name, value) -> {
            String key = name.strip().toLowerCase(Locale.ROOT);
            columns.putIfAbsent(key, name.strip());
            byKey.merge(key, value, (earlier, later) -> earlier.isEmpty() ? later : earlier);
        });
        records.add(new Numbered(number, byKey));
        Limits.checkTable(records.size(), columns.size(), (long) records.size() * columns.size());
    }

    public int size() {
        return records.size();
    }

    public boolean isEmpty() {
        return records.isEmpty();
    }

    public Table table(List<String> warnings) {
        return new Table(
                List.copyOf(columns.values()), records.stream().map(this::row).toList(), warnings);
    }

    private Table.Row row(Numbered record) {
        List<String> cells = new ArrayList<>();
        Set<Integer> absent = new HashSet<>();
        for (String column : columns.keySet()) {
            if (!record.values().containsKey(column)) {
                absent.add(cells.size());
            }
            cells.add(record.values().getOrDefault(column, ""));
        }
        return new Table.Row(record.number(), cells, absent);
    }
}
