package org.riddlewalk.admin.exchange.format;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.riddlewalk.admin.exchange.mapping.Cells;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.domain.input.Checks;

/** Coordinates as cells. They stay text, so that a bad one is reported with its row. */
final class Degrees {
    private static final double STEPS_PER_DEGREE = 1e7;

    private Degrees() {}

    /** To about a centimetre, as OpenStreetMap stores them. */
    static String rounded(double degrees) {
        return Checks.plain(Math.rint(degrees * STEPS_PER_DEGREE) / STEPS_PER_DEGREE);
    }

    /** Adds nothing if there are no points. */
    static void putCentre(List<String> lats, List<String> lons, Map<String, String> row) {
        if (!lats.isEmpty()) {
            row.put(Field.LAT.header(), middle(lats));
            row.put(Field.LON.header(), middle(lons));
        }
    }

    /** Midway between the extremes of a line's or an area's coordinates; the first that is no number, if there is one. */
    private static String middle(List<String> coordinates) {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (String coordinate : coordinates) {
            var number = Cells.parseNumber(coordinate);
            if (number.isEmpty() || coordinates.size() == 1) {
                return coordinate;
            }
            range.accept(number.getAsDouble());
        }
        return rounded((range.getMin() + range.getMax()) / 2);
    }
}
