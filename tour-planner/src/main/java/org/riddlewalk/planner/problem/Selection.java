package org.riddlewalk.planner.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.riddlewalk.domain.distance.Walks;

/** The candidates that a search works on, with a table of their distances. Its size bounds the work in any city. */
public final class Selection {
    private static final int MAX_CANDIDATES = 600;

    /** So many candidates of each category, difficulty and prominence are kept in any case, so that no rare one is lost. */
    private static final int KEPT_PER_VALUE = 12;

    private final int[] nodes;
    private final Problem problem;
    private final boolean complete;

    /** It keeps the stops of the {@code known} routes. */
    public Selection(Problem whole, List<int[]> known) {
        complete = whole.size() <= MAX_CANDIDATES;
        nodes = complete ? IntStream.range(0, whole.size()).toArray() : thinned(whole, known);
        problem = whole.narrowedTo(nodes);
    }

    private static int[] thinned(Problem whole, List<int[]> known) {
        BitSet kept = new BitSet();
        known.forEach(route -> Arrays.stream(route).forEach(kept::set));
        int[] byPromise = byPromise(whole);
        int[] keptOfValue = new int[Long.SIZE];
        for (int node : byPromise) {
            for (long left = whole.values(node); left != 0; left &= left - 1) {
                if (keptOfValue[Long.numberOfTrailingZeros(left)]++ < KEPT_PER_VALUE) {
                    kept.set(node);
                }
            }
            if (whole.mustSee(node)) {
                kept.set(node);
            }
        }
        for (int i = 0; kept.cardinality() < MAX_CANDIDATES; i++) {
            kept.set(byPromise[i]);
        }
        return kept.stream().toArray();
    }

    /**
     * The candidates in a seeded random order, in which two kinds are moved back: those that miss the walker's wishes, and
     * those whose detour would take most of the metres that a tour with legs of the wished length walks.
     */
    private static int[] byPromise(Problem whole) {
        SplittableRandom chance = new SplittableRandom(whole.request().seed());
        double legSeconds = whole.legMeters() / whole.speedMps();
        double meanVisit = whole.visitTimes().getAverage();
        double pacedMeters =
                whole.durationSeconds() * whole.speedMps() * legSeconds / (legSeconds + meanVisit) + whole.legMeters();
        double reach = whole.mustSeeCount() > 0
                ? Walks.UNREACHABLE
                : Math.max(pacedMeters, whole.meters(whole.start(), whole.end()) + whole.legMeters());
        long[] keys = new long[whole.size()];
        for (int node = 0; node < keys.length; node++) {
            double beyond =
                    Math.max(0, (whole.meters(whole.start(), node) + whole.meters(node, whole.end())) / reach - 0.8);
            double lateness = chance.nextDouble() + 5 * beyond + (1 - whole.appeal(node)) / 2;
            // The node rides in the low half, so that one sort of longs orders the nodes.
            keys[node] = (long) (lateness * 10_000) << Integer.SIZE | node;
        }
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    }

    public Problem problem() {
        return problem;
    }

    /** Whether no candidate was left out. */
    public boolean complete() {
        return complete;
    }

    public int[] fromWhole(int[] route) {
        return Arrays.stream(route)
                .map(node -> Arrays.binarySearch(nodes, node))
                .toArray();
    }

    public int[] toWhole(int[] route) {
        return Arrays.stream(route).map(node -> nodes[node]).toArray();
    }
}
