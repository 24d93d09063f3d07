package org.riddlewalk.distance.street;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.distance.internal.MapFeature;
import org.riddlewalk.domain.distance.internal.Restriction;
import org.riddlewalk.domain.distance.internal.Streets;
import org.riddlewalk.domain.distance.internal.Trail;
import org.riddlewalk.domain.distance.internal.WayKind;
import org.riddlewalk.domain.geo.Position;

/** What walks on a graph have in common, whether some of its ways are closed or none. */
abstract class RoutedWalks implements Streets {
    final Router router;
    final Restrictions restrictions;

    RoutedWalks(Router router, Restrictions restrictions) {
        this.router = router;
        this.restrictions = restrictions;
    }

    @Override
    public DistanceSource source() {
        return DistanceSource.STREETS;
    }

    @Override
    public int[] metersFrom(Position start, int maxMeters) {
        Integer from = router.placeAt(start);
        return from == null ? router.meters(router.snap(start), false, maxMeters) : byPlace(to -> meters(from, to));
    }

    @Override
    public int[] metersTo(Position end, int maxMeters) {
        int[] meters = router.meters(router.snap(end), true, maxMeters);
        Integer to = router.placeAt(end);
        if (to != null) {
            meters[to] = 0;
        }
        return meters;
    }

    final int[] byPlace(IntUnaryOperator meters) {
        int[] all = new int[places().size()];
        Arrays.setAll(all, meters);
        return all;
    }

    @Override
    public int metersBetween(Position start, Position end, int maxMeters) {
        return router.metersBetween(start, end, maxMeters);
    }

    @Override
    public List<Position> path(Position start, Position end) {
        return trail(start, end).points();
    }

    @Override
    public Trail trail(Position start, Position end) {
        return router.trail(start, end, restrictions.effects());
    }

    @Override
    public double metersToPath(Position position) {
        Snap snap = router.graph.snapper.ofWalker(position, new Closed(router.graph.plane));
        return snap == null ? Double.POSITIVE_INFINITY : snap.gapMeters();
    }

    @Override
    public Stream<List<Position>> streets() {
        return ways().map(Way::line);
    }

    @Override
    public Stream<Way> ways() {
        StreetGraph graph = router.graph;
        return IntStream.range(0, graph.edges.count())
                .filter(edge -> graph.factsOf(edge).kind() != WayKind.SQUARE
                        && graph.factsOf(edge).kind() != WayKind.GATE)
                .mapToObj(edge ->
                        new Way(graph.factsOf(edge).name(), graph.factsOf(edge).kind(), graph.edges.line(edge)));
    }

    @Override
    public List<Restriction> restrictions() {
        return restrictions.all();
    }

    @Override
    public List<MapFeature> features() {
        return router.graph.surroundings.features();
    }

    @Override
    public boolean outdated() {
        return router.graph.outdated;
    }
}
