package org.riddlewalk.distance.street;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.distance.progress.Progress;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.matrix.DistanceMatrix;

/** Walks along streets: between places from the matrix, and to and from other positions by a search. */
public final class StreetWalks implements Walks {
    /** A place farther than this from any path is unreachable. */
    public static final int MAX_PLACE_GAP_METERS = 150;

    private final StreetGraph graph;
    private final DistanceMatrix matrix;
    private final Targets targets;
    private final Map<Position, Integer> placeAt = new HashMap<>();

    /** The matrix must have been measured on this graph. */
    public StreetWalks(StreetGraph graph, DistanceMatrix matrix) {
        this(graph, matrix, snapAll(graph, matrix.places()));
    }

    private StreetWalks(StreetGraph graph, DistanceMatrix matrix, Targets targets) {
        this.graph = graph;
        this.matrix = matrix;
        this.targets = targets;
        for (int place = 0; place < matrix.places().size(); place++) {
            placeAt.put(matrix.places().get(place).position(), place);
        }
    }

    /** Builds the matrix, with one search from each place. */
    public static StreetWalks measure(StreetGraph graph, List<Place> places) {
        return measure(graph, places, null, Progress.IGNORED);
    }

    /**
     * Builds the matrix, and reports the searches done.
     *
     * @param earlier measured on the same graph; only the places that it lacks, or has elsewhere, are searched
     */
    public static StreetWalks measure(
            StreetGraph graph, List<Place> places, @Nullable DistanceMatrix earlier, Progress progress) {
        Targets targets = snapAll(graph, places);
        // A new place takes two searches, so from half of the places on it is quicker to begin anew.
        int searches = earlier == null ? places.size() : Math.min(places.size(), 2 * earlier.countMissing(places));
        progress.report(0, searches);
        AtomicInteger done = new AtomicInteger();
        Function<Arcs, IntFunction<int[]>> along = arcs -> place -> {
            int[] meters = search(graph, arcs, targets.snaps[place], targets, DistanceMatrix.MAX_METERS);
            synchronized (done) {
                progress.report(done.incrementAndGet(), searches);
            }
            return meters;
        };
        DistanceMatrix matrix = earlier == null || searches == places.size()
                ? DistanceMatrix.measure(places, along.apply(graph.forward))
                : earlier.updated(places, along.apply(graph.forward), along.apply(graph.backward));
        return new StreetWalks(graph, matrix, targets);
    }

    public DistanceMatrix matrix() {
        return matrix;
    }

    /** The places that are too far from any path. */
    public List<Place> offStreets() {
        return IntStream.range(0, places().size())
                .filter(place -> targets.snaps[place] == null)
                .mapToObj(places()::get)
                .toList();
    }

    @Override
    public DistanceSource source() {
        return DistanceSource.STREETS;
    }

    @Override
    public List<Place> places() {
        return matrix.places();
    }

    @Override
    public int meters(int from, int to) {
        return matrix.meters(from, to);
    }

    @Override
    public int[] metersFrom(Position start, int maxMeters) {
        Integer place = placeAt.get(start);
        return place == null ? search(graph, graph.forward, snap(start), targets, maxMeters) : matrix.metersFrom(place);
    }

    @Override
    public int[] metersTo(Position end, int maxMeters) {
        Integer place = placeAt.get(end);
        return place == null ? search(graph, graph.backward, snap(end), targets, maxMeters) : matrix.metersTo(place);
    }

    @Override
    public int metersBetween(Position start, Position end, int maxMeters) {
        if (start.equals(end)) {
            return 0;
        }
        Snap from = snap(start);
        Snap to = snap(end);
        return from == null || to == null ? UNREACHABLE : graph.search(search -> search.meters(from, to, maxMeters));
    }

    @Override
    public List<Position> path(Position start, Position end) {
        Snap from = snap(start);
        Snap to = snap(end);
        List<Position> line = from == null || to == null ? List.of() : graph.search(search -> search.path(from, to));
        return line.isEmpty() ? List.of(start, end) : line;
    }

    @Override
    public Stream<List<Position>> streets() {
        Edges edges = graph.edges;
        return IntStream.range(0, edges.count())
                .mapToObj(edge -> IntStream.rangeClosed(edges.firstPoint[edge], edges.lastPoint(edge))
                        .mapToObj(edges::position)
                        .toList());
    }

    @Override
    public double metersToPath(Position position) {
        Snap snap = graph.index.nearest(position);
        return snap == null ? Double.POSITIVE_INFINITY : snap.gapMeters();
    }

    private @Nullable Snap snap(Position position) {
        Integer place = placeAt.get(position);
        return place == null ? graph.index.nearest(position) : targets.snaps[place];
    }

    private static Targets snapAll(StreetGraph graph, List<Place> places) {
        @Nullable Snap[] snaps = new Snap[places.size()];
        for (int place = 0; place < snaps.length; place++) {
            Snap snap = graph.index.nearest(places.get(place).position());
            snaps[place] = snap != null && snap.gapMeters() <= MAX_PLACE_GAP_METERS ? snap : null;
        }
        return new Targets(graph.edges, snaps);
    }

    private static int[] search(StreetGraph graph, Arcs arcs, @Nullable Snap origin, Targets targets, int maxMeters) {
        if (origin == null) {
            int[] none = new int[targets.snaps.length];
            Arrays.fill(none, UNREACHABLE);
            return none;
        }
        return graph.search(search -> search.meters(arcs, origin, targets, maxMeters));
    }
}
