package org.riddlewalk.distance.street;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.distance.internal.Trail;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.matrix.DistanceMatrix;

/** Answers for a graph's walks while some of its ways are closed, or none. It is immutable. */
final class Router {
    final StreetGraph graph;
    final Targets targets;

    private final Closed closed;
    private final Arcs forward;
    private final Arcs backward;
    private final Map<Position, Integer> placeAt;

    Router(StreetGraph graph, List<Place> places) {
        this.graph = graph;
        closed = new Closed(graph.plane);
        forward = graph.forward;
        backward = graph.backward;
        placeAt = new HashMap<>();
        @Nullable Snap[] snaps = new Snap[places.size()];
        for (int place = 0; place < snaps.length; place++) {
            placeAt.put(places.get(place).position(), place);
            snaps[place] = graph.snapper.ofPlace(places.get(place).position());
        }
        targets = new Targets(snaps);
    }

    /** A place on a closed way is out of reach, unless it stands where that meets an open one. */
    Router(Router open, Closed closed) {
        this.closed = closed;
        graph = open.graph;
        forward = closed.removedFrom(graph.forward);
        backward = closed.removedFrom(graph.backward);
        placeAt = open.placeAt;
        @Nullable Snap[] snaps = new Snap[open.targets.snaps.length];
        Arrays.setAll(snaps, place -> stillOpen(open.targets.snaps[place]));
        targets = new Targets(snaps);
    }

    private @Nullable Snap stillOpen(@Nullable Snap snap) {
        if (snap == null || closed.isEmpty()) {
            return snap;
        } else if (snap.edge() != Snap.NOWHERE) {
            return closed.holds(snap.edge()) ? graph.snapper.atJunction(snap, closed) : snap;
        }
        return closed.holds(snap.square(), snap.point())
                ? null
                : snap.withExits(snap.exits().stream()
                        .filter(exit ->
                                !closed.holds(snap.square(), snap.point(), graph.snapper.positionOf(exit.node())))
                        .toList());
    }

    @Nullable
    Integer placeAt(Position position) {
        return placeAt.get(position);
    }

    @Nullable
    Snap snap(Position position) {
        Integer place = placeAt.get(position);
        return place == null ? stillOpen(graph.snapper.ofWalker(position, closed)) : targets.snaps[place];
    }

    /** From the origin to each place, or from each to the origin. */
    int[] meters(@Nullable Snap origin, boolean toOrigin, int maxMeters) {
        int[] meters = new int[targets.snaps.length];
        if (origin == null) {
            Arrays.fill(meters, Walks.UNREACHABLE);
            return meters;
        }
        int most = Math.min(maxMeters, DistanceMatrix.MAX_METERS);
        // A direct walk that is short but costly must be compared with all that cost less.
        List<Integer> beside = targets.beside(origin);
        long[] direct = new long[beside.size()];
        int reach = most;
        for (int i = 0; i < direct.length; i++) {
            Snap target = Objects.requireNonNull(targets.snaps[beside.get(i)]);
            direct[i] = toOrigin ? direct(target, origin) : direct(origin, target);
            if (direct[i] < Weight.NONE && Weight.meters(direct[i]) <= most) {
                reach = Math.max(reach, (int) (Weight.cost(direct[i]) / Edges.CM_PER_METER));
            }
        }
        int searched = reach;
        long[] weights =
                graph.search(search -> search.weights(toOrigin ? backward : forward, origin, targets, searched));
        for (int i = 0; i < direct.length; i++) {
            weights[beside.get(i)] = Math.min(weights[beside.get(i)], direct[i]);
        }
        Arrays.setAll(meters, place -> toMeters(weights[place], most));
        return meters;
    }

    int metersBetween(Position start, Position end, int maxMeters) {
        if (start.equals(end)) {
            return 0;
        }
        Snap from = snap(start);
        Snap to = snap(end);
        if (from == null || to == null) {
            return Walks.UNREACHABLE;
        }
        long direct = direct(from, to);
        Search.Route route = route(from, to, direct, maxMeters);
        return toMeters(route == null ? direct : route.weight(), Math.min(maxMeters, DistanceMatrix.MAX_METERS));
    }

    Trail trail(Position start, Position end, List<Closed> restrictions) {
        Snap from = snap(start);
        Snap to = snap(end);
        if (from != null && to != null) {
            long direct = direct(from, to);
            Search.Route route = route(from, to, direct, DistanceMatrix.MAX_METERS);
            if (route != null) {
                return new TrailWriter(graph, restrictions).along(from, route, to);
            } else if (direct < Weight.NONE && !areNeighbours(from, to)) {
                return new TrailWriter(graph, restrictions).directly(from, to);
            }
        }
        return Trail.of(List.of(start, end));
    }

    private Search.@Nullable Route route(Snap from, Snap to, long toBeat, int maxMeters) {
        return graph.search(search -> Optional.ofNullable(search.route(forward, from, to, toBeat, maxMeters)))
                .orElse(null);
    }

    /** The {@link Weight} of a walk that passes no node. */
    private long direct(Snap from, Snap to) {
        if (from.edge() != to.edge() || from.square() != to.square()) {
            return Weight.NONE;
        } else if (areNeighbours(from, to)) {
            return Weight.ofLine(from.position().metersTo(to.position()), 1);
        }
        long gaps = from.gapWeight() + to.gapWeight();
        if (from.edge() != Snap.NOWHERE) {
            return Math.min(Weight.NONE, gaps + graph.edges.weight(from.edge(), from.alongCm(), to.alongCm()));
        }
        int square = from.square();
        return graph.snapper.isClear(square, from.point(), to.point())
                        && !closed.holds(square, from.point(), to.point())
                ? gaps
                        + Weight.ofLine(
                                from.point().metersTo(to.point()),
                                graph.surroundings.squares().get(square).costFactor())
                : Weight.NONE;
    }

    /** Nobody goes back to the path between two statues on one lawn. */
    private static boolean areNeighbours(Snap one, Snap other) {
        return one.position().metersTo(other.position()) < one.countedGapMeters() + other.countedGapMeters();
    }

    private static int toMeters(long weight, int maxMeters) {
        return weight >= Weight.NONE || Weight.meters(weight) > maxMeters ? Walks.UNREACHABLE : Weight.meters(weight);
    }
}
