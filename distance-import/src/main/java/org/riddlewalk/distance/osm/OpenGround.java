package org.riddlewalk.distance.osm;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.riddlewalk.distance.street.internal.Plane;
import org.riddlewalk.distance.street.internal.Sight;
import org.riddlewalk.domain.distance.internal.MapFeature;
import org.riddlewalk.domain.geo.Position;

/** Takes out of a square what stands in it. Mappers seldom cut holes for kiosks, fountains and walls. */
final class OpenGround {
    /** A house that overlaps the square by a drawing error must not shut the entrance beside it. */
    private static final double HOUSE_LEEWAY_METERS = 0.5;

    private static final double HALF_WALL_METERS = 0.4;

    /** A wall this close to the outline only borders the square. */
    private static final double BORDER_METERS = 1;

    private static final double LEAST_SQUARE_METERS = 10;
    private static final Set<MapFeature.Kind> SOLID = Set.of(MapFeature.Kind.BUILDING, MapFeature.Kind.WATER);
    private static final Set<MapFeature.Kind> WALLS =
            Set.of(MapFeature.Kind.WALL, MapFeature.Kind.FENCE, MapFeature.Kind.CLIFF);

    private final STRtree obstacles = new STRtree();
    private final Plane plane;

    OpenGround(List<Outlines.Outline> outlines, Plane plane) {
        this.plane = plane;
        for (Outlines.Outline outline : outlines) {
            MapFeature feature = outline.feature();
            if (SOLID.contains(feature.kind()) || WALLS.contains(feature.kind())) {
                Envelope box = new Envelope();
                feature.lines().forEach(line -> line.forEach(point -> box.expandToInclude(plane.of(point))));
                obstacles.insert(box, feature);
            }
        }
    }

    /** The parts that are left. What is mapped on the ground does not stand in a square on another layer. */
    List<Polygon> of(MapFeature square, int layer) {
        Geometry area = plane.area(square.lines());
        if (layer == 0 && !area.isEmpty()) {
            IndexedFacetDistance outline = new IndexedFacetDistance(area);
            List<Geometry> inTheWay = new ArrayList<>();
            for (MapFeature obstacle : Plane.query(obstacles, area.getEnvelopeInternal(), MapFeature.class)
                    .toList()) {
                if (SOLID.contains(obstacle.kind())) {
                    inTheWay.add(Sight.grown(plane.area(obstacle.lines()), -HOUSE_LEEWAY_METERS));
                } else {
                    for (List<Position> line : obstacle.lines()) {
                        addWall(plane.of(line), area, outline, inTheWay);
                    }
                }
            }
            for (Geometry obstacle : inTheWay) {
                if (area.intersects(obstacle)) {
                    area = OverlayNGRobust.overlay(area, obstacle, OverlayNG.DIFFERENCE);
                }
            }
        }
        return Plane.polygons(area).stream()
                .filter(part -> part.getArea() >= LEAST_SQUARE_METERS)
                .toList();
    }

    private static void addWall(
            Coordinate[] wall, Geometry area, IndexedFacetDistance outline, List<Geometry> inTheWay) {
        for (int i = 1; i < wall.length; i++) {
            LineString piece = Plane.line(wall[i - 1], wall[i]);
            boolean borders = Stream.of(piece.getStartPoint(), piece.getCentroid(), piece.getEndPoint())
                    .allMatch(point -> outline.isWithinDistance(point, BORDER_METERS));
            if (!borders && area.getEnvelopeInternal().intersects(piece.getEnvelopeInternal())) {
                inTheWay.add(Sight.grown(piece, HALF_WALL_METERS));
            }
        }
    }
}
