package org.riddlewalk.distance.osm;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;
import org.riddlewalk.distance.street.internal.Plane;
import org.riddlewalk.domain.distance.internal.MapFeature;
import org.riddlewalk.domain.distance.internal.WayHours;
import org.riddlewalk.domain.geo.Position;

/** Tells which ways lie in a park. */
final class Parks {
    private final STRtree parks = new STRtree();
    private final Plane plane;

    private record Park(
            IndexedPointInAreaLocator area, @Nullable WayHours hours) {}

    Parks(List<Outlines.Outline> outlines, Plane plane, Times times) {
        this.plane = plane;
        for (Outlines.Outline outline : outlines) {
            if (outline.feature().kind() == MapFeature.Kind.PARK) {
                Geometry area = plane.area(outline.feature().lines());
                parks.insert(
                        area.getEnvelopeInternal(),
                        new Park(new IndexedPointInAreaLocator(area), times.of(outline.tags())));
            }
        }
    }

    /** The way as it is with most of the line in a park, going by the middle of each straight piece. */
    Walkway appliedTo(Walkway way, List<Position> line) {
        Coordinate[] points = plane.of(line);
        int inside = 0;
        WayHours hours = null;
        for (int i = 1; i < points.length; i++) {
            Coordinate middle = LineSegment.midPoint(points[i - 1], points[i]);
            List<Park> around = Plane.query(parks, new Envelope(middle), Park.class)
                    .filter(park -> park.area.locate(middle) == Location.INTERIOR)
                    .toList();
            inside += around.isEmpty() ? 0 : 1;
            for (Park park : around) {
                hours = hours == null ? park.hours : hours;
            }
        }
        return 2 * inside > points.length - 1 ? way.inPark(hours) : way;
    }
}
