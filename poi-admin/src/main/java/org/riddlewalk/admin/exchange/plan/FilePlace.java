package org.riddlewalk.admin.exchange.plan;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.riddlewalk.admin.exchange.mapping.Cells;
import org.riddlewalk.admin.exchange.mapping.Coordinates;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.admin.exchange.mapping.Spelling;
import org.riddlewalk.admin.exchange.table.Table;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.InvalidInputException;

/** A place as a file has it, in one row or several. The first row speaks for it. */
final class FilePlace {
    static final double SAME_SPOT_METERS = 1;

    final Table.Row row;
    final Cells cells;

    /** As the file has it; empty if it has none. */
    final String id;

    final List<String> names;
    final Set<String> nameKeys;
    final Optional<Position> position;

    FilePlace(Table.Row row, Cells cells) {
        this.row = row;
        this.cells = cells;
        id = cells.text(Field.POI_ID);
        names = cells.translations(Field.NAME).stream().toList();
        nameKeys = names.stream().map(Spelling::key).collect(Collectors.toCollection(TreeSet::new));
        position = positionOf(cells);
    }

    private static Optional<Position> positionOf(Cells cells) {
        try {
            return Coordinates.position(cells);
        } catch (InvalidInputException reportedWithItsRow) {
            return Optional.empty();
        }
    }

    /** Infinite if the place has no position. */
    double metersTo(Position other) {
        return position.map(other::metersTo).orElse(Double.POSITIVE_INFINITY);
    }

    boolean asksAQuestion() {
        return !cells.translations(Field.QUESTION).isEmpty();
    }
}
