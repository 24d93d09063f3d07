package org.riddlewalk.web.api.city;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.web.api.json.Polyline;

/** One thing to draw on our own map. */
record MapShape(Kind kind, Bounds box, ShapeJson json) {
    /** At precision 5, which is a metre, houses look crooked. */
    private static final double UNITS_PER_DEGREE = 1e6;

    enum Kind {
        WATER(8),
        PARK(6),
        SQUARE(2),
        BUILDING(1),
        RIVER(8),
        SHORE(8),
        WALL(1),
        RAILWAY(3),
        TUNNEL(1),
        PAVEMENT(1),
        PATH(2),
        STAIRS(2),
        PEDESTRIAN_STREET(3),
        STREET(3),
        MAIN_ROAD(8),
        STATION(8);

        /** On a map that cannot hold everything, this kind is shown so many times as far out as buildings. */
        final int reach;

        Kind(int reach) {
            this.reach = reach;
        }
    }

    record ShapeJson(String kind, @Nullable String name, List<String> lines) {}

    static MapShape of(Kind kind, String name, List<List<Position>> lines) {
        return new MapShape(
                kind,
                Bounds.around(lines.stream().flatMap(List::stream).toList()).orElseThrow(),
                new ShapeJson(
                        Keys.of(kind),
                        name.isEmpty() ? null : name,
                        lines.stream()
                                .map(line -> Polyline.encode(line, UNITS_PER_DEGREE))
                                .toList()));
    }

    /** Its characters, but for the field names, of which compression leaves next to nothing. */
    int size() {
        String name = json.name();
        return (name == null ? 0 : name.length())
                + json.lines().stream().mapToInt(line -> line.length() + 3).sum();
    }

    /** To its box, from the nearest of the points. */
    double metersFrom(List<Position> points) {
        double shrink = Math.cos(Math.toRadians(box.south()));
        double least = Double.POSITIVE_INFINITY;
        for (Position point : points) {
            double north = Math.max(0, Math.max(box.south() - point.lat(), point.lat() - box.north()));
            double east = Math.max(0, Math.max(box.west() - point.lon(), point.lon() - box.east())) * shrink;
            least = Math.min(least, north * north + east * east);
        }
        return Math.sqrt(least) * Position.METERS_PER_DEGREE;
    }
}
