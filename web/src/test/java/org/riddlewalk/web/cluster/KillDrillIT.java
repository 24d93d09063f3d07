package org.riddlewalk.web.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.riddlewalk.web.api.distance.Town;
import org.riddlewalk.web.harness.Await;
import org.riddlewalk.web.harness.Server;

/** Kills the server amid edits, imports and jobs. {@code -Ddrill.kills=20} is the full drill. */
class KillDrillIT {
    @AutoClose
    private final Server server = new Server().set("RIDDLEWALK_DEMO", "false");

    @Test
    void nothingAcknowledgedIsLostAndNoImportIsHalfIn() {

        Random random = new Random(1);
        server.start();
        Town measured = Town.create(server, "measured");
        measured.upload(Town.STREETS).expect(200);
        measured.await(measured.startJob(), "succeeded");

        Town slow = Town.create(server, "slow");
        slow.upload(Town.STREETS).expect(200);
        slow.await(slow.startJob(), "succeeded");
        JsonNode tour = slow.tour();
        // So many nodes that the job is still under way at the kill.
        slow.upload(Town.STREETS.replace("<way", "<node id='9' lat='1' lon='1'/>".repeat(1_000_000) + "<way"))
                .expect(200);

        for (int kill = 1; kill <= Integer.getInteger("drill.kills", 1); kill++) {
            Town town = Town.create(server, "round-" + kill);
            List<Long> jobs = new CopyOnWriteArrayList<>();
            Writer edits = new Writer(number -> server.admin()
                    .put("/api/v1/admin/cities/" + town.id(), Map.of("name", "Edit " + number, "timeZone", "UTC"))
                    .expect(200));
            Writer imports = new Writer(number -> new Batch(number).sendTo(town).expect(200));
            Writer measuring = new Writer(number -> {
                jobs.add(server.admin()
                        .post(measured.path("distance-jobs?full=true"))
                        .expect(202)
                        .json()
                        .get("id")
                        .asLong());
                measured.await(jobs.get(number), "succeeded");
            });
            List<Writer> writers = List.of(edits, imports, measuring);
            Await.until("all are at work", () -> writers.stream().allMatch(Writer::underWay));
            LockSupport.parkNanos(Duration.ofMillis(random.nextInt(1500)).toNanos());

            OptionalLong cutOff = kill == 1 ? OptionalLong.of(startLongJob(slow)) : OptionalLong.empty();
            server.kill();
            int edited = edits.acknowledged();
            int imported = imports.acknowledged();
            int succeeded = measuring.acknowledged();
            server.start();

            // The one step that was under way may or may not have been stored.
            assertThat(server.anonymous()
                            .get("/api/v1/cities/" + town.id())
                            .json()
                            .get("name")
                            .asText())
                    .isIn("Edit " + (edited - 1), "Edit " + edited);
            for (int number = 0; number < imported; number++) {
                assertThat(new Batch(number).placesIn(town)).isEqualTo(Batch.PLACES);
            }
            assertThat(new Batch(imported).placesIn(town)).isIn(0L, (long) Batch.PLACES);
            jobs.subList(0, succeeded).forEach(job -> measured.await(job, "succeeded"));
            jobs.forEach(job ->
                    server.admin().get(measured.path("distance-jobs/" + job)).expect(200));
            Await.until(
                    "no job is left hanging",
                    () -> server.admin().get(measured.path("distance-jobs")).json().findValuesAsText("state").stream()
                            .noneMatch(List.of("queued", "running")::contains));
            assertThat(measured.matrix()).isEqualTo(Town.MATRIX);
            cutOff.ifPresent(
                    job -> assertThat(slow.await(job, "failed").path("message").asText())
                            .contains("server stopped"));
            assertThat(slow.matrix()).isEqualTo(Town.MATRIX);
            assertThat(slow.tour()).isEqualTo(tour);
        }
    }

    private long startLongJob(Town town) {
        long job = town.startJob();
        Await.until(
                "it runs",
                () -> server.admin()
                        .get(town.path("distance-jobs/" + job))
                        .json()
                        .path("state")
                        .asText()
                        .equals("running"));
        return job;
    }

    /** Takes steps 0, 1, 2 and so on until the server is gone. */
    private static final class Writer {
        private final AtomicInteger done = new AtomicInteger();
        private final CompletableFuture<Void> work;

        Writer(IntConsumer step) {
            work = CompletableFuture.runAsync(() -> repeat(step), task -> new Thread(task).start());
        }

        private void repeat(IntConsumer step) {
            while (true) {
                try {
                    step.accept(done.get());
                } catch (UncheckedIOException killed) {
                    return;
                }
                done.incrementAndGet();
            }
        }

        boolean underWay() {
            return done.get() > 0 || work.isDone();
        }

        int acknowledged() {
            work.join();
            assertThat(done).hasPositiveValue();
            return done.get();
        }
    }
}
