package org.riddlewalk.domain.distance.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.riddlewalk.domain.geo.Position;

/** Something on the map that is no way to walk on. */
public final class MapFeature {
    public static final double UNITS_PER_DEGREE = 1e7;

    /** Street graphs store the ordinals, so add kinds at the end. */
    public enum Kind {
        // Areas: each line is closed, and a point is inside if an odd number of them surround it.
        WATER,
        PARK,
        BUILDING,
        SQUARE,
        // Lines.
        RIVER,
        /** The land is to its left. */
        COAST,
        /** The edge of water whose outline is not whole in the file. */
        SHORE,
        /** Or a city wall. */
        CLIFF,
        WALL,
        FENCE,
        RAILWAY,
        /** One that is not for walkers. */
        ROAD,
        // One point.
        STATION
    }

    private final Kind kind;
    private final String name;
    private final int[][] lines;

    /** Each line has latitudes and longitudes in turns, in {@link #UNITS_PER_DEGREE}, since a city has very many. */
    public MapFeature(Kind kind, String name, int[][] lines) {
        this.kind = kind;
        this.name = name;
        this.lines = lines;
    }

    public static MapFeature of(Kind kind, String name, List<List<Position>> lines) {
        return new MapFeature(
                kind,
                name,
                lines.stream()
                        .map(line -> line.stream()
                                .flatMapToInt(point -> IntStream.of(units(point.lat()), units(point.lon())))
                                .toArray())
                        .toArray(int[][]::new));
    }

    public static int units(double degrees) {
        return (int) Math.round(degrees * UNITS_PER_DEGREE);
    }

    public Kind kind() {
        return kind;
    }

    /** Empty if it has none. */
    public String name() {
        return name;
    }

    /** As the constructor takes them. Do not change them. */
    public int[][] packedLines() {
        return lines;
    }

    public List<List<Position>> lines() {
        return Arrays.stream(lines)
                .map(line -> IntStream.range(0, line.length / 2)
                        .mapToObj(i -> new Position(line[2 * i] / UNITS_PER_DEGREE, line[2 * i + 1] / UNITS_PER_DEGREE))
                        .toList())
                .toList();
    }
}
