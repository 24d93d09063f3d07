package org.riddlewalk.distance.osm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.riddlewalk.distance.progress.Progress;
import org.riddlewalk.distance.street.internal.Footing;
import org.riddlewalk.distance.street.internal.Plane;
import org.riddlewalk.distance.street.internal.Sight;
import org.riddlewalk.domain.distance.internal.MapFeature;
import org.riddlewalk.domain.distance.internal.WayKind;
import org.riddlewalk.domain.geo.Position;

/** Adds the lines across pedestrian areas to a network. */
final class Squares {
    private final Nodes nodes;
    private final Plane plane;
    private final Network network;
    private final OpenGround ground;
    private final STRtree runs = new STRtree();

    /** By node, how many ways and outlines lead away from it. */
    private final int[] sides;

    private final BitSet entrances = new BitSet();

    Squares(Nodes nodes, List<Run> walkable, int[] sides, OpenGround ground, Plane plane, Network network) {
        this.nodes = nodes;
        this.sides = sides.clone();
        this.ground = ground;
        this.plane = plane;
        this.network = network;
        for (Run run : walkable) {
            runs.insert(Plane.line(plane.of(nodes.line(run.nodes))).getEnvelopeInternal(), run);
        }
    }

    /** Returns the nodes at which the lines meet ways. */
    BitSet add(Map<Outlines.Outline, Walkway> squares, Progress progress) {
        // The outline of a relation is no way, yet two that touch can be walked from one to the other.
        squares.keySet().forEach(square -> outlineOf(square).forEach(node -> sides[node] += isWay(square) ? 0 : 2));
        int done = 0;
        for (Map.Entry<Outlines.Outline, Walkway> square : squares.entrySet()) {
            progress.report(done++, squares.size());
            for (Polygon part :
                    ground.of(square.getKey().feature(), square.getValue().layer())) {
                add(square.getKey(), square.getValue(), part);
            }
        }
        return entrances;
    }

    private static boolean isWay(Outlines.Outline square) {
        return square.ways().size() == 1
                && square.ways().get(0).tags.equals(square.tags().all());
    }

    private IntStream outlineOf(Outlines.Outline square) {
        return square.ways().stream()
                .flatMapToLong(way -> Arrays.stream(way.members))
                .mapToInt(nodes::numberOf)
                .distinct();
    }

    private void add(Outlines.Outline square, Walkway way, Polygon part) {
        Sight sight = new Sight(part);
        IntPredicate inside = node -> sight.holds(plane.of(nodes.position(node)));
        Set<Integer> joined = new TreeSet<>();
        outlineOf(square).filter(node -> sides[node] > 2).filter(inside).forEach(joined::add);
        boolean hasSteps = false;
        for (Run run : Plane.query(runs, part.getEnvelopeInternal(), Run.class).toList()) {
            if (run.way.layer() == way.layer()
                    && run.way.facts().footing() != Footing.NONE
                    && !square.ways().contains(run.source)) {
                boolean[] within = new boolean[run.nodes.length];
                IntStream.range(0, within.length).forEach(i -> within[i] = inside.test(run.nodes[i]));
                for (int i = 0; i < within.length; i++) {
                    if (within[i]
                            && (i == 0
                                    || i == within.length - 1
                                    || sides[run.nodes[i]] > 2
                                    || !within[i - 1]
                                    || !within[i + 1])) {
                        joined.add(run.nodes[i]);
                    }
                }
                hasSteps |= !run.way.stepFree()
                        && run.way.facts().kind() == WayKind.STAIRS
                        && within[0]
                        && within[within.length - 1];
            }
        }
        if (!joined.isEmpty()) {
            cross(part, sight, joined, way.across(hasSteps), hasSteps);
        }
    }

    private void cross(Polygon part, Sight sight, Set<Integer> joined, Walkway way, boolean hasSteps) {
        joined.forEach(entrances::set);
        List<Integer> numbers = new ArrayList<>(joined);
        List<Position> positions =
                new ArrayList<>(numbers.stream().map(nodes::position).toList());
        for (Coordinate corner : SightLines.corners(part, List.of(plane.of(positions)))) {
            numbers.add(network.newNode());
            Position exact = plane.position(corner);
            positions.add(new Position(rounded(exact.lat()), rounded(exact.lon())));
        }
        Walkway lines = way.with(way.facts().withFooting(Footing.NONE));
        for (SightLines.Line line : SightLines.between(List.of(plane.of(positions)), sight)) {
            network.links.add(new Network.Link(
                    numbers.get(line.from()),
                    numbers.get(line.to()),
                    List.of(positions.get(line.from()), positions.get(line.to())),
                    lines));
        }
        network.squares.add(
                new Network.Area(way, MapFeature.of(MapFeature.Kind.SQUARE, "", plane.rings(part)), numbers, hasSteps));
    }

    /** As the graph will store it. */
    private static double rounded(double degrees) {
        return MapFeature.units(degrees) / MapFeature.UNITS_PER_DEGREE;
    }
}
