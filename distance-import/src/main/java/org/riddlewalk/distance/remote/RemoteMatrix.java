package org.riddlewalk.distance.remote;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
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

    DistanceMatrix measure(@Nullable DistanceMatrix earlier) {
        List<Integer> kept = earlier == null ? List.of() : copy(earlier);
        Set<Integer> known = Set.copyOf(kept);
        List<Integer> fresh = byId().filter(place -> !known.contains(place)).toList();
        List<Integer> all = Stream.concat(kept.stream(), fresh.stream()).toList();
        pairsWanted = (long) fresh.size() * (all.size() + kept.size() - (server.hosted() ? 0 : 1));
        if (server.hosted()) {
            askMatrix(fresh, all);
            askMatrix(kept, fresh);
        } else {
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

    private void askMatrix(List<Integer> origins, List<Integer> destinations) {
        for (List<Integer> from : parts(origins, server.blockSize())) {
            for (List<Integer> to : parts(destinations, server.blockSize())) {
                int[] block = block(
                        from,
                        to,
                        from.size() * to.size(),
                        () -> HostedMatrix.block(connection, positions(from), positions(to)));
                for (int cell = 0; cell < block.length; cell++) {
                    set(from.get(cell / to.size()), to.get(cell % to.size()), block[cell]);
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
        String question = List.of(server.hosted(), server.base(), profile, positions(from), positions(to))
                .toString();
        String key = UUID.nameUUIDFromBytes(question.getBytes(StandardCharsets.UTF_8))
                .toString();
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

    private void set(int from, int to, int walk) {
        meters[from][to] = (char) Math.min(walk, NO_WALK);
    }

    private List<Position> positions(List<Integer> numbers) {
        return numbers.stream().map(place -> places.get(place).position()).toList();
    }

    private static List<List<Integer>> parts(List<Integer> all, int size) {
        return IntStream.iterate(0, first -> first < all.size(), first -> first + size)
                .mapToObj(first -> all.subList(first, Math.min(all.size(), first + size)))
                .toList();
    }
}
