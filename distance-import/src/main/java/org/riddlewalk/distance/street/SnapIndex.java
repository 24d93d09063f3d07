package org.riddlewalk.distance.street;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.LongStream;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.TooLargeException;

/** Finds the edges' straight segments near a position, through a grid. */
final class SnapIndex {
    private static final int CELL_UNITS = 10_000;
    private static final int SEGMENT_BITS = 26;
    private static final int COLUMN_BITS = 19;
    private static final double METERS_PER_UNIT = Position.METERS_PER_DEGREE / Edges.UNITS_PER_DEGREE;
    private final Edges edges;
    /** Row, column and segment in one number, sorted: empty cells take no room, and a run of cells is one range. */
    private final long[] entries;

    SnapIndex(Edges edges, IntPredicate indexed) {
        if (edges.lat.length >= 1 << SEGMENT_BITS) {
            throw new TooLargeException(
                    "The streets have over 67 million points; upload an extract of the city alone.");
        }
        this.edges = edges;
        LongStream.Builder found = LongStream.builder();
        for (int edge = 0; edge < edges.count(); edge++) {
            if (indexed.test(edge)) {
                for (int segment = edges.firstPoint[edge]; segment < edges.lastPoint(edge); segment++) {
                    addCells(segment, found);
                }
            }
        }
        entries = found.build().sorted().toArray();
    }

    /**
     * The point of a segment that is nearest to a position.
     *
     * @param segment the number of the point at which it begins
     * @param share how far along the segment it lies
     */
    record Foot(int segment, double share, double meters) {}

    /** Of each segment within the radius, in a fixed order. A segment may come twice. */
    List<Foot> within(Position position, double radiusMeters) {
        double lat = position.lat() * Edges.UNITS_PER_DEGREE;
        double lon = position.lon() * Edges.UNITS_PER_DEGREE;
        double metersPerLonUnit = METERS_PER_UNIT * StrictMath.cos(Math.toRadians(position.lat()));
        long west = column(lon - radiusMeters / metersPerLonUnit);
        long east = column(lon + radiusMeters / metersPerLonUnit);
        long lastRow = row(lat + radiusMeters / METERS_PER_UNIT);
        List<Foot> feet = new ArrayList<>();
        for (long row = row(lat - radiusMeters / METERS_PER_UNIT); row <= lastRow; row++) {
            int found = Arrays.binarySearch(entries, cell(row, west));
            long end = cell(row, east + 1);
            for (int i = found >= 0 ? found : ~found; i < entries.length && entries[i] < end; i++) {
                int segment = (int) (entries[i] & ((1 << SEGMENT_BITS) - 1));
                double x = (edges.lon[segment] - lon) * metersPerLonUnit;
                double y = (edges.lat[segment] - lat) * METERS_PER_UNIT;
                double dx = (edges.lon[segment + 1] - lon) * metersPerLonUnit - x;
                double dy = (edges.lat[segment + 1] - lat) * METERS_PER_UNIT - y;
                double lengthSquare = dx * dx + dy * dy;
                double share = lengthSquare == 0 ? 0 : Math.max(0, Math.min(1, -(x * dx + y * dy) / lengthSquare));
                double meters = Math.sqrt((x + share * dx) * (x + share * dx) + (y + share * dy) * (y + share * dy));
                if (meters <= radiusMeters) {
                    feet.add(new Foot(segment, share, meters));
                }
            }
        }
        return feet;
    }

    Position pointOf(Foot foot) {
        return new Position(
                between(edges.lat, foot) / Edges.UNITS_PER_DEGREE, between(edges.lon, foot) / Edges.UNITS_PER_DEGREE);
    }

    int alongCmOf(Foot foot) {
        return (int) Math.round(between(edges.alongCm, foot));
    }

    private static double between(int[] byPoint, Foot foot) {
        return byPoint[foot.segment] + foot.share * ((double) byPoint[foot.segment + 1] - byPoint[foot.segment]);
    }

    /** Goes piece by piece, since the box around a long diagonal would hold far too many cells. */
    private void addCells(int segment, LongStream.Builder found) {
        double north = (double) edges.lat[segment + 1] - edges.lat[segment];
        double east = (double) edges.lon[segment + 1] - edges.lon[segment];
        int pieces = 1 + (int) (Math.max(Math.abs(north), Math.abs(east)) / CELL_UNITS);
        long row = row(edges.lat[segment]);
        long column = column(edges.lon[segment]);
        found.add(cell(row, column) | segment);
        for (int piece = 1; piece <= pieces; piece++) {
            long nextRow = row(edges.lat[segment] + north * piece / pieces);
            long nextColumn = column(edges.lon[segment] + east * piece / pieces);
            if (nextRow != row && nextColumn != column) {
                found.add(cell(row, nextColumn) | segment).add(cell(nextRow, column) | segment);
            }
            if (nextRow != row || nextColumn != column) {
                found.add(cell(nextRow, nextColumn) | segment);
            }
            row = nextRow;
            column = nextColumn;
        }
    }

    private static long row(double lat) {
        return band(lat, 90);
    }

    private static long column(double lon) {
        return band(lon, 180);
    }

    private static long band(double units, int mostDegrees) {
        double most = mostDegrees * Edges.UNITS_PER_DEGREE;
        return (long) ((Math.max(-most, Math.min(most, units)) + most) / CELL_UNITS);
    }

    private static long cell(long row, long column) {
        return (row << COLUMN_BITS | column) << SEGMENT_BITS;
    }
}
