package org.riddlewalk.distance.street.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.riddlewalk.domain.geo.Position;

/** A city as a flat sheet, in metres east and north of a point in it, so that JTS can work on it. */
public final class Plane {
    public static final GeometryFactory SHAPES = new GeometryFactory();

    private final Position origin;
    private final double metersPerLon;

    public Plane(Position origin) {
        this.origin = origin;
        metersPerLon = Position.METERS_PER_DEGREE * StrictMath.cos(Math.toRadians(origin.lat()));
    }

    public Coordinate of(Position position) {
        return new Coordinate(
                (position.lon() - origin.lon()) * metersPerLon,
                (position.lat() - origin.lat()) * Position.METERS_PER_DEGREE);
    }

    public Coordinate[] of(List<Position> line) {
        return line.stream().map(this::of).toArray(Coordinate[]::new);
    }

    public Position position(Coordinate point) {
        return new Position(origin.lat() + point.y / Position.METERS_PER_DEGREE, origin.lon() + point.x / metersPerLon);
    }

    /** What an odd number of the closed lines surround. Mappers' outlines may cross themselves. */
    public Geometry area(List<List<Position>> rings) {
        Geometry area = SHAPES.createPolygon();
        for (List<Position> ring : rings) {
            if (ring.size() > 3) {
                Geometry inside = GeometryFixer.fix(SHAPES.createPolygon(of(ring)));
                area = area.isEmpty() ? inside : OverlayNGRobust.overlay(area, inside, OverlayNG.SYMDIFFERENCE);
            }
        }
        return area;
    }

    public List<List<Position>> rings(Polygon area) {
        return IntStream.range(-1, area.getNumInteriorRing())
                .mapToObj(ring -> ring < 0 ? area.getExteriorRing() : area.getInteriorRingN(ring))
                .map(ring ->
                        Arrays.stream(ring.getCoordinates()).map(this::position).toList())
                .toList();
    }

    public static List<Polygon> polygons(Geometry area) {
        List<?> parts = PolygonExtracter.getPolygons(area);
        return parts.stream()
                .map(Polygon.class::cast)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    public static LineString line(Coordinate... points) {
        return SHAPES.createLineString(points);
    }

    /** What the tree holds near the box. */
    public static <T> Stream<T> query(STRtree tree, Envelope box, Class<T> type) {
        List<?> found = tree.query(box);
        return found.stream().map(type::cast);
    }
}
