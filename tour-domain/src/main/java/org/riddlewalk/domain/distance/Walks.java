package org.riddlewalk.domain.distance;

import java.util.List;
import java.util.stream.Stream;
import org.riddlewalk.domain.geo.Position;

/**
 * How far it is on foot, in whole metres, between a city's places and to and from any position. Places are numbered
 * as in {@link #places()}. Distances need not be symmetric or obey the triangle inequality. Implementations are
 * immutable and safe for many threads, and keep no position that they are asked about.
 */
public interface Walks {
    /** No walk, or none within the limit asked for. So large that no tour fits it, yet a few can be added up. */
    int UNREACHABLE = 10_000_000;

    DistanceSource source();

    List<Place> places();

    /** From one place to another; 0 from a place to itself. */
    int meters(int from, int to);

    /** From one place to each of {@code to}, written to {@code into} from {@code offset} on. */
    default void copyMeters(int from, int[] to, int[] into, int offset) {
        for (int i = 0; i < to.length; i++) {
            into[offset + i] = meters(from, to[i]);
        }
    }

    /** From a position to each place. A walk longer than {@code maxMeters} may be given as unreachable. */
    int[] metersFrom(Position start, int maxMeters);

    /** From each place to a position. A walk longer than {@code maxMeters} may be given as unreachable. */
    int[] metersTo(Position end, int maxMeters);

    /** From one position to another. A walk longer than {@code maxMeters} may be given as unreachable. */
    int metersBetween(Position start, Position end, int maxMeters);

    /** Whether this walk's length is a guess, though those between places are measured. */
    default boolean estimates(Position start, Position end) {
        return false;
    }

    /** These walks for planning one tour. The view may remember that tour's positions, so it must not outlive it. */
    default Walks forOneTour() {
        return this;
    }

    /** The line of the walk, at least two points; the straight line where the way is not known. */
    default List<Position> path(Position start, Position end) {
        return List.of(start, end);
    }

    /** The line of every street, to draw a map from; none without streets. */
    default Stream<List<Position>> streets() {
        return Stream.empty();
    }

    /** The straight distance to the nearest walkable point: infinite if none is near, 0 without streets. */
    default double metersToPath(Position position) {
        return 0;
    }
}
