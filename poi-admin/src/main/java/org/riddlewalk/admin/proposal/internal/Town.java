package org.riddlewalk.admin.proposal.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.riddlewalk.domain.geo.Position;

/** Where the sights gather, and which of them lie too far out for a walk. */
final class Town {
    private static final double CELL_METERS = 700;
    private static final double CENTRE_METERS = 4000;
    private static final double LEAST_STRAY_METERS = 15_000;

    /** How many places a spot outside the centre needs around it, itself included, to make a tour. */
    private static final int COMPANY = 6;

    private final Map<Cell, Integer> counts = new HashMap<>();
    private final Set<Cell> curated = new HashSet<>();
    private final Position centre;
    private final double strayMeters;

    private record Cell(long row, long column) {
        static Cell of(Position at) {
            double east = at.lon() * Math.cos(Math.toRadians(Math.rint(at.lat())));
            return new Cell(
                    Math.round(at.lat() * Position.METERS_PER_DEGREE / CELL_METERS),
                    Math.round(east * Position.METERS_PER_DEGREE / CELL_METERS));
        }

        Stream<Cell> withNeighbours() {
            return IntStream.range(0, 9).mapToObj(at -> new Cell(row + at / 3 - 1, column + at % 3 - 1));
        }
    }

    /** There is at least one sight. The {@code stored} places, if there are any, say which town of the file is meant. */
    Town(List<Position> sights, List<Position> stored) {
        sights.forEach(at -> counts.merge(Cell.of(at), 1, Integer::sum));
        stored.forEach(at -> curated.add(Cell.of(at)));
        centre = Collections.max(stored.isEmpty() ? sights : stored, Comparator.comparingInt(this::company));
        double[] spread = (stored.isEmpty() ? sights : stored)
                .stream().mapToDouble(centre::metersTo).sorted().toArray();
        strayMeters = Math.max(LEAST_STRAY_METERS, 3 * spread[(spread.length - 1) / 2]);
    }

    double metersFromCentre(Position at) {
        return centre.metersTo(at);
    }

    /** In another town altogether. */
    boolean isStray(Position at) {
        return metersFromCentre(at) > strayMeters && !isCurated(at);
    }

    /** In this town, but with too little around it. */
    boolean isLonely(Position at) {
        return metersFromCentre(at) > CENTRE_METERS && company(at) < COMPANY && !isCurated(at);
    }

    private boolean isCurated(Position at) {
        return Cell.of(at).withNeighbours().anyMatch(curated::contains);
    }

    private int company(Position at) {
        return Cell.of(at)
                .withNeighbours()
                .mapToInt(cell -> counts.getOrDefault(cell, 0))
                .sum();
    }
}
