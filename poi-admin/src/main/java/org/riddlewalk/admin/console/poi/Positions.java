package org.riddlewalk.admin.console.poi;

import java.util.Map;
import java.util.Optional;
import org.riddlewalk.admin.console.Wording;
import org.riddlewalk.admin.exchange.mapping.Cells;
import org.riddlewalk.admin.exchange.mapping.Coordinates;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.admin.exchange.mapping.Target;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;

/** Positions in a text field. */
final class Positions {
    private Positions() {}

    static String write(Position position) {
        return Checks.plain(position.lat()) + ", " + Checks.plain(position.lon());
    }

    /** Takes all the spellings that a file may use. Nothing if the field is empty. */
    static Optional<Position> read(String field, String text) {
        try {
            return Coordinates.position(new Cells(Map.of(Target.of(Field.POSITION), text)));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    field, (field.equals("position") ? "" : Wording.label(field) + ": ") + Wording.of(e));
        }
    }
}
