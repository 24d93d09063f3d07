package org.riddlewalk.web.api.city;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.geo.Position;

/** OpenStreetMap has no outline of the sea, only coastlines with the land to their left. */
final class Sea {
    private static final double BESIDE_DEGREES = 1e-7;

    private Sea() {}

    /** The rings of each part of the box that the coast cuts off as water. A part that is in doubt stays land. */
    static List<List<List<Position>>> within(Bounds box, List<LineString> coast) {
        Envelope envelope = new Envelope(box.west(), box.east(), box.south(), box.north());
        if (coast.isEmpty() || !(MapShapes.GEOMETRY.toGeometry(envelope) instanceof Polygon frame)) {
            return List.of();
        }
        Polygonizer parts = new Polygonizer();
        parts.add(OverlayNGRobust.union(cuts(frame, coast)));
        List<Coordinate> dry = beside(coast, BESIDE_DEGREES);
        List<Coordinate> wet = beside(coast, -BESIDE_DEGREES);
        Collection<?> found = parts.getPolygons();
        return found.stream()
                .map(Polygon.class::cast)
                .filter(part -> count(wet, part) > 10 * count(dry, part))
                .map(Sea::rings)
                .toList();
    }

    /** Where the file ends a coast short of the frame, it is led on to it. */
    private static List<Geometry> cuts(Polygon frame, List<LineString> coast) {
        List<Geometry> cuts = new ArrayList<>(coast);
        cuts.add(frame.getExteriorRing());
        LineMerger merger = new LineMerger();
        merger.add(coast);
        MapShapes.merged(merger).stream()
                .filter(line -> !line.isClosed())
                .flatMap(line -> Stream.of(line.getStartPoint(), line.getEndPoint()))
                .filter(frame::contains)
                .forEach(end -> cuts.add(
                        MapShapes.GEOMETRY.createLineString(DistanceOp.nearestPoints(end, frame.getExteriorRing()))));
        return cuts;
    }

    private static List<Coordinate> beside(List<LineString> coast, double left) {
        return coast.stream()
                .flatMap(line -> IntStream.range(1, line.getNumPoints())
                        .mapToObj(i -> new LineSegment(line.getCoordinateN(i - 1), line.getCoordinateN(i))))
                .filter(segment -> segment.getLength() > 0)
                .map(segment -> segment.pointAlongOffset(0.5, left))
                .toList();
    }

    private static long count(List<Coordinate> points, Polygon part) {
        Envelope box = part.getEnvelopeInternal();
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(part);
        return points.stream()
                .filter(point -> box.contains(point) && locator.locate(point) == Location.INTERIOR)
                .count();
    }

    private static List<List<Position>> rings(Polygon part) {
        return Stream.concat(
                        Stream.of(part.getExteriorRing()),
                        IntStream.range(0, part.getNumInteriorRing()).mapToObj(part::getInteriorRingN))
                .map(MapShapes::positions)
                .toList();
    }
}
