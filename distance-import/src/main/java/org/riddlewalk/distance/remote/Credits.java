package org.riddlewalk.distance.remote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The hosted service's prices, and the blocks that make the most of them. */
final class Credits {
    private static final int PER_POINT_OF_LONGER_SIDE = 10;

    private Credits() {}

    /** One call is made for each list of origins with each list of destinations. */
    record Grid(List<List<Integer>> origins, List<List<Integer>> destinations) {
        long credits() {
            return origins.stream()
                    .mapToLong(from -> destinations.stream()
                            .mapToLong(to -> of(from.size(), to.size()))
                            .sum())
                    .sum();
        }
    }

    /** Half a credit a pair, or from 20 × 20 on ten for each point of the longer side. Halves are rounded up. */
    static int of(int origins, int destinations) {
        return Math.min((origins * destinations + 1) / 2, PER_POINT_OF_LONGER_SIDE * Math.max(origins, destinations));
    }

    /** The largest block that is allowed, and that a minute's credits pay for. */
    static int blockSize(RemoteServer server) {
        int size = server.blockSize();
        while (server.creditsPerMinute() > 0 && of(size, size) > server.creditsPerMinute()) {
            size--;
        }
        return size;
    }

    /**
     * The fewest blocks are cheapest. A narrow remainder is paid by the pair, but a wide one as if it were full, and then
     * blocks of even size cost less.
     */
    static Grid cheapest(List<Integer> origins, List<Integer> destinations, int size) {
        return cuts(origins, size)
                .flatMap(from -> cuts(destinations, size).map(to -> new Grid(from, to)))
                .min(Comparator.comparingLong(Grid::credits))
                .orElseThrow();
    }

    private static Stream<List<List<Integer>>> cuts(List<Integer> all, int size) {
        List<List<Integer>> full = RemoteMatrix.parts(all, size);
        List<List<Integer>> even = new ArrayList<>();
        int first = 0;
        for (int part = 0; part < full.size(); part++) {
            int length = all.size() / full.size() + (part < all.size() % full.size() ? 1 : 0);
            even.add(all.subList(first, first + length));
            first += length;
        }
        return Stream.of(full, even);
    }
}
