package org.riddlewalk.distance.remote;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.distance.internal.JobCost;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.matrix.DistanceMatrix;

/**
 * The calls to the hosted service that a matrix still needs. Finished blocks are stored under running numbers, each with
 * its own positions, so that they stay of use however the places or the block size change.
 */
final class HostedPlan {
    interface Cells {
        void set(int from, int to, int meters);
    }

    private final RemoteServer server;
    private final List<Place> places;
    private final BlockStore store;
    private final Cells cells;
    private final List<Integer> byId;
    private final Map<Position, List<Integer>> placesAt = new HashMap<>();
    /** For each origin, the destinations that need not be asked for. */
    private final List<BitSet> known = new ArrayList<>();

    private final String series;
    private int stored;

    /** Hands {@code cells} what the stored blocks hold. */
    HostedPlan(
            RemoteServer server, List<Place> places, @Nullable DistanceMatrix earlier, BlockStore store, Cells cells) {
        this.server = server;
        this.places = places;
        this.store = store;
        this.cells = cells;
        byId = IntStream.range(0, places.size())
                .boxed()
                .sorted(Comparator.comparing(place -> places.get(place).id()))
                .toList();
        List<Place> before = earlier == null ? List.of() : earlier.places();
        Set<Place> measured = new HashSet<>(before);
        BitSet kept = new BitSet();
        byId.stream().filter(place -> measured.contains(places.get(place))).forEach(kept::set);
        for (int place = 0; place < places.size(); place++) {
            known.add(kept.get(place) ? (BitSet) kept.clone() : new BitSet());
            placesAt.computeIfAbsent(places.get(place).position(), at -> new ArrayList<>())
                    .add(place);
        }
        // A rebuild must not take its walks from what earlier updates have left.
        series = RemoteMatrix.key(List.of(server.base(), before)) + "-";
        List<Integer> fresh = byId.stream().filter(place -> !kept.get(place)).toList();
        List<Integer> old = byId.stream().filter(kept::get).toList();
        takeUnnumbered(fresh, Stream.concat(old.stream(), fresh.stream()).toList());
        takeUnnumbered(old, fresh);
        for (Optional<byte[]> block = store.find(series + stored);
                block.isPresent();
                block = store.find(series + ++stored)) {
            ByteBuffer bytes = ByteBuffer.wrap(block.get());
            List<Position> from = readPositions(bytes);
            take(from, readPositions(bytes), bytes);
        }
    }

    /** Origins that lack the same destinations are asked for together. */
    List<Credits.Grid> grids() {
        Map<BitSet, List<Integer>> alike = new LinkedHashMap<>();
        byId.forEach(from -> alike.computeIfAbsent(known.get(from), same -> new ArrayList<>())
                .add(from));
        return alike.entrySet().stream()
                .filter(group -> group.getKey().cardinality() < places.size())
                .map(group -> Credits.cheapest(
                        group.getValue(),
                        byId.stream().filter(to -> !group.getKey().get(to)).toList(),
                        Credits.blockSize(server)))
                .toList();
    }

    long pairsLeft() {
        return known.stream()
                .mapToLong(row -> places.size() - row.cardinality())
                .sum();
    }

    JobCost cost() {
        Spending spending = new Spending(server.creditsPerMinute());
        Duration time = Duration.ZERO;
        long credits = 0;
        long calls = 0;
        for (Credits.Grid grid : grids()) {
            for (List<Integer> from : grid.origins()) {
                for (List<Integer> to : grid.destinations()) {
                    int price = Credits.of(from.size(), to.size());
                    time = spending.next(time, price);
                    spending.paid(time, price);
                    credits += price;
                    calls++;
                }
            }
        }
        return new JobCost(credits, calls, time.toMinutes());
    }

    /** {@code meters} run row after row. */
    void finished(List<Position> from, List<Position> to, int[] meters) {
        ByteBuffer bytes =
                ByteBuffer.allocate(Integer.BYTES * (2 + meters.length) + 2 * Double.BYTES * (from.size() + to.size()));
        for (List<Position> side : List.of(from, to)) {
            bytes.putInt(side.size());
            side.forEach(at -> bytes.putDouble(at.lat()).putDouble(at.lon()));
        }
        bytes.asIntBuffer().put(meters);
        store.save(series + stored++, bytes.array());
        take(from, to, bytes);
    }

    private List<Position> positions(List<Integer> numbers) {
        return numbers.stream().map(place -> places.get(place).position()).toList();
    }

    /** A job that was interrupted before an upgrade left full blocks in order, each under the key of its question. */
    private void takeUnnumbered(List<Integer> origins, List<Integer> destinations) {
        for (List<Integer> from : RemoteMatrix.parts(origins, server.blockSize())) {
            for (List<Integer> to : RemoteMatrix.parts(destinations, server.blockSize())) {
                Optional<byte[]> block =
                        store.find(RemoteMatrix.key(server, Profile.WALK, positions(from), positions(to)));
                if (block.isEmpty()) {
                    return;
                }
                take(positions(from), positions(to), ByteBuffer.wrap(block.get()));
            }
        }
    }

    private void take(List<Position> origins, List<Position> destinations, ByteBuffer meters) {
        for (Position origin : origins) {
            for (Position destination : destinations) {
                int walk = meters.getInt();
                for (int from : placesAt.getOrDefault(origin, List.of())) {
                    for (int to : placesAt.getOrDefault(destination, List.of())) {
                        known.get(from).set(to);
                        cells.set(from, to, walk);
                    }
                }
            }
        }
    }

    private static List<Position> readPositions(ByteBuffer bytes) {
        List<Position> positions = new ArrayList<>();
        for (int left = bytes.getInt(); left > 0; left--) {
            positions.add(new Position(bytes.getDouble(), bytes.getDouble()));
        }
        return positions;
    }
}
