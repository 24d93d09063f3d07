package org.riddlewalk.admin.exchange.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.riddlewalk.admin.exchange.internal.Projection;
import org.riddlewalk.admin.exchange.internal.Shape;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.admin.exchange.table.Records;
import org.riddlewalk.admin.exchange.table.Table;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;

/** Collects the features of a map file into a table: each at the middle of its shape, and routes left out. */
final class Features {
    /** A shorter line may be a bridge or a wall, which a walker finds at its middle. */
    private static final double ROUTE_METERS = 200;

    private static final int NAMED_ROUTES = 5;

    private final Records records = new Records();
    private final List<String> routes = new ArrayList<>();
    private final Set<String> systems = new LinkedHashSet<>();
    private int count;

    /** A feature has several rows if it has several riddles. */
    void add(Shape shape, Projection projection, List<Map<String, String>> rows) {
        count++;
        // OpenStreetMap's tags say what a line is, and a long bridge is still a sight.
        if (shape.lineMeters(projection) > ROUTE_METERS
                && !rows.get(0).getOrDefault("osm_id", "").startsWith("osm-")) {
            String name = rows.get(0).getOrDefault(Field.NAME.header(), "");
            routes.add(name.isEmpty() ? "number " + count : Checks.quote(name));
            return;
        }
        Map<String, String> centre = new LinkedHashMap<>();
        if (!shape.isEmpty()) {
            List<String> lonLat = shape.centre(projection);
            centre.put(Field.LAT.header(), lonLat.get(1));
            centre.put(Field.LON.header(), lonLat.get(0));
            if (!projection.equals(Projection.NONE)) {
                systems.add(projection.name());
            }
        }
        for (Map<String, String> values : rows) {
            Map<String, String> row = new LinkedHashMap<>(centre);
            values.forEach(row::putIfAbsent);
            records.add(count, row);
        }
    }

    /** Refuses a file without features in the words of {@code ifNone}. */
    Table table(String ifNone) {
        List<String> warnings = new ArrayList<>();
        if (!routes.isEmpty()) {
            warnings.add(
                    "A line that spans over %s m is a route and not a place, so %s left out: %s%s. To stop at one, mark a point on it."
                            .formatted(
                                    Checks.plain(ROUTE_METERS),
                                    routes.size() == 1 ? "this is" : "these " + routes.size() + " are",
                                    String.join(", ", routes.subList(0, Math.min(routes.size(), NAMED_ROUTES))),
                                    routes.size() > NAMED_ROUTES ? " and others" : ""));
        }
        if (records.isEmpty()) {
            throw new InvalidInputException(
                    "file", routes.isEmpty() ? ifNone : "The file has only routes. " + warnings.get(0));
        }
        systems.forEach(name -> warnings.add("The positions are converted from %s.".formatted(Checks.quote(name))));
        return records.table(warnings);
    }
}
