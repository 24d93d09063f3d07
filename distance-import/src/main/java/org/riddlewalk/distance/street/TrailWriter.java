package org.riddlewalk.distance.street;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.riddlewalk.distance.street.internal.WayFacts;
import org.riddlewalk.domain.distance.internal.Trail;
import org.riddlewalk.domain.geo.Position;

/** Writes down one walk that a search has found. */
final class TrailWriter {
    private final StreetGraph graph;
    private final Edges edges;
    private final List<Closed> restrictions;
    private final List<Position> points = new ArrayList<>();
    private final List<Trail.Stretch> stretches = new ArrayList<>();

    TrailWriter(StreetGraph graph, List<Closed> restrictions) {
        this.graph = graph;
        this.restrictions = restrictions;
        edges = graph.edges;
    }

    Trail directly(Snap from, Snap to) {
        begin(from, to.point());
        if (from.edge() != Snap.NOWHERE) {
            addPoints(from.segment(), to.segment());
        }
        return end(to);
    }

    Trail along(Snap from, Search.Route route, Snap to) {
        Position firstNode = graph.snapper.positionOf(route.first().node());
        begin(from, firstNode);
        if (from.edge() != Snap.NOWHERE) {
            addPoints(from.segment(), segmentBeyond(from.edge(), isAtStart(from, route.first())));
        }
        add(firstNode);
        for (int arc : route.arcs()) {
            int edge = graph.forward.edgeOf(arc);
            boolean along = graph.forward.edge[arc] >= 0;
            addStretch(graph.factsOf(edge), closed -> closed.holds(edge));
            addPoints(segmentBeyond(edge, along), segmentBeyond(edge, !along));
        }
        addStretch(to, graph.snapper.positionOf(route.last().node()));
        if (to.edge() != Snap.NOWHERE) {
            addPoints(segmentBeyond(to.edge(), isAtStart(to, route.last())), to.segment());
        }
        return end(to);
    }

    private static boolean isAtStart(Snap snap, Snap.Exit exit) {
        return snap.exits().indexOf(exit) == 0;
    }

    private void begin(Snap from, Position towards) {
        add(from.outerPoint());
        addStretch(from, towards);
        add(from.point());
    }

    private Trail end(Snap to) {
        add(to.point());
        add(to.outerPoint());
        if (points.size() == 1) {
            points.add(to.point());
        }
        return new Trail(points, stretches);
    }

    /** For the way that a snap is on. In a square, the walk is between the snap and {@code other}. */
    private void addStretch(Snap snap, Position other) {
        if (snap.edge() == Snap.NOWHERE) {
            addStretch(
                    graph.surroundings.squares().get(snap.square()).facts(),
                    closed -> closed.holds(snap.square(), snap.point(), other));
        } else {
            addStretch(graph.factsOf(snap.edge()), closed -> closed.holds(snap.edge()));
        }
    }

    private void addStretch(WayFacts facts, Predicate<Closed> meets) {
        List<Integer> met = List.of();
        for (int number = 0; number < restrictions.size(); number++) {
            if (meets.test(restrictions.get(number))) {
                met = Stream.concat(met.stream(), Stream.of(number)).toList();
            }
        }
        stretches.add(new Trail.Stretch(points.size() - 1, facts.name(), facts.kind(), met));
    }

    /** The number that a segment just before the edge's start, or just after its end, would have. */
    private int segmentBeyond(int edge, boolean atStart) {
        return atStart ? edges.firstPoint[edge] - 1 : edges.lastPoint(edge);
    }

    /** Adds the points that are passed between two segments of one edge. */
    private void addPoints(int fromSegment, int toSegment) {
        for (int i = 0; i < Math.abs(toSegment - fromSegment); i++) {
            add(edges.position(fromSegment < toSegment ? fromSegment + 1 + i : fromSegment - i));
        }
    }

    private void add(Position point) {
        if (points.isEmpty() || !point.equals(points.get(points.size() - 1))) {
            points.add(point);
        }
    }
}
