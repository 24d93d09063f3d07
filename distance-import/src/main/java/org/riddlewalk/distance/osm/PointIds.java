package org.riddlewalk.distance.osm;

import org.riddlewalk.domain.distance.internal.MapFeature;
import org.riddlewalk.domain.geo.Position;

/** Ids for points that a file gives by their coordinates alone. They lie far below any that an editor makes up. */
final class PointIds {
    /** No node has it, so a way is broken there. */
    static final long GAP = Long.MAX_VALUE;

    private static final long LONGITUDES = 2L * MapFeature.units(180) + 1;
    private static final long HIGHEST = of(new Position(90, 180));

    private PointIds() {}

    static long of(Position point) {
        long row = (long) MapFeature.units(point.lat()) + MapFeature.units(90);
        long column = (long) MapFeature.units(point.lon()) + MapFeature.units(180);
        return Long.MIN_VALUE + row * LONGITUDES + column;
    }

    static boolean includes(long id) {
        return id <= HIGHEST;
    }
}
