package org.riddlewalk.distance.osm;

import java.time.Year;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.riddlewalk.distance.progress.Progress;
import org.riddlewalk.distance.street.internal.Plane;
import org.riddlewalk.domain.distance.internal.MapFeature;
import org.riddlewalk.domain.distance.internal.WayKind;
import org.riddlewalk.domain.geo.Position;

/** Makes a network of an extract's ways, gates and squares. */
final class NetworkMaker {
    private final Extract extract;
    private final Nodes nodes;
    private final Plane plane;
    private final Times times;
    private final WayRules rules;
    private final Map<Tags, Optional<Walkway>> walkways = new HashMap<>();
    private final Network network;
    private final List<Outlines.Outline> outlines;
    private final Parks parks;

    NetworkMaker(Extract extract, Position centre) {
        this.extract = extract;
        nodes = extract.nodes();
        plane = new Plane(centre);
        times = new Times(centre, Year.now(ZoneOffset.UTC).getValue());
        rules = new WayRules(times);
        network = new Network(nodes.size());
        outlines = Outlines.of(extract, tags -> walkwayOf(tags).isPresent());
        parks = new Parks(outlines, plane, times);
    }

    private Optional<Walkway> walkwayOf(Tags tags) {
        return walkways.computeIfAbsent(tags, rules::of);
    }

    List<MapFeature> features() {
        return outlines.stream().map(Outlines.Outline::feature).toList();
    }

    Network make(Progress progress) {
        List<Run> runs = new ArrayList<>();
        int[] sides = new int[nodes.size()];
        for (Extract.Shape way : extract.ways().values()) {
            walkwayOf(new Tags(way.tags))
                    .ifPresent(
                            walkway -> nodes.runsOf(way.members).forEach(run -> runs.add(new Run(way, walkway, run))));
        }
        for (Run run : runs) {
            for (int i = 1; i < run.nodes.length; i++) {
                sides[run.nodes[i - 1]]++;
                sides[run.nodes[i]]++;
            }
        }
        BitSet junctions = new Squares(nodes, runs, sides, new OpenGround(outlines, plane), plane, network)
                .add(walkableSquares(), new Stage(progress, 0, 50));
        IntStream.range(0, sides.length).filter(node -> sides[node] > 2).forEach(junctions::set);
        Gates gates = new Gates(nodes, runs, new GateRules(times));
        StreetNames names = streetNames(runs);
        for (int done = 0; done < runs.size(); done++) {
            progress.report(runs.size() + done, 2L * runs.size());
            split(runs.get(done), junctions, gates, names);
        }
        return network;
    }

    private Map<Outlines.Outline, Walkway> walkableSquares() {
        Map<Outlines.Outline, Walkway> squares = new LinkedHashMap<>();
        for (Outlines.Outline outline : outlines) {
            if (outline.feature().kind() == MapFeature.Kind.SQUARE) {
                walkwayOf(outline.tags())
                        .ifPresent(way -> squares.put(
                                outline,
                                parks.appliedTo(way, outline.feature().lines().get(0))));
            }
        }
        return squares;
    }

    private StreetNames streetNames(List<Run> runs) {
        StreetNames names = new StreetNames(plane);
        runs.stream()
                .filter(run ->
                        run.way.layer() >= 0 && (run.isRoad() || run.way.facts().kind() == WayKind.PEDESTRIAN_STREET))
                .forEach(run -> names.addStreet(run.way.facts().name(), nodes.line(run.nodes)));
        features().stream()
                .filter(feature -> feature.kind() == MapFeature.Kind.ROAD)
                .forEach(road -> road.lines().forEach(line -> names.addStreet(road.name(), line)));
        return names;
    }

    private void split(Run run, BitSet junctions, Gates gates, StreetNames names) {
        int first = 0;
        for (int last = 1; last < run.nodes.length; last++) {
            int node = run.nodes[last];
            if (last == run.nodes.length - 1
                    || junctions.get(node)
                    || gates.across(run, node).isPresent()) {
                List<Position> line = nodes.line(Arrays.copyOfRange(run.nodes, first, last + 1));
                network.links.add(new Network.Link(
                        behindGate(run, run.nodes[first], gates),
                        behindGate(run, node, gates),
                        line,
                        names.appliedTo(parks.appliedTo(run.way, line), line)));
                first = last;
            }
        }
    }

    /** A gate is a link of no length, between the node and the way. */
    private int behindGate(Run run, int node, Gates gates) {
        return gates.across(run, node)
                .map(gate -> {
                    int behind = network.newNode();
                    network.links.add(
                            new Network.Link(node, behind, List.of(nodes.position(node), nodes.position(node)), gate));
                    return behind;
                })
                .orElse(node);
    }
}
