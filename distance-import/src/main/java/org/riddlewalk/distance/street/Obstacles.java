package org.riddlewalk.distance.street;

import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;
import org.riddlewalk.distance.street.internal.Plane;
import org.riddlewalk.domain.distance.internal.MapFeature;
import org.riddlewalk.domain.geo.Position;

/** What may stand between a position and a street. */
final class Obstacles {
    /** A plaque on a wall, or a statue on a quay, may be mapped on either side of the line. */
    private static final double TOUCHING_METERS = 2;

    /** One walks round a smaller pond or basin. */
    private static final double LEAST_WATER_SQUARE_METERS = 500;

    /** More than a place may be from a path, so a wall is crossed only out of a yard in which no path is mapped. */
    private static final double WALL_METERS = 150;

    /** The gaps in fences are often not mapped. */
    private static final double FENCE_METERS = 30;

    private final STRtree pieces = new STRtree();
    private final STRtree waters = new STRtree();

    private record Piece(LineSegment line, double handicapMeters, boolean water) {}

    Obstacles(List<MapFeature> features, Plane plane) {
        for (MapFeature feature : features) {
            switch (feature.kind()) {
                case WATER -> {
                    Geometry area = plane.area(feature.lines());
                    if (area.getArea() >= LEAST_WATER_SQUARE_METERS) {
                        waters.insert(area.getEnvelopeInternal(), new IndexedPointInAreaLocator(area));
                        add(feature, plane, Double.POSITIVE_INFINITY, true);
                    }
                }
                case RIVER, COAST, SHORE -> add(feature, plane, Double.POSITIVE_INFINITY, true);
                case CLIFF -> add(feature, plane, Double.POSITIVE_INFINITY, false);
                case WALL -> add(feature, plane, WALL_METERS, false);
                case FENCE -> add(feature, plane, FENCE_METERS, false);
                default -> {}
            }
        }
        pieces.build();
        waters.build();
    }

    private void add(MapFeature feature, Plane plane, double handicapMeters, boolean water) {
        for (List<Position> line : feature.lines()) {
            Coordinate[] points = plane.of(line);
            for (int i = 1; i < points.length; i++) {
                pieces.insert(
                        new Envelope(points[i - 1], points[i]),
                        new Piece(new LineSegment(points[i - 1], points[i]), handicapMeters, water));
            }
        }
    }

    boolean isOnWater(Coordinate point) {
        return Plane.query(waters, new Envelope(point), IndexedPointInAreaLocator.class)
                .anyMatch(water -> water.locate(point) == Location.INTERIOR);
    }

    /** How much farther off the street counts for what lies between; infinite if that cannot be passed. */
    double handicapMeters(Coordinate position, Coordinate street, boolean overWater) {
        LineSegment gap = new LineSegment(position, street);
        return Plane.query(pieces, new Envelope(position, street), Piece.class)
                .filter(piece -> !(piece.water && overWater))
                .filter(piece -> {
                    Coordinate crossing = gap.intersection(piece.line);
                    return crossing != null
                            && crossing.distance(position) > TOUCHING_METERS
                            && crossing.distance(street) > TOUCHING_METERS / 10;
                })
                .mapToDouble(Piece::handicapMeters)
                .max()
                .orElse(0);
    }
}
