package org.riddlewalk.distance.street;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.distance.progress.Progress;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.internal.Closure;
import org.riddlewalk.domain.distance.internal.Streets;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.matrix.DistanceMatrix;

/** Walks along streets: between places from the matrix, and to and from other positions by a search. */
public final class StreetWalks extends RoutedWalks {
    /** A place farther than this from any path is unreachable. */
    public static final int MAX_PLACE_GAP_METERS = 150;

    /** Each takes about as much memory as the graph. Few differ at one time of day. */
    private static final int KEPT_DETOURS = 6;

    private final DistanceMatrix matrix;
    private final Map<BitSet, Detours> detours = new LinkedHashMap<>(16, 0.75f, true);

    /** The matrix must have been measured on this graph. */
    public StreetWalks(StreetGraph graph, DistanceMatrix matrix) {
        this(new Router(graph, matrix.places()), matrix, List.of());
    }

    private StreetWalks(Router router, DistanceMatrix matrix, List<Closure> closures) {
        super(router, Restrictions.of(router.graph, closures));
        this.matrix = matrix;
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
        Router router = new Router(graph, places);
        // A new place takes two searches, so from half of the places on it is quicker to begin anew.
        int searches = earlier == null ? places.size() : Math.min(places.size(), 2 * earlier.countMissing(places));
        progress.report(0, searches);
        AtomicInteger done = new AtomicInteger();
        Function<Boolean, IntFunction<int[]>> search = toPlace -> place -> {
            int[] meters = router.meters(router.targets.snaps[place], toPlace, DistanceMatrix.MAX_METERS);
            synchronized (done) {
                progress.report(done.incrementAndGet(), searches);
            }
            return meters;
        };
        DistanceMatrix matrix = earlier == null || searches == places.size()
                ? DistanceMatrix.measure(places, search.apply(false))
                : earlier.updated(places, search.apply(false), search.apply(true));
        return new StreetWalks(router, matrix, List.of());
    }

    /** For the server's own use: the same walks, with these closures among their restrictions. */
    public StreetWalks with(List<Closure> closures) {
        return new StreetWalks(router, matrix, closures);
    }

    public DistanceMatrix matrix() {
        return matrix;
    }

    /** The places that are too far from any path. */
    public List<Place> offStreets() {
        return IntStream.range(0, places().size())
                .filter(place -> router.targets.snaps[place] == null)
                .mapToObj(places()::get)
                .filter(place -> !router.graph.snapper.anyPathWithin(place.position(), MAX_PLACE_GAP_METERS))
                .toList();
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
    public void copyMeters(int from, int[] to, int[] into, int offset) {
        matrix.copyMeters(from, to, into, offset);
    }

    @Override
    public int[] metersTo(Position end, int maxMeters) {
        Integer to = router.placeAt(end);
        return to == null ? super.metersTo(end, maxMeters) : matrix.metersTo(to);
    }

    @Override
    public Streets avoiding(BitSet closed) {
        if (closed.isEmpty()) {
            return this;
        }
        synchronized (detours) {
            Detours known = detours.computeIfAbsent((BitSet) closed.clone(), set -> new Detours(this, set));
            if (detours.size() > KEPT_DETOURS) {
                detours.remove(detours.keySet().iterator().next());
            }
            return known.view();
        }
    }
}
