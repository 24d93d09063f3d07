package org.riddlewalk.admin.exchange.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.admin.exchange.mapping.Mapping;
import org.riddlewalk.admin.exchange.table.Table;
import org.riddlewalk.domain.geo.Position;

/** Decides which rows of a file are about the same place. In doubt they are not: a double can be deleted, a loss not seen. */
final class RowGroups {
    private static final Set<Field> WHEREABOUTS =
            Set.of(Field.POI_ID, Field.NAME, Field.LAT, Field.LON, Field.POSITION);

    private final boolean ourIds;
    private final int[] describingColumns;
    private final Map<String, FilePlace> byId = new HashMap<>();
    private final Map<List<Object>, FilePlace> misplaced = new HashMap<>();
    private final NearbyIndex<FilePlace> byName = new NearbyIndex<>();

    private RowGroups(Table table, Mapping mapping, boolean ourIds) {
        this.ourIds = ourIds;
        Set<Integer> others = new HashSet<>();
        mapping.columns().forEach((target, column) -> {
            if (target.field().ofRiddle() || WHEREABOUTS.contains(target.field())) {
                others.add(column);
            }
        });
        describingColumns = IntStream.range(0, table.columns().size())
                .filter(column -> !others.contains(column))
                .toArray();
    }

    /** Each row's place, in the order of the rows. */
    static List<FilePlace> of(Table table, Mapping mapping, boolean ourIds) {
        RowGroups groups = new RowGroups(table, mapping, ourIds);
        List<FilePlace> places = new ArrayList<>();
        for (Table.Row row : table.rows()) {
            FilePlace alone = new FilePlace(row, mapping.cells(row));
            places.add(groups.earlier(alone).orElseGet(() -> groups.begin(alone)));
        }
        return places;
    }

    private Optional<FilePlace> earlier(FilePlace row) {
        if (!row.id.isEmpty()) {
            return Optional.ofNullable(byId.get(row.id)).filter(first -> ourIds || agreeInNameOrPosition(first, row));
        }
        if (row.position.isEmpty()) {
            return Optional.ofNullable(misplaced.get(asTyped(row)));
        }
        Position at = row.position.get();
        return row.nameKeys.stream()
                .flatMap(name -> byName.near(name, at))
                .filter(first -> continues(first, row, first.metersTo(at)))
                .min(Comparator.comparingDouble(first -> first.metersTo(at)));
    }

    private FilePlace begin(FilePlace place) {
        byId.put(place.id, place);
        if (place.position.isPresent()) {
            place.nameKeys.forEach(name -> byName.add(name, place.position.get(), place));
        } else if (!place.names.isEmpty()) {
            misplaced.put(asTyped(place), place);
        }
        return place;
    }

    private static List<Object> asTyped(FilePlace row) {
        return List.of(
                row.nameKeys, row.cells.text(Field.LAT), row.cells.text(Field.LON), row.cells.text(Field.POSITION));
    }

    /** Lists that were pasted together count from 1 again. */
    private static boolean agreeInNameOrPosition(FilePlace first, FilePlace row) {
        return row.names.isEmpty()
                || row.position.isEmpty()
                || !Collections.disjoint(first.nameKeys, row.nameKeys)
                || first.metersTo(row.position.get()) <= NearbyIndex.REACH_METERS;
    }

    /** A question is a reason to repeat a place, and to type its position a little differently. */
    private boolean continues(FilePlace first, FilePlace row, double meters) {
        boolean asks = first.asksAQuestion() || row.asksAQuestion();
        return meters <= FilePlace.SAME_SPOT_METERS
                ? asks || describedAlike(first.row, row.row)
                : meters <= NearbyIndex.REACH_METERS && asks && describedAlike(first.row, row.row);
    }

    /** Columns that we do not import count too: an address or a register number tells two houses apart. */
    private boolean describedAlike(Table.Row one, Table.Row other) {
        return Arrays.stream(describingColumns)
                .allMatch(column -> one.cell(column).isEmpty()
                        || other.cell(column).isEmpty()
                        || one.cell(column).equals(other.cell(column)));
    }
}
