package org.riddlewalk.distance.osm;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.riddlewalk.distance.street.internal.Plane;
import org.riddlewalk.distance.street.internal.WayFacts;
import org.riddlewalk.domain.distance.internal.WayKind;
import org.riddlewalk.domain.geo.Position;

/** Names pavements and crossings after their streets, as people do. */
final class StreetNames {
    private static final double BESIDE_METERS = 20;
    private static final double MOST_ANGLE = Math.toRadians(25);
    private static final double LEAST_SHARE_BESIDE = 0.6;

    private final STRtree pieces = new STRtree();
    private final Plane plane;

    private record Piece(LineSegment line, String name) {}

    StreetNames(Plane plane) {
        this.plane = plane;
    }

    void addStreet(String name, List<Position> line) {
        Coordinate[] points = plane.of(line);
        for (int i = 1; i < points.length && !name.isEmpty(); i++) {
            pieces.insert(
                    new Envelope(points[i - 1], points[i]), new Piece(new LineSegment(points[i - 1], points[i]), name));
        }
    }

    /** A footway that runs beside a street is its pavement, whether it is tagged so or not. */
    Walkway appliedTo(Walkway way, List<Position> line) {
        WayFacts facts = way.facts();
        boolean crossing = facts.kind() == WayKind.CROSSING;
        boolean path = facts.kind() == WayKind.PAVEMENT
                || facts.kind() == WayKind.FOOTWAY
                || facts.kind() == WayKind.FOOTBRIDGE;
        if (!facts.name().isEmpty() || !(crossing || path)) {
            return way;
        }
        Coordinate[] points = plane.of(line);
        Map<String, Double> metersByName = new TreeMap<>();
        for (int i = 1; i < points.length; i++) {
            LineSegment part = new LineSegment(points[i - 1], points[i]);
            nearest(part, crossing).ifPresent(name -> metersByName.merge(name, part.getLength(), Double::sum));
        }
        double least = LEAST_SHARE_BESIDE * Plane.line(points).getLength();
        return metersByName.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .filter(best -> best.getValue() >= least)
                .map(best -> way.with(new WayFacts(
                        best.getKey(), crossing ? WayKind.CROSSING : WayKind.PAVEMENT, facts.footing(), facts.hours())))
                .orElse(way);
    }

    private Optional<String> nearest(LineSegment part, boolean across) {
        Coordinate middle = part.midPoint();
        Envelope near = new Envelope(middle);
        near.expandBy(BESIDE_METERS);
        double angle = part.angle() + (across ? Math.PI / 2 : 0);
        return Plane.query(pieces, near, Piece.class)
                .filter(piece -> piece.line.distance(middle) <= BESIDE_METERS
                        && Math.abs(Math.cos(angle - piece.line.angle()))
                                >= Math.cos(across ? 2 * MOST_ANGLE : MOST_ANGLE))
                .min(Comparator.comparingDouble(piece -> piece.line.distance(middle)))
                .map(Piece::name);
    }
}
