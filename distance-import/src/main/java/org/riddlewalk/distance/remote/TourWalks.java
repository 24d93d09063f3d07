package org.riddlewalk.distance.remote;

import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.riddlewalk.distance.given.MatrixWalks;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.InvalidInputException;

/**
 * One tour's questions to a remote server. Each is asked once. After the first failure, or when the tour's allowance
 * is spent, the server is left alone and estimates stand in. It is dropped with the request, and its positions with it.
 */
final class TourWalks extends MatrixWalks {
    /** The walks to so many places are measured. One to a farther place leads past the best of these. */
    private static final int NEAREST = 25;

    private static final int MAX_CALLS = 80;
    private static final Duration MAX_WAITING = Duration.ofSeconds(5);
    private static final Connection.Patience PATIENCE =
            new Connection.Patience(Duration.ofSeconds(2), 1, Duration.ZERO, MAX_CALLS);

    /** Between a position and every place. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
    private record Reach(int[] out, int[] back) {}

    private final RemoteServer server;
    private final Map<Position, Optional<Reach>> reaches = new HashMap<>();
    private final Map<List<Position>, Optional<Integer>> directs = new HashMap<>();
    private final Connection connection;
    private final Routes routes;
    private long deadline;
    private long nanosLeft = MAX_WAITING.toNanos();

    TourWalks(MatrixWalks matrix, RemoteServer server, Profile profile) {
        super(matrix);
        this.server = server;
        connection = new Connection(server, PATIENCE, this::stopIfLate);
        routes = new Routes(connection, server, profile);
    }

    @Override
    public int[] metersFrom(Position start, int maxMeters) {
        return reach(start).map(reach -> reach.out().clone()).orElseGet(() -> super.metersFrom(start, maxMeters));
    }

    @Override
    public int[] metersTo(Position end, int maxMeters) {
        return reach(end).map(reach -> reach.back().clone()).orElseGet(() -> super.metersTo(end, maxMeters));
    }

    @Override
    public synchronized int metersBetween(Position start, Position end, int maxMeters) {
        Optional<Integer> measured = super.estimates(start, end)
                ? directs.computeIfAbsent(List.of(start, end), pair -> ask(() -> routes.meters(start, end)))
                : Optional.empty();
        return measured.orElseGet(() -> super.metersBetween(start, end, maxMeters));
    }

    @Override
    public synchronized boolean estimates(Position start, Position end) {
        if (!super.estimates(start, end)) {
            return false;
        }
        Optional<Integer> direct = directs.get(List.of(start, end));
        if (direct != null && direct.isEmpty()) {
            return true;
        }
        return (isPlace(start) || isPlace(end))
                ? reach(isPlace(start) ? end : start).isEmpty()
                : direct == null;
    }

    @Override
    public List<Position> path(Position start, Position end) {
        return ask(() -> routes.path(start, end)).orElseGet(() -> super.path(start, end));
    }

    private synchronized Optional<Reach> reach(Position position) {
        return isPlace(position) || places().isEmpty()
                ? Optional.empty()
                : reaches.computeIfAbsent(position, at -> ask(() -> measure(at)));
    }

    private Reach measure(Position position) {
        List<Integer> near = IntStream.range(0, places().size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        place -> position.metersTo(places().get(place).position())))
                .limit(server.hosted() ? Math.min(NEAREST, server.blockSize()) : NEAREST)
                .toList();
        Reach measured = outAndBack(
                position,
                near.stream().map(place -> places().get(place).position()).toList());
        int[] out = new int[places().size()];
        int[] back = new int[out.length];
        Arrays.fill(out, UNREACHABLE);
        Arrays.fill(back, UNREACHABLE);
        for (int place = 0; place < out.length; place++) {
            int asked = near.indexOf(place);
            for (int via = 0; via < near.size(); via++) {
                if (asked < 0 || asked == via) {
                    out[place] = Math.min(out[place], measured.out()[via] + meters(near.get(via), place));
                    back[place] = Math.min(back[place], meters(place, near.get(via)) + measured.back()[via]);
                }
            }
        }
        return new Reach(out, back);
    }

    private Reach outAndBack(Position position, List<Position> others) {
        if (server.hosted()) {
            return new Reach(
                    HostedMatrix.block(connection, List.of(position), others),
                    HostedMatrix.block(connection, others, List.of(position)));
        }
        int[] both = routes.outAndBack(position, others);
        return new Reach(
                IntStream.range(0, others.size()).map(i -> both[2 * i]).toArray(),
                IntStream.range(0, others.size()).map(i -> both[2 * i + 1]).toArray());
    }

    private synchronized <T> Optional<T> ask(Supplier<T> question) {
        if (nanosLeft <= 0) {
            return Optional.empty();
        }
        deadline = System.nanoTime() + nanosLeft;
        try {
            T answer = question.get();
            nanosLeft = deadline - System.nanoTime();
            return Optional.of(answer);
        } catch (InvalidInputException | CancellationException e) {
            // Not logged: a server's message may repeat the walker's position.
            nanosLeft = 0;
            return Optional.empty();
        }
    }

    private void stopIfLate() {
        if (System.nanoTime() - deadline > 0) {
            throw new CancellationException();
        }
    }
}
