package org.riddlewalk.admin.exchange.plan;

import java.util.Set;
import java.util.stream.Collectors;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.admin.exchange.mapping.Mapping;
import org.riddlewalk.admin.exchange.table.Table;

/** What a file names anywhere, so that no early row takes the POI or riddle that a later one asks for. */
record Mentions(Set<String> poiIds, Set<String> riddleIds, Set<String> questions) {
    static Mentions in(Table table, Mapping mapping) {
        return new Mentions(
                values(table, mapping, Field.POI_ID),
                values(table, mapping, Field.RIDDLE_ID),
                values(table, mapping, Field.QUESTION));
    }

    private static Set<String> values(Table table, Mapping mapping, Field field) {
        return mapping.columns().entrySet().stream()
                .filter(column -> column.getKey().field() == field)
                .flatMap(column -> table.rows().stream().map(row -> row.cell(column.getValue())))
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.toSet());
    }
}
