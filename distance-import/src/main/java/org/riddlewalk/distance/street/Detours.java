package org.riddlewalk.distance.street;

import java.lang.ref.SoftReference;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.internal.Streets;
import org.riddlewalk.domain.matrix.DistanceMatrix;

/**
 * The walks between places while certain ways are closed. A whole matrix for every such set would be too much, so each
 * place's row is searched when a tour first needs it, and kept while there is memory to spare.
 */
final class Detours {
    private static final char NO_WALK = DistanceMatrix.MAX_METERS + 1;

    private final StreetWalks open;
    private final Router router;
    private final AtomicReferenceArray<SoftReference<char[]>> rows;

    Detours(StreetWalks open, BitSet restrictions) {
        this.open = open;
        Closed closed = new Closed(open.router.graph.plane);
        restrictions.stream()
                .forEach(number -> closed.add(open.restrictions.effects().get(number)));
        router = new Router(open.router, closed);
        rows = new AtomicReferenceArray<>(open.places().size());
    }

    /** For one tour, on one thread. It holds on to the rows that it has used. */
    Streets view() {
        char[][] used = new char[rows.length()][];
        return new RoutedWalks(router, open.restrictions) {
            @Override
            public List<Place> places() {
                return open.places();
            }

            @Override
            public int meters(int from, int to) {
                char[] row = used[from];
                if (row == null) {
                    row = row(from);
                    used[from] = row;
                }
                return row[to] == NO_WALK ? UNREACHABLE : row[to];
            }

            @Override
            public Streets avoiding(BitSet others) {
                return open.avoiding(others);
            }
        };
    }

    private char[] row(int from) {
        SoftReference<char[]> kept = rows.get(from);
        char[] row = kept == null ? null : kept.get();
        if (row == null) {
            int[] meters = router.meters(router.targets.snaps[from], false, DistanceMatrix.MAX_METERS);
            row = new char[meters.length];
            for (int to = 0; to < row.length; to++) {
                row[to] = to == from ? 0 : (char) Math.min(meters[to], NO_WALK);
            }
            rows.set(from, new SoftReference<>(row));
        }
        return row;
    }
}
