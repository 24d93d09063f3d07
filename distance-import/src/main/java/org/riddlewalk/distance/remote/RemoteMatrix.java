package org.riddlewalk.distance.remote;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.distance.http.Transfer;
import org.riddlewalk.distance.internal.JobCost;
import org.riddlewalk.distance.progress.Progress;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.matrix.DistanceMatrix;

/** Measures a matrix on a remote GraphHopper, block by block. */
public final class RemoteMatrix {
    /** The places that one call to the open-source server goes out to and back from. */
    private static final int PLACES_PER_ROUTE = 200;

    /** So far below the longest walk stored that "too long" cannot pass for "not connected" on any tour. */
    private static final int MAX_METERS_IN_NETWORK = 20_000;

    private static final char NO_WALK = DistanceMatrix.MAX_METERS + 1;

    private final RemoteServer server;
    private final Profile profile;
    private final List<Place> places;
    private final BlockStore store;
    private final Progress progress;
    private final Connection connection;
    private final char[][] meters;
    /** Places with walks to and from each other, the largest such group first. */
    private final List<List<Integer>> networks = new ArrayList<>();

    private long pairsDone;
    private long pairsWanted;

    RemoteMatrix(
            RemoteServer server,
            Profile profile,
            List<Place> places,
            BlockStore store,
            Progress progress,
            Connection.Patience patience) {
        HostedMatrix.checkProfile(server, profile);
        this.server = server;
        this.profile = profile;
        this.places = places;
        this.store = store;
        this.progress = progress;
        connection = new Connection(server, patience, () -> progress.report(pairsDone, pairsWanted));
        meters = new char[places.size()][places.size()];
        Arrays.stream(meters).forEach(row -> Arrays.fill(row, NO_WALK));
    }

    /**
     * Progress is in pairs.
     *
     * @param earlier a matrix of the same server and profile, whose places are not asked for again unless they moved
     */
    public static DistanceMatrix measure(
            RemoteServer server,
            Profile profile,
            List<Place> places,
            @Nullable DistanceMatrix earlier,
            BlockStore store,
            Progress progress) {
        return new RemoteMatrix(server, profile, places, store, progress, Connection.Patience.JOB).measure(earlier);
    }

    /** For the server's own use: what {@link #measure} would cost now. It asks nobody. */
    public static JobCost cost(
            RemoteServer server, List<Place> places, @Nullable DistanceMatrix earlier, BlockStore store) {
        return server.hosted()
                ? new HostedPlan(server, places, earlier, store, (from, to, meters) -> {}).cost()
                : JobCost.NONE;
    }

    DistanceMatrix measure(@Nullable DistanceMatrix earlier) {
        List<Integer> kept = earlier == null ? List.of() : copy(earlier);
        if (server.hosted()) {
            askMatrix(new HostedPlan(server, places, earlier, store, this::set));
        } else {
            Set<Integer> known = Set.copyOf(kept);
            List<Integer> fresh = byId().filter(place -> !known.contains(place)).toList();
            pairsWanted = (long) fresh.size() * (places.size() + kept.size() - 1);
            kept.forEach(this::joinNetwork);
            fresh.forEach(this::askByNetwork);
        }
        return DistanceMatrix.measure(
                places,
                from -> IntStream.range(0, places.size())
                        .map(to -> meters[from][to])
                        .toArray());
    }

    /** In this order the blocks are the same at the next attempt, however the places are listed. */
    private Stream<Integer> byId() {
        return IntStream.range(0, places.size())
                .boxed()
                .sorted(Comparator.comparing(place -> places.get(place).id()));
    }

    private List<Integer> copy(DistanceMatrix earlier) {
        Map<Place, Integer> numbers = new HashMap<>();
        IntStream.range(0, earlier.places().size())
                .forEach(place -> numbers.put(earlier.places().get(place), place));
        int[] before = places.stream()
                .mapToInt(place -> numbers.getOrDefault(place, -1))
                .toArray();
        List<Integer> kept = byId().filter(place -> before[place] >= 0).toList();
        for (int from : kept) {
            for (int to : kept) {
                set(from, to, earlier.meters(before[from], before[to]));
            }
        }
        return kept;
    }

    private void askMatrix(HostedPlan plan) {
        pairsWanted = plan.pairsLeft();
        Spending spending = new Spending(server.creditsPerMinute());
        long began = System.nanoTime();
        Supplier<Duration> clock = () -> Duration.ofNanos(System.nanoTime() - began);
        for (Credits.Grid grid : plan.grids()) {
            for (List<Integer> from : grid.origins()) {
                for (List<Integer> to : grid.destinations()) {
                    int price = Credits.of(from.size(), to.size());
                    Transfer.pause(
                            spending.next(clock.get(), price).minus(clock.get()),
                            () -> progress.report(pairsDone, pairsWanted));
                    int[] block = HostedMatrix.block(connection, positions(from), positions(to));
                    spending.paid(clock.get(), price);
                    plan.finished(positions(from), positions(to), block);
                    pairsDone += block.length;
                    progress.report(pairsDone, pairsWanted);
                }
            }
        }
    }

    /** One pair without a walk fails a whole route, so each network's first place answers for the rest. */
    private void askByNetwork(int place) {
        int neighbour = -1;
        for (List<Integer> network : networks) {
            int first = network.get(0);
            if (neighbour < 0 || linked(neighbour, first)) {
                askRoutes(place, List.of(first));
            } else {
                pairsDone += 2;
            }
            if (linked(place, first)) {
                askRoutes(place, network.subList(1, network.size()));
            } else {
                pairsDone += 2L * (network.size() - 1);
            }
            neighbour = together(place, first) ? first : neighbour;
        }
        joinNetwork(place);
    }

    private void joinNetwork(int place) {
        networks.stream()
                .filter(network -> together(place, network.get(0)))
                .findFirst()
                .ifPresentOrElse(network -> network.add(place), () -> networks.add(new ArrayList<>(List.of(place))));
        networks.sort(Comparator.comparingInt(network -> -network.size()));
    }

    private boolean linked(int one, int other) {
        return meters[one][other] != NO_WALK || meters[other][one] != NO_WALK;
    }

    private boolean together(int one, int other) {
        return Math.max(meters[one][other], meters[other][one]) <= MAX_METERS_IN_NETWORK;
    }

    private void askRoutes(int hub, List<Integer> others) {
        Routes routes = new Routes(connection, server, profile);
        for (List<Integer> part : parts(others, PLACES_PER_ROUTE)) {
            int[] block = block(
                    List.of(hub),
                    part,
                    2 * part.size(),
                    () -> routes.outAndBack(places.get(hub).position(), positions(part)));
            for (int i = 0; i < part.size(); i++) {
                set(hub, part.get(i), block[2 * i]);
                set(part.get(i), hub, block[2 * i + 1]);
            }
        }
    }

    private int[] block(List<Integer> from, List<Integer> to, int cells, Supplier<int[]> ask) {
        String key = key(server, profile, positions(from), positions(to));
        ByteBuffer bytes = ByteBuffer.allocate(cells * Integer.BYTES);
        Optional<byte[]> saved = store.find(key).filter(found -> found.length == bytes.capacity());
        if (saved.isPresent()) {
            bytes.put(0, saved.get());
        } else {
            bytes.asIntBuffer().put(ask.get());
            store.save(key, bytes.array());
        }
        int[] block = new int[cells];
        bytes.asIntBuffer().get(block);
        pairsDone += cells;
        progress.report(pairsDone, pairsWanted);
        return block;
    }

    static String key(RemoteServer server, Profile profile, List<Position> from, List<Position> to) {
        return key(List.of(server.hosted(), server.base(), profile, from, to));
    }

    static String key(List<?> question) {
        return UUID.nameUUIDFromBytes(question.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    private void set(int from, int to, int walk) {
        meters[from][to] = (char) Math.min(walk, NO_WALK);
    }

    private List<Position> positions(List<Integer> numbers) {
        return numbers.stream().map(place -> places.get(place).position()).toList();
    }

    static List<List<Integer>> parts(List<Integer> all, int size) {
        return IntStream.iterate(0, first -> first < all.size(), first -> first + size)
                .mapToObj(first -> all.subList(first, Math.min(all.size(), first + size)))
                .toList();
    }
}
