package org.riddlewalk.admin.exchange.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.riddlewalk.domain.geo.Position;

/** Finds what lies close to a position under a key, so that thousands of namesakes need not all be compared. */
final class NearbyIndex<T> {
    static final double REACH_METERS = 30;

    /** Enough for any real street. A file with one position in every row would otherwise take minutes. */
    private static final int MOST_PER_CELL = 200;

    private final Map<Cell, List<T>> cells = new HashMap<>();

    private record Cell(String key, long row, long column) {}

    void add(String key, Position position, T value) {
        long row = row(position);
        cells.computeIfAbsent(new Cell(key, row, column(position, row)), unused -> new ArrayList<>())
                .add(value);
    }

    /** All within reach, and some a little farther. */
    Stream<T> near(String key, Position position) {
        List<T> found = new ArrayList<>();
        for (long row = row(position) - 1; row <= row(position) + 1; row++) {
            for (long column = column(position, row) - 1; column <= column(position, row) + 1; column++) {
                List<T> cell = cells.getOrDefault(new Cell(key, row, column), List.of());
                found.addAll(cell.subList(Math.max(0, cell.size() - MOST_PER_CELL), cell.size()));
            }
        }
        return found.stream().distinct();
    }

    private static long row(Position position) {
        return (long) Math.floor(position.lat() * Position.METERS_PER_DEGREE / REACH_METERS);
    }

    private static long column(Position position, long row) {
        double shrink = StrictMath.cos(Math.toRadians(row * REACH_METERS / Position.METERS_PER_DEGREE));
        return (long) Math.floor(position.lon() * Position.METERS_PER_DEGREE * shrink / (REACH_METERS + 1));
    }
}
