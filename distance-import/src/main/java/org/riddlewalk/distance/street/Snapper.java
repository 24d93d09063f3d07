package org.riddlewalk.distance.street;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.riddlewalk.distance.street.internal.Footing;
import org.riddlewalk.distance.street.internal.Plane;
import org.riddlewalk.distance.street.internal.Sight;
import org.riddlewalk.distance.street.internal.Square;
import org.riddlewalk.domain.geo.Position;

/** Finds the street or square that a position stands on: the nearest, once each has been given its handicap. */
final class Snapper {
    /** A place's own size, and the error of its position, make a smaller gap meaningless. */
    private static final double FREE_GAP_METERS = 25;

    /** Most positions are close to a path, so a small box is tried first. */
    private static final int[] RADII_METERS = {20, 80, 300, 1000};

    /** Lets a square win over the way around it. */
    private static final double SQUARE_BONUS_METERS = 0.5;

    /** About half the width of a street. */
    private static final double JUNCTION_METERS = 5;

    private final Edges edges;
    private final Surroundings surroundings;
    private final Plane plane;
    private final int[] nodePoint;
    private final boolean countsGaps;
    private final SnapIndex index;
    private final Obstacles obstacles;
    private final List<Area> areas = new ArrayList<>();
    private final STRtree areaIndex = new STRtree();

    private record Area(int number, Square square, Sight sight, IndexedFacetDistance outline) {}

    /** {@code foot} is null in a square, and {@code number} is that of the edge or the square. */
    private record Choice(int number, SnapIndex.@Nullable Foot foot, Position point, double meters, Footing footing) {}

    Snapper(Edges edges, Surroundings surroundings, Plane plane, int[] nodePoint, boolean countsGaps) {
        this.countsGaps = countsGaps;
        this.edges = edges;
        this.surroundings = surroundings;
        this.plane = plane;
        this.nodePoint = nodePoint;
        index = new SnapIndex(edges, edge -> footing(edge) != Footing.NONE);
        obstacles = new Obstacles(surroundings.features(), plane);
        for (Square square : surroundings.squares()) {
            Geometry shape = plane.area(square.outline().lines());
            Area area = new Area(areas.size(), square, new Sight(shape), new IndexedFacetDistance(shape));
            areas.add(area);
            areaIndex.insert(shape.getEnvelopeInternal(), area);
        }
        areaIndex.build();
    }

    /** For a walker, who is where they are, and takes the nearest way that is open to them. Null if none is near. */
    @Nullable
    Snap ofWalker(Position position, Closed closed) {
        return snap(
                position,
                RADII_METERS[RADII_METERS.length - 1],
                choice -> choice.footing != Footing.OUT_OF_REACH
                        && (choice.foot == null
                                ? !closed.holds(choice.number, choice.point)
                                : !closed.holds(choice.number)));
    }

    /** Null if the place cannot be reached. */
    @Nullable
    Snap ofPlace(Position position) {
        return snap(position, StreetWalks.MAX_PLACE_GAP_METERS, choice -> true);
    }

    /** The same position on an open way that ends where its closed one does. Null unless it stands by that junction. */
    @Nullable
    Snap atJunction(Snap onClosed, Closed closed) {
        int[] near = onClosed.exits().stream()
                .mapToInt(Snap.Exit::node)
                .filter(node -> positionOf(node).metersTo(onClosed.point()) <= JUNCTION_METERS)
                .toArray();
        return near.length == 0
                ? null
                : snap(
                        onClosed.position(),
                        StreetWalks.MAX_PLACE_GAP_METERS,
                        choice -> choice.foot != null
                                && !closed.holds(choice.number)
                                && Arrays.stream(near)
                                        .anyMatch(node -> node == edges.startNode[choice.number]
                                                || node == edges.endNode[choice.number]));
    }

    boolean anyPathWithin(Position position, int meters) {
        return choices(position, meters).findAny().isPresent();
    }

    boolean isClear(int square, Position from, Position to) {
        return areas.get(square).sight.isClear(plane.of(from), plane.of(to));
    }

    Position positionOf(int node) {
        return edges.position(nodePoint[node]);
    }

    private @Nullable Snap snap(Position position, int mostMeters, Predicate<Choice> allowed) {
        Coordinate at = plane.of(position);
        boolean onWater = obstacles.isOnWater(at);
        Choice best = null;
        double bestScore = Double.POSITIVE_INFINITY;
        for (int radius : RADII_METERS) {
            for (Choice choice : choices(position, Math.min(radius, mostMeters))
                    .filter(allowed)
                    .toList()) {
                boolean bridge = choice.footing == Footing.BRIDGE;
                double score = choice.meters
                        + (bridge && onWater ? 0 : choice.footing.handicapMeters)
                        - (choice.foot == null ? SQUARE_BONUS_METERS : 0);
                if (score < bestScore) {
                    score += obstacles.handicapMeters(at, plane.of(choice.point), onWater);
                    if (score < bestScore) {
                        bestScore = score;
                        best = choice;
                    }
                }
            }
            if (bestScore <= radius - SQUARE_BONUS_METERS || radius >= mostMeters) {
                break;
            }
        }
        return best == null || best.footing == Footing.OUT_OF_REACH ? null : joined(position, best);
    }

    private Stream<Choice> choices(Position position, double radiusMeters) {
        Coordinate at = plane.of(position);
        Envelope box = new Envelope(at);
        box.expandBy(radiusMeters);
        Stream<Choice> inSquares = Plane.query(areaIndex, box, Area.class)
                .map(area -> {
                    Position point = area.sight.holds(at)
                            ? position
                            : plane.position(area.outline.nearestPoints(Plane.SHAPES.createPoint(at))[0]);
                    return new Choice(
                            area.number,
                            null,
                            point,
                            position.metersTo(point),
                            area.square.facts().footing());
                })
                .filter(choice -> choice.meters <= radiusMeters);
        Stream<Choice> onEdges = index.within(position, radiusMeters).stream().map(foot -> {
            int edge = edges.edgeOfPoint(foot.segment());
            return new Choice(edge, foot, index.pointOf(foot), foot.meters(), footing(edge));
        });
        return Stream.concat(inSquares, onEdges);
    }

    private Snap joined(Position position, Choice choice) {

        double counted = countsGaps ? Math.max(0, choice.meters - FREE_GAP_METERS) : 0;
        long gap = Weight.ofLine(counted, 1);
        SnapIndex.Foot foot = choice.foot;
        if (foot == null) {
            Square square = areas.get(choice.number).square;
            List<Snap.Exit> exits = new ArrayList<>();
            for (int node : square.nodes()) {
                if (isClear(choice.number, choice.point, positionOf(node))) {
                    long weight = gap + Weight.ofLine(choice.point.metersTo(positionOf(node)), square.costFactor());
                    exits.add(new Snap.Exit(node, weight, weight));
                }
            }
            return new Snap(position, choice.point, choice.meters, counted, Snap.NOWHERE, 0, 0, choice.number, exits);
        }
        int edge = choice.number;
        int along = index.alongCmOf(foot);
        int length = edges.lengthCm(edge);
        List<Snap.Exit> exits = List.of(
                new Snap.Exit(
                        edges.startNode[edge], gap + edges.weight(edge, along, 0), gap + edges.weight(edge, 0, along)),
                new Snap.Exit(
                        edges.endNode[edge],
                        gap + edges.weight(edge, along, length),
                        gap + edges.weight(edge, length, along)));
        return new Snap(
                position, choice.point, choice.meters, counted, edge, foot.segment(), along, Snap.NOWHERE, exits);
    }

    private Footing footing(int edge) {
        return surroundings.ways().get(edges.way[edge]).footing();
    }
}
