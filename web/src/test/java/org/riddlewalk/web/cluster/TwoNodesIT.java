package org.riddlewalk.web.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.riddlewalk.admin.picture.internal.Upload;
import org.riddlewalk.web.api.distance.Town;
import org.riddlewalk.web.api.picture.internal.Drawn;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.Await;
import org.riddlewalk.web.harness.FileServer;
import org.riddlewalk.web.harness.PostgresDatabase;
import org.riddlewalk.web.harness.Server;

@EnabledIfEnvironmentVariable(
        named = PostgresDatabase.VARIABLE,
        matches = ".+",
        disabledReason = "Two nodes need PostgreSQL: export RIDDLEWALK_TEST_POSTGRES=$(.ci/postgres start)")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class TwoNodesIT {
    private static PostgresDatabase database;
    private static Relay relay;
    private static Server one;
    private static Server two;

    @BeforeAll
    static void startBothAtOnce() throws IOException {
        database = new PostgresDatabase();
        relay = new Relay(database.host(), database.port());
        one = node();
        two = node();
        CompletableFuture<Server> first = CompletableFuture.supplyAsync(one::start);
        two.start();
        first.join();
    }

    @AfterAll
    static void stop() throws IOException {
        one.close();
        two.close();
        relay.close();
        database.close();
    }

    private static Server node() {
        return new Server().use(database).set("RIDDLEWALK_DB_URL", database.urlAt("127.0.0.1", relay.port()));
    }

    @Test
    void theAdminAndTheDemoAreMadeOnce() {
        assertThat(database.run("select name from account")).isEqualTo("admin");
        assertThat(database.run("select count(distinct rev) from poi_history where city_id = 'vienna'"))
                .isEqualTo("1");
        one.anonymous().get("/api/v1/cities/vienna").expect(200);
        two.anonymous().get("/api/v1/cities/vienna").expect(200);
    }

    @Test
    void anEditAndNewStreetsReachTheOtherNode() {
        Town here = Town.create(one, "shared");
        Town there = new Town(two, "shared");
        rename(one, "shared", "Renamed").expect(200);
        awaitName(two, "shared", "Renamed");

        for (String streets : List.of(Town.STREETS, Town.SHORT_CUT)) {
            JsonNode before = there.tour();
            here.upload(streets).expect(200);
            here.await(here.startJob(), "succeeded");
            Await.until(
                    "both plan on the new streets",
                    () -> !there.tour().equals(before) && there.tour().equals(here.tour()));
        }
        assertThat(there.tour().get("distanceSource").asText()).isEqualTo("streets");
    }

    @Test
    void aPictureUploadedToOneNodeIsServedByTheOther() {
        String url = one.admin()
                .put(Town.create(one, "pictured").path("places/gate/picture"), Drawn.picture("png", 40, 30))
                .expect(200)
                .json()
                .at("/picture/url")
                .asText();
        assertThat(Upload.of(two.anonymous().download(url)).url()).isEqualTo(url);
    }

    @Test
    void aCityThatCannotBeLoadedHoldsUpNoOther() {
        Town broken = Town.create(one, "broken");
        Town.create(one, "sound");
        JsonNode tour = broken.tour();
        database.run("update poi set texts = '{' || texts, edition = edition + 1 where city_id = 'broken'");

        rename(one, "broken", "Stored all the same").expect(200);
        rename(one, "sound", "Still sound").expect(200);

        awaitName(two, "sound", "Still sound");
        assertThat(broken.tour()).isEqualTo(tour);
        database.run("update poi set texts = substr(texts, 2) where city_id = 'broken'");
        awaitName(one, "broken", "Stored all the same");
    }

    @Test
    void planningGoesOnWhileTheDatabaseIsAway() throws IOException {
        Town town = Town.create(one, "patient");
        town.upload(Town.STREETS).expect(200);
        town.await(town.startJob(), "succeeded");
        Await.until(
                "the streets are in use",
                () -> town.tour().get("distanceSource").asText().equals("streets"));
        JsonNode tour = town.tour();

        relay.cut();
        try {
            Await.until("the node notices", () -> one.log().contains("Following the database's changes fails"));
            assertThat(town.tour()).isEqualTo(tour);
            Api.Reply refusal = rename(one, "patient", "Too early").expect(503);
            assertThat(refusal.json().get("detail").asText()).contains("database cannot be reached");
            assertThat(refusal.header("Retry-After")).isEqualTo("1");
        } finally {
            relay.mend();
        }

        rename(two, "patient", "Back again").expect(200);
        awaitName(one, "patient", "Back again");
        town.await(town.startJob(), "succeeded");
    }

    @Test
    void aRestoreAmidAnotherNodesImportsLeavesNoneHalfInAndReachesIt() {
        Town there = Town.create(two, "restored");
        byte[] backup = one.admin().download("/api/v1/admin/backup");
        rename(two, "restored", "To be undone").expect(200);
        awaitName(one, "restored", "To be undone");
        AtomicInteger sent = new AtomicInteger();
        AtomicBoolean enough = new AtomicBoolean();
        CompletableFuture<Void> imports = CompletableFuture.runAsync(() -> {
            while (!enough.get()) {
                assertThat(new Batch(sent.getAndIncrement()).sendTo(there).status())
                        .isIn(200, 503);
            }
        });
        Await.until("an import is in", () -> sent.get() > 1 || imports.isDone());

        one.admin().post("/api/v1/admin/restore", backup).expect(204);
        enough.set(true);
        imports.join();

        Await.until(
                "the other node follows",
                () -> !two.anonymous().get("/api/v1/cities/restored").body().contains("To be undone"));
        assertThat(new Batch(0).placesIn(there)).isZero();
        for (int number = 1; number < sent.get(); number++) {
            assertThat(new Batch(number).placesIn(there)).isIn(0L, (long) Batch.PLACES);
        }
        new Batch(sent.get()).sendTo(there).expect(200);
    }

    @Test
    void aNulIsNoServerFault() {
        one.anonymous()
                .as("ad\0min", "wrong")
                .get("/api/v1/admin/cities/vienna/distance-jobs")
                .expect(401);
        rename(one, "nul", "a\0b").expect(400);
    }

    @Test
    void aWrongPasswordEndsTheStartWithoutBeingShown() throws IOException {
        try (Server refused = node().set("RIDDLEWALK_DB_PASSWORD", "telltale")) {
            assertThat(refused.startAndAwaitExit()).isEqualTo(1);
            assertThat(refused.log().lines())
                    .hasSize(2)
                    .last()
                    .asString()
                    .contains("password authentication failed", "RIDDLEWALK_DB_PASSWORD");
            assertThat(refused.log() + Files.readString(refused.dataFolder().resolve("logs/server-0.log")))
                    .doesNotContain("telltale");
        }
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void aJobRunsOnOneNodeAndIsFailedWhenThatDies() throws IOException {
        Town town = Town.create(one, "orphaned");
        AtomicInteger downloads = new AtomicInteger();
        CompletableFuture<Void> release = new CompletableFuture<>();
        String url = FileServer.INSTANCE.serve("/orphaned.osm", exchange -> {
            downloads.incrementAndGet();
            release.join();
        });
        one.admin()
                .put(town.path("distance-settings"), Map.of("streetsUrl", url))
                .expect(200);
        long job = one.admin()
                .post(town.path("distance-jobs?download=url"))
                .expect(202)
                .json()
                .get("id")
                .asLong();
        Await.until("the job runs", () -> downloads.get() > 0);
        boolean onFirst = database.run("select node from distance_job where id = " + job)
                .equals(Files.readString(one.dataFolder().resolve("node-id")));

        (onFirst ? one : two).kill();
        release.complete(null);

        Town survivor = new Town(onFirst ? two : one, "orphaned");
        assertThat(survivor.await(job, "failed").get("message").asText()).contains("server stopped");
        assertThat(downloads).hasValue(1);
        survivor.upload(Town.STREETS).expect(200);
        survivor.await(survivor.startJob(), "succeeded");
    }

    private static Api.Reply rename(Server node, String city, String name) {
        return node.admin().put("/api/v1/admin/cities/" + city, Map.of("name", name, "timeZone", "UTC"));
    }

    private static void awaitName(Server node, String city, String name) {
        Await.until(
                city + " is called " + name,
                () -> node.anonymous().get("/api/v1/cities/" + city).body().contains(name));
    }
}
