package org.riddlewalk.distance.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.riddlewalk.distance.http.FakeServer.send;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.riddlewalk.distance.http.FakeServer;
import org.riddlewalk.distance.internal.JobCost;
import org.riddlewalk.distance.progress.Progress;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.matrix.DistanceMatrix;

/** Against a fake that follows the Matrix API's documentation. A walk north costs a metre more than one south. */
class HostedServiceTest {
    private static final String KEY = "se cret&1";
    private static final Position ORIGIN = new Position(48, 16);
    private static final Position OFF_MAP = new Position(47, 16);
    private static final List<Place> PLACES = IntStream.range(0, 7)
            .mapToObj(i -> new Place("p" + i, ORIGIN.moved(100 * i, 0)))
            .toList();

    private final MemoryBlocks store = new MemoryBlocks();
    private final AtomicInteger cellsPaid = new AtomicInteger();

    private void matrix(FakeServer.Call call, HttpExchange reply) throws IOException {
        JsonNode request = new ObjectMapper().readTree(call.body());
        if (!call.uri().equals("/api/1/matrix?key=se+cret%261")) {
            send(reply, 401, "{}");
            return;
        }
        if (request.get("from_points").size() > 3
                || request.get("to_points").size() > 3
                || request.path("fail_fast").asBoolean(true)) {
            send(reply, 400, "{\"message\":\"Too many points for " + KEY + "\"}");
            return;
        }
        List<List<Long>> rows = new ArrayList<>();
        for (JsonNode from : request.get("from_points")) {
            List<Long> row = new ArrayList<>();
            request.get("to_points").forEach(to -> row.add(walk(position(from), position(to))));
            cellsPaid.addAndGet(row.size());
            rows.add(row);
        }
        send(reply, 200, "{\"distances\":" + rows + "}");
    }

    private static Position position(JsonNode lonLat) {
        return new Position(lonLat.get(1).asDouble(), lonLat.get(0).asDouble());
    }

    private static @Nullable Long walk(Position from, Position to) {
        return from.equals(OFF_MAP) || to.equals(OFF_MAP)
                ? null
                : Math.round(from.metersTo(to)) + (to.lat() > from.lat() ? 1 : 0);
    }

    private static RemoteServer hosted(FakeServer fake) {
        return new RemoteServer(true, fake.url("/api/1/"), KEY, 3);
    }

    private DistanceMatrix measure(RemoteServer server, List<Place> places, @Nullable DistanceMatrix earlier) {
        Connection.Patience brisk = new Connection.Patience(Duration.ofSeconds(20), 3, Duration.ofMillis(1), 1000);
        return new RemoteMatrix(server, Profile.WALK, places, store, Progress.IGNORED, brisk).measure(earlier);
    }

    private static void assertRight(DistanceMatrix matrix) {
        List<Place> places = matrix.places();
        for (int from = 0; from < places.size(); from++) {
            for (int to = 0; to < places.size(); to++) {
                Long walk = walk(places.get(from).position(), places.get(to).position());
                assertThat(matrix.meters(from, to))
                        .isEqualTo(from == to ? 0 : walk == null ? Walks.UNREACHABLE : walk.intValue());
            }
        }
    }

    @Test
    void onlyNewAndMovedPlacesAreAskedForAndNullIsNoWalk() throws IOException {
        try (FakeServer fake = new FakeServer(this::matrix)) {
            DistanceMatrix earlier = measure(hosted(fake), PLACES, null);
            assertRight(earlier);
            assertThat(cellsPaid.getAndSet(0)).isEqualTo(49);
            List<Place> edited = List.of(
                    PLACES.get(4),
                    new Place("new", OFF_MAP),
                    PLACES.get(0),
                    new Place("p2", ORIGIN.moved(900, 0)),
                    PLACES.get(6));

            assertRight(measure(hosted(fake), edited, earlier));

            assertThat(cellsPaid).hasValue(5 * 5 - 3 * 3);
        }
    }

    @Test
    void finishedBlocksAreNotPaidForTwice() throws IOException {
        try (FakeServer fake = new FakeServer((call, reply) -> {
            if (call.number() >= 4 && call.number() < 7) {
                send(reply, 503, "");
            } else {
                matrix(call, reply);
            }
        })) {
            assertThatThrownBy(() -> measure(hosted(fake), PLACES, null)).hasMessageContaining("status 503");
            List<Place> reversed = new ArrayList<>(PLACES);
            Collections.reverse(reversed);

            assertRight(measure(hosted(fake), reversed, null));

            assertThat(cellsPaid).hasValue(49);
        }
    }

    @Test
    void anAddedPlaceSpoilsNoFinishedBlockAndTheCostIsKnownBefore() throws IOException {
        AtomicInteger credits = new AtomicInteger();
        try (FakeServer fake = new FakeServer((call, reply) -> {
            if (call.number() == 5) {
                send(reply, 401, "");
            } else {
                JsonNode request = new ObjectMapper().readTree(call.body());
                credits.addAndGet((request.get("from_points").size()
                                        * request.get("to_points").size()
                                + 1)
                        / 2);
                matrix(call, reply);
            }
        })) {
            assertThatThrownBy(() -> measure(hosted(fake), PLACES, null)).hasMessageContaining("valid key");
            List<Place> more = new ArrayList<>(PLACES);
            more.add(0, new Place("a", ORIGIN.moved(-100, 0)));
            JobCost cost = RemoteMatrix.cost(hosted(fake), more, null, store);
            credits.set(0);

            assertRight(measure(hosted(fake), more, null));

            assertThat(cellsPaid).hasValue(8 * 8);
            assertThat(cost).isEqualTo(new JobCost(credits.get(), fake.calls().size() - 6, 0));
        }
    }

    @Test
    void blocksFromBeforeAnUpgradeAreUsed() throws IOException {
        try (FakeServer fake = new FakeServer(this::matrix)) {
            List<Place> two = PLACES.subList(0, 2);
            List<Position> both = two.stream().map(Place::position).toList();
            String question =
                    List.of(true, fake.url("/api/1"), Profile.WALK, both, both).toString();
            store.save(
                    UUID.nameUUIDFromBytes(question.getBytes(StandardCharsets.UTF_8))
                            .toString(),
                    ByteBuffer.allocate(16)
                            .putInt(0)
                            .putInt(101)
                            .putInt(100)
                            .putInt(0)
                            .array());

            assertRight(measure(hosted(fake), two, null));

            assertThat(fake.calls()).isEmpty();
        }
    }

    @Test
    void aJobWaitsOnceTheMinutesCreditsAreSpent() throws IOException {
        try (FakeServer fake = new FakeServer(this::matrix)) {
            RemoteServer slow = new RemoteServer(true, fake.url("/api/1"), KEY, 3, 2);
            AtomicInteger beats = new AtomicInteger();
            Progress impatient = (done, total) -> {
                if (done > 0 && beats.incrementAndGet() > 8) {
                    throw new CancellationException();
                }
            };
            assertThatThrownBy(() -> RemoteMatrix.measure(slow, Profile.WALK, PLACES, null, store, impatient))
                    .isInstanceOf(CancellationException.class);
            assertThat(cellsPaid).hasValue(4);
        }
    }

    @Test
    void theRateLimitIsWaitedOut() throws IOException {
        AtomicLong reset = new AtomicLong();
        try (FakeServer fake = new FakeServer((call, reply) -> {
            reset.compareAndSet(0, System.nanoTime() + 1_000_000_000);
            if (System.nanoTime() < reset.get()) {
                send(reply, 429, "{}", "X-RateLimit-Reset", "1");
            } else {
                matrix(call, reply);
            }
        })) {
            assertRight(measure(hosted(fake), PLACES, null));
            assertThat(fake.calls()).hasSize(1 + 9);
        }
    }

    @Test
    void aCancelEndsTheWait() throws IOException {
        try (FakeServer fake = new FakeServer((call, reply) -> send(reply, 429, "{}", "X-RateLimit-Reset", "100"))) {
            assertThatThrownBy(() ->
                            RemoteMatrix.measure(hosted(fake), Profile.WALK, PLACES, null, store, fake.cancelling()))
                    .isInstanceOf(CancellationException.class);
            assertThat(fake.calls()).hasSize(1);
        }
    }

    private void fails(String why, int blockSize, FakeServer.Handler handler) throws IOException {
        try (FakeServer fake = new FakeServer(handler)) {
            RemoteServer server = new RemoteServer(true, fake.url("/api/1"), KEY, blockSize);
            assertThatThrownBy(() -> measure(server, PLACES, null))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining(why)
                    .hasMessageNotContaining("cret")
                    .hasNoCause();
            assertThat(server.toString()).doesNotContain("cret");
        }
    }

    @Test
    void failuresNameTheirCauseButNeverTheKey() throws IOException {
        fails("lower the block size", 4, this::matrix);
        fails("valid key", 3, (call, reply) -> send(reply, 401, KEY));
        fails("again in 121 min", 3, (call, reply) -> send(reply, 429, "", "X-RateLimit-Reset", "7200"));
        fails("status 302", 3, (call, reply) -> send(reply, 302, "", "Location", "/elsewhere"));
        fails("not JSON", 3, (call, reply) -> send(reply, 200, "<html>"));
        fails("3 × 3", 3, (call, reply) -> send(reply, 200, "{\"distances\":[[1,2,3]]}"));
        fails("not a number", 1, (call, reply) -> send(reply, 200, "{\"distances\":[[-1]]}"));
        fails("1 × 1", 1, (call, reply) -> send(reply, 200, ""));
    }

    @Test
    void otherProfilesAreRefusedUnasked() throws IOException {
        try (FakeServer fake = new FakeServer(this::matrix)) {
            assertThatThrownBy(() -> RemoteMatrix.measure(
                            hosted(fake), Profile.STEP_FREE, PLACES, null, store, Progress.IGNORED))
                    .hasMessageContaining("cannot measure the profile step-free");
            assertThat(fake.calls()).isEmpty();
        }
    }

    @Test
    void aTourAsksOnceAboutItsStartAndReachesFarPlacesPastNearOnes() throws IOException {
        try (FakeServer fake = new FakeServer(this::matrix)) {
            Walks tour = new RemoteWalks(measure(hosted(fake), PLACES, null), hosted(fake), Profile.WALK).forOneTour();
            Position start = ORIGIN.moved(-50, 0);
            fake.calls().clear();

            assertThat(tour.metersFrom(start, 5000)).containsExactly(51, 151, 251, 352, 452, 552, 652);
            assertThat(tour.metersTo(start, 5000)).containsExactly(50, 150, 250, 350, 450, 550, 650);
            assertThat(tour.estimates(start, PLACES.get(1).position())).isFalse();
            assertThat(fake.calls()).hasSize(2);
        }
    }

    @Test
    void aSilentServerIsAskedOnceAndTheTourIsEstimated() throws IOException {
        try (FakeServer fake = new FakeServer((call, reply) -> {})) {
            DistanceMatrix matrix = DistanceMatrix.measure(PLACES, from -> new int[PLACES.size()]);
            Walks tour = new RemoteWalks(matrix, hosted(fake), Profile.WALK).forOneTour();
            Position start = ORIGIN.moved(-100, 0);

            assertThat(tour.metersFrom(start, 5000)).startsWith(130, 260);
            assertThat(tour.path(start, ORIGIN)).containsExactly(start, ORIGIN);
            assertThat(tour.estimates(start, ORIGIN)).isTrue();
            assertThat(fake.calls()).hasSize(1);
        }
    }
}
