package org.riddlewalk.distance.street;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.riddlewalk.distance.street.internal.Plane;
import org.riddlewalk.domain.distance.internal.Closure;
import org.riddlewalk.domain.distance.internal.WayHours;
import org.riddlewalk.domain.geo.Position;

/** The parts of a graph that one or several restrictions close. */
final class Closed {
    /** A line drawn along a street closes what runs beside it this near, such as its pavements. */
    private static final double BESIDE_METERS = 12;

    private static final double MOST_ANGLE = Math.toRadians(30);

    /** A way that only carries on from the end of a drawn line is not closed. */
    private static final double LEAST_SHARED_METERS = 8;

    private final Plane plane;
    private final BitSet edges = new BitSet();
    private final BitSet squares = new BitSet();
    private final List<PreparedGeometry> shapes = new ArrayList<>();

    /** Nothing. */
    Closed(Plane plane) {
        this.plane = plane;
    }

    /** For each of the graph's hours, what has them. */
    static Map<WayHours, Closed> byHours(StreetGraph graph) {
        Map<WayHours, Closed> closed = new LinkedHashMap<>();
        for (int edge = 0; edge < graph.edges.count(); edge++) {
            WayHours hours = graph.factsOf(edge).hours();
            if (hours != null) {
                closed.computeIfAbsent(hours, unused -> new Closed(graph.plane))
                        .edges
                        .set(edge);
            }
        }
        for (int square = 0; square < graph.surroundings.squares().size(); square++) {
            WayHours hours = graph.surroundings.squares().get(square).facts().hours();
            if (hours != null) {
                closed.computeIfAbsent(hours, unused -> new Closed(graph.plane))
                        .squares
                        .set(square);
            }
        }
        return closed;
    }

    static Closed by(Closure closure, StreetGraph graph) {
        Closed closed = new Closed(graph.plane);
        Coordinate[] points = graph.plane.of(closure.points());
        List<Position> ring = Stream.concat(
                        closure.points().stream(), closure.points().stream().limit(1))
                .toList();
        Geometry shape = closure.area() ? graph.plane.area(List.of(ring)) : Plane.line(points);
        PreparedGeometry prepared = PreparedGeometryFactory.prepare(shape);
        if (closure.area()) {
            closed.shapes.add(prepared);
        }
        Envelope near = shape.getEnvelopeInternal();
        near.expandBy(BESIDE_METERS);
        for (int edge = 0; edge < graph.edges.count(); edge++) {
            LineString line = Plane.line(graph.plane.of(graph.edges.line(edge)));
            if (near.intersects(line.getEnvelopeInternal())) {
                closed.edges.set(
                        edge, closure.area() ? prepared.intersects(line) : runsAlong(line.getCoordinates(), points));
            }
        }
        return closed;
    }

    private static boolean runsAlong(Coordinate[] edge, Coordinate[] drawn) {
        double length = 0;
        double shared = 0;
        for (int i = 1; i < edge.length; i++) {
            LineSegment piece = new LineSegment(edge[i - 1], edge[i]);
            length += piece.getLength();
            for (int j = 1; j < drawn.length; j++) {
                LineSegment stroke = new LineSegment(drawn[j - 1], drawn[j]);
                double one = piece.segmentFraction(stroke.p0);
                double other = piece.segmentFraction(stroke.p1);
                if (Math.abs(Math.cos(piece.angle() - stroke.angle())) >= Math.cos(MOST_ANGLE)
                        && stroke.distance(piece.pointAlong((one + other) / 2)) <= BESIDE_METERS) {
                    shared += Math.abs(one - other) * piece.getLength();
                }
            }
        }
        return length > 0 && shared >= Math.min(LEAST_SHARED_METERS, 0.8 * length);
    }

    void add(Closed other) {
        edges.or(other.edges);
        squares.or(other.squares);
        shapes.addAll(other.shapes);
    }

    boolean isEmpty() {
        return edges.isEmpty() && squares.isEmpty() && shapes.isEmpty();
    }

    Arcs removedFrom(Arcs arcs) {
        return edges.isEmpty() ? arcs : arcs.without(edges);
    }

    boolean holds(int edge) {
        return edges.get(edge);
    }

    boolean holds(int square, Position point) {
        return holds(square, point, point);
    }

    /** Whether a straight walk in the square meets it. */
    boolean holds(int square, Position from, Position to) {
        if (squares.get(square) || shapes.isEmpty()) {
            return squares.get(square);
        }
        Geometry walk =
                from.equals(to) ? Plane.SHAPES.createPoint(plane.of(from)) : Plane.line(plane.of(from), plane.of(to));
        return shapes.stream().anyMatch(shape -> shape.intersects(walk));
    }
}
