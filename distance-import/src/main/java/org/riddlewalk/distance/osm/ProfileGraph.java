package org.riddlewalk.distance.osm;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.riddlewalk.distance.street.StreetGraph;
import org.riddlewalk.distance.street.StreetGraphBuilder;
import org.riddlewalk.distance.street.internal.Footing;
import org.riddlewalk.distance.street.internal.Square;
import org.riddlewalk.distance.street.internal.WayFacts;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.internal.MapFeature;

/** Makes one profile's graph of a network. */
final class ProfileGraph {
    /** What a profile other than {@code walk} needs to tell where a place stands. */
    private static final Set<MapFeature.Kind> OBSTACLES = EnumSet.of(
            MapFeature.Kind.WATER,
            MapFeature.Kind.RIVER,
            MapFeature.Kind.COAST,
            MapFeature.Kind.SHORE,
            MapFeature.Kind.CLIFF,
            MapFeature.Kind.WALL,
            MapFeature.Kind.FENCE);

    private final Profile profile;
    private final Mainland anyone;
    private final Mainland own;
    private final Map<Integer, Integer> numbers = new HashMap<>();

    /** {@code anyone} is where the profile {@code walk} gets to. */
    ProfileGraph(Network network, Mainland anyone, Profile profile) {
        this.profile = profile;
        this.anyone = anyone;
        own = profile == Profile.STEP_FREE ? new Mainland(network, profile) : anyone;
    }

    /** Empty if the profile can walk nowhere. */
    Optional<StreetGraph> of(Network network, List<MapFeature> features) {
        StreetGraphBuilder graph = new StreetGraphBuilder();
        boolean anyOpen = false;
        for (Network.Link link : network.links) {
            Walkway way = link.way();
            double factor = way.costFactor(profile);
            if (own.holds(link.start())
                    && own.holds(link.end())
                    && Double.isFinite(factor)
                    && (way.forward() || way.backward())) {
                anyOpen = true;
                add(
                        graph,
                        link,
                        way.forward() ? factor : Double.POSITIVE_INFINITY,
                        way.backward() ? factor : Double.POSITIVE_INFINITY,
                        way.facts());
            } else if (anyone.holds(link.start())
                    && anyone.holds(link.end())
                    && way.facts().footing() == Footing.GROUND) {
                add(graph, link, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, outOfReach(way));
            }
        }
        List<Square> squares = network.squares.stream()
                .flatMap(area -> squareOf(area).stream())
                .toList();
        List<MapFeature> kept = features.stream()
                .filter(feature -> profile == Profile.WALK || OBSTACLES.contains(feature.kind()))
                .toList();
        return anyOpen ? Optional.of(graph.build(squares, kept)) : Optional.empty();
    }

    private void add(StreetGraphBuilder graph, Network.Link link, double forward, double backward, WayFacts facts) {
        graph.add(numberOf(link.start()), numberOf(link.end()), link.line(), forward, backward, facts);
    }

    private int numberOf(int node) {
        return numbers.computeIfAbsent(node, unused -> numbers.size());
    }

    private Optional<Square> squareOf(Network.Area area) {
        Walkway way = area.way();
        double factor = way.costFactor(profile);
        // Without steps, a square with stairs in it is walked by its ways alone, since nothing tells where they lead.
        if (way.facts().footing() == Footing.NONE || (area.hasSteps() && !Double.isFinite(factor))) {
            return Optional.empty();
        }
        List<Integer> nodes = area.nodes().stream()
                .filter(node -> Double.isFinite(factor) && own.holds(node) && numbers.containsKey(node))
                .map(this::numberOf)
                .toList();
        if (!nodes.isEmpty()) {
            return Optional.of(new Square(way.facts(), area.outline(), nodes, factor));
        }
        return Optional.of(new Square(outOfReach(way), area.outline(), nodes, 1))
                .filter(square -> area.nodes().stream().anyMatch(anyone::holds));
    }

    private static WayFacts outOfReach(Walkway way) {
        return new WayFacts(way.facts().name(), way.facts().kind(), Footing.OUT_OF_REACH, null);
    }
}
