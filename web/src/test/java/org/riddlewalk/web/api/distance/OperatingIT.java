package org.riddlewalk.web.api.distance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.Await;
import org.riddlewalk.web.harness.FileServer;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class OperatingIT {
    private final Server server;
    private final Api admin;

    OperatingIT(Server server) {
        this.server = server;
        admin = server.admin();
    }

    private Town measured(String id) {
        Town town = Town.create(server, id);
        town.upload(Town.STREETS).expect(200);
        town.await(town.startJob(), "succeeded");
        return town;
    }

    private long start(Town town, String query) {
        return admin.post(town.path("distance-jobs" + query))
                .expect(202)
                .json()
                .get("id")
                .asLong();
    }

    private void publish(Town town, String rows) {
        admin.post(town.path("pois/import?publish=true"), ("poi_id,name,lat,lon,category\n" + rows).getBytes(UTF_8))
                .expect(200);
    }

    @Test
    void newAndMovedPlacesAreMeasuredUnaskedAndDespiteABadUpload() {
        Town town = measured("growing");
        town.upload(Town.STREETS.substring(0, 200)).expect(200);

        publish(town, "oak,Oak,0.002,10,history");
        publish(town, "well,Well,0.003,10.002,history");

        Await.until("both are measured", () -> town.matrix().containsAll(List.of("gate,oak,111", "gate,well,445")));
        assertThat(admin.get(town.path("distance-jobs")).json().findValuesAsText("kind"))
                .startsWith("automatic");
    }

    @Test
    void aPlaceBeyondFetchedStreetsIsToldToFetchAgain() {
        Town town = Town.create(server, "outgrown");
        FileServer.INSTANCE.serve(FileServer.OVERPASS, Town.STREETS);
        assertThat(town.await(start(town, "?download=overpass"), "succeeded").toString())
                .doesNotContain("beyond");

        publish(town, "farm,Farm,0.001,10.015,history");

        for (String query : List.of("", "?full=true")) {
            JsonNode job = town.await(start(town, query), "succeeded");
            assertThat(job.get("message").asText()).contains("edge of the streets: 1. Fetch the streets again");
            assertThat(job.findParents("beyondStreets"))
                    .extracting(found -> found.get("poiId").asText())
                    .containsExactly("farm");
        }
        assertThat(town.await(start(town, "?download=overpass"), "succeeded").toString())
                .doesNotContain("beyond");
    }

    @Test
    void eachProfileHasItsOwnMatrixAndPaths() {
        Town town = Town.create(server, "hilly");
        town.upload(Town.STREETS.replace(
                        "</osm>", "<way id='2'><nd ref='1'/><nd ref='3'/><tag k='highway' v='steps'/></way></osm>"))
                .expect(200);
        publish(town, "foot,Foot,0,10,history\ntop,Top,0.003,10.004,history");
        Map<String, Object> request = Map.of(
                "start",
                Map.of("lat", 0, "lon", 10),
                "end",
                Map.of("lat", 0.003, "lon", 10.004),
                "durationMinutes",
                60,
                "profile",
                "step-free");
        assertThat(admin.post("/api/v1/cities/hilly/tours", request).expect(400).body())
                .contains("choose from: walk");

        admin.put(town.path("distance-settings"), Map.of("profiles", List.of("step-free")))
                .expect(200);
        town.await(town.startJob(), "succeeded");

        assertThat(town.matrix()).contains("foot,top,556");
        assertThat(admin.get(town.path("distances?profile=step-free")).body()).contains("foot,top,778");
        assertThat(admin.post("/api/v1/cities/hilly/tours", request)
                        .expect(200)
                        .json()
                        .at("/summary/walkingMeters")
                        .asInt())
                .isGreaterThanOrEqualTo(777);
    }

    @Test
    void aSuspectMatrixIsHeldUntilAcceptedAndCanBeUndone() {
        Town town = measured("doubtful");
        long streets =
                admin.get(town.path("matrix-versions")).json().at("/0/id").asLong();
        byte[] zeros = "from,to,meters\ngate,well,300\nwell,gate,300\ngate,hut,0\nhut,gate,2500\n".getBytes(UTF_8);

        JsonNode discarded =
                admin.put(town.path("distances"), zeros).expect(200).json();
        assertThat(discarded.get("state").asText()).isEqualTo("held");
        assertThat(discarded.get("message").asText()).contains("gate to hut is 0 m");
        admin.post(town.path("distance-jobs/" + discarded.get("id") + "/cancel"))
                .expect(200);
        admin.post(town.path("distance-jobs/" + discarded.get("id") + "/accept"))
                .expect(400);
        assertThat(town.matrix()).isEqualTo(Town.MATRIX);

        admin.post(town.path("distance-jobs/"
                        + admin.put(town.path("distances"), zeros).json().get("id") + "/accept"))
                .expect(200);
        assertThat(town.matrix()).contains("gate,hut,0");
        assertThat(town.tour().get("distanceSource").asText()).isEqualTo("file");

        admin.post(town.path("matrix-versions/" + streets + "/restore")).expect(200);
        assertThat(town.matrix()).isEqualTo(Town.MATRIX);
        assertThat(town.tour().get("distanceSource").asText()).isEqualTo("streets");
    }

    @Test
    void oldVersionsArePruned() {
        Town town = measured("pruned");
        for (int meters = 300; meters < 310; meters++) {
            admin.put(
                            town.path("distances"),
                            "from,to,meters\ngate,well,%s\nwell,gate,300"
                                    .formatted(meters)
                                    .getBytes(UTF_8))
                    .expect(200);
        }

        assertThat(admin.get(town.path("matrix-versions")).json()).hasSize(6);
        assertThat(town.matrix()).contains("gate,well,309");
    }

    @Test
    void aDownloadCanBeCancelledAndABadOneChangesNothing() {
        Town town = measured("downloading");
        CompletableFuture<Void> release = new CompletableFuture<>();
        admin.put(
                        town.path("distance-settings"),
                        Map.of("streetsUrl", FileServer.INSTANCE.serve("/town.osm", exchange -> release.join())))
                .expect(200);
        long stuck = start(town, "?download=url");
        Await.until(
                "the phase shows",
                () -> admin.get(town.path("distance-jobs/" + stuck)).body().contains("Downloading streets"));

        admin.post(town.path("distance-jobs/" + stuck + "/cancel")).expect(200);
        assertThat(town.await(stuck, "cancelled").get("message").asText()).contains("by admin");

        FileServer.INSTANCE.serve("/town.osm", "<html>Gone</html>");
        town.await(start(town, "?download=url"), "failed");
        release.complete(null);
        town.await(start(town, "?full=true"), "succeeded");
        assertThat(town.matrix()).isEqualTo(Town.MATRIX);

        FileServer.INSTANCE.serve("/town.osm", Town.SHORT_CUT);
        town.await(start(town, "?download=url"), "succeeded");
        assertThat(town.matrix()).contains("gate,well,249");
        admin.put(town.path("distance-settings"), Map.of("streetsUrl", "ftp://127.0.0.1/town.osm"))
                .expect(400);
    }

    @Test
    void aRemoteServerMeasuresAndItsKeyNeverShows() {
        Town town = measured("remote");
        String url = FileServer.INSTANCE.url("/hosted");
        String settings = admin.put(
                        town.path("distance-settings"),
                        Map.of("source", "remote", "hosted", true, "remoteUrl", url, "remoteKey", "telltale-key"))
                .expect(200)
                .body();

        JsonNode failed = town.await(town.startJob(), "failed");
        assertThat(town.matrix()).isEqualTo(Town.MATRIX);

        assertThat(admin.get(town.path("distance-cost"))
                        .json()
                        .at("/update/credits")
                        .asInt())
                .isEqualTo(5);

        AtomicInteger calls = new AtomicInteger();
        FileServer.INSTANCE.serve("/hosted/matrix", exchange -> {
            calls.incrementAndGet();
            byte[] reply = "{\"distances\": [[0, 2500, 2500], [2500, 0, 2500], [2500, 2500, 0]]}".getBytes(UTF_8);
            exchange.sendResponseHeaders(200, reply.length);
            exchange.getResponseBody().write(reply);
        });
        town.await(town.startJob(), "succeeded");
        JsonNode tour = town.tour();

        assertThat(tour.get("distanceSource").asText()).isEqualTo("remote");
        assertThat(tour.findValuesAsText("code")).contains("estimated-ends");
        assertThat(calls).as("calls: the walker's position is not sent").hasValue(1);
        assertThat(settings + failed + server.log()).doesNotContain("telltale-key");
        assertThat(admin.put(town.path("distance-settings"), Map.of("remoteUrl", url + "2"))
                        .json()
                        .get("hasRemoteKey")
                        .asBoolean())
                .isFalse();
    }
}
