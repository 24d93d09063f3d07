package org.riddlewalk.web.api.distance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
@Timeout(600)
class DistancesIT {
    /** North for 334 m, then east for 445 m. The comment makes the file span several stored chunks. */
    private static final String STREETS = """
            <osm><node id="1" lat="0" lon="10"/><node id="2" lat="0.003" lon="10"/><!-- %s -->
            <node id="3" lat="0.003" lon="10.004"/>
            <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/><tag k="highway" v="footway"/></way></osm>
            """.formatted("x".repeat(300_000));

    private static final String SHORT_CUT = """
            <osm><node id="1" lat="0.001" lon="10"/><node id="2" lat="0.003" lon="10.001"/>
            <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="footway"/></way></osm>
            """;
    private static final String POIS = """
            poi_id,name,lat,lon,category
            gate,Gate,0.001,10,history
            well,Well,0.003,10.001,history
            hut,Hut,0.02,10,history
            """;
    private static final List<String> MATRIX = List.of("\uFEFFfrom,to,meters", "gate,well,334", "well,gate,334");

    @Test
    void aJobPutsToursOnTheUploadedStreets(Server server) {
        Town town = Town.create(server, "measured");
        assertThat(town.tour().path("distanceSource").asText()).isEqualTo("estimate");
        server.admin().get(town.path("distances")).expect(404);
        assertThat(server.admin().post(town.path("distance-jobs")).expect(400).body())
                .contains("no streets yet");

        assertThat(town.upload(STREETS).expect(200).json().path("format").asText())
                .isEqualTo("xml");
        JsonNode job = town.await(town.startJob(), "succeeded");

        assertThat(job.path("message").asText()).contains("measured: 2", "left out of tours: hut");
        assertThat(job.path("requestedBy").asText()).isEqualTo("admin");
        assertThat(town.tour().path("distanceSource").asText()).isEqualTo("streets");
        assertThat(town.matrix()).isEqualTo(MATRIX);
    }

    @Test
    void jobsRunInTurnAndLaterStreetsReplaceEarlierOnes(Server server) {
        Town town = Town.create(server, "queued");
        town.upload(STREETS).expect(200);
        Instant previousEnd = Instant.MIN;
        for (long id : List.of(town.startJob(), town.startJob(), town.startJob())) {
            JsonNode job = town.await(id, "succeeded");
            assertThat(Instant.parse(job.path("startedAt").asText())).isAfterOrEqualTo(previousEnd);
            previousEnd = Instant.parse(job.path("finishedAt").asText());
        }
        town.upload(SHORT_CUT).expect(200);
        assertThat(town.matrix()).isEqualTo(MATRIX);
        for (int round = 0; round < 3; round++) {
            town.await(town.startJob(), "succeeded");
            assertThat(town.matrix()).containsExactly(MATRIX.get(0), "gate,well,249", "well,gate,249");
        }
    }

    @Test
    void aBadFileLeavesTheDistancesAsTheyWere(Server server) {
        Town town = Town.create(server, "spoilt");
        town.upload(STREETS).expect(200);
        assertThat(town.upload(POIS).expect(400).body()).contains("not OpenStreetMap data");
        town.await(town.startJob(), "succeeded");

        town.upload(STREETS.substring(0, STREETS.length() - 30)).expect(200);
        assertThat(town.await(town.startJob(), "failed").path("message").asText())
                .contains("cut short");
        town.upload(STREETS.replace("lon=\"10", "lon=\"11")).expect(200);
        assertThat(town.await(town.startJob(), "failed").path("message").asText())
                .contains("covers this city");

        assertThat(town.matrix()).isEqualTo(MATRIX);
    }

    @Test
    void refusesStrangersAndWhatDoesNotExist(Server server) {
        Town town = Town.create(server, "guarded");
        Town other = Town.create(server, "guarded-too");
        town.upload(STREETS).expect(200);
        long job = town.startJob();
        server.anonymous().put(town.path("streets"), new byte[1]).expect(401);
        server.anonymous().post(town.path("distance-jobs")).expect(401);
        server.anonymous().get(town.path("distances")).expect(401);
        server.admin().get(other.path("distance-jobs/" + job)).expect(404);
        server.admin().post(town.path("distance-jobs?full=yes")).expect(400);
        new Town(server, "nowhere").upload("<osm/>").expect(404);
    }

    @Test
    void streetsAndMatrixSurviveAKillThatEndsTheJobUnderWay() throws IOException {
        try (Server server = new Server().start()) {
            Town town = Town.create(server, "lasting");
            town.upload(STREETS).expect(200);
            town.await(town.startJob(), "succeeded");
            JsonNode tour = town.tour();
            // So many nodes that the import is still under way at the kill.
            town.upload(STREETS.replace("<way", "<node id='9' lat='1' lon='1'/>".repeat(1_000_000) + "<way"))
                    .expect(200);
            List<Long> cutOff = List.of(town.startJob(), town.startJob());

            server.kill();
            server.start();

            cutOff.forEach(
                    id -> assertThat(town.await(id, "failed").path("message").asText())
                            .contains("server stopped"));
            assertThat(town.matrix()).isEqualTo(MATRIX);
            assertThat(town.tour()).isEqualTo(tour);
            town.upload(STREETS).expect(200);
            town.await(town.startJob(), "succeeded");
        }
    }

    private record Town(Server server, String id) {
        static Town create(Server server, String id) {
            server.admin().put("/api/v1/admin/cities/" + id, Map.of("name", id, "timeZone", "UTC"));
            Town town = new Town(server, id);
            server.admin()
                    .post(town.path("pois/import?publish=true"), POIS.getBytes(UTF_8))
                    .expect(200);
            return town;
        }

        String path(String rest) {
            return "/api/v1/admin/cities/" + id + "/" + rest;
        }

        Api.Reply upload(String file) {
            return server.admin().put(path("streets"), file.getBytes(UTF_8));
        }

        long startJob() {
            return server.admin()
                    .post(path("distance-jobs"))
                    .expect(202)
                    .json()
                    .path("id")
                    .asLong();
        }

        JsonNode await(long jobId, String outcome) {
            while (true) {
                JsonNode job = server.admin()
                        .get(path("distance-jobs/" + jobId))
                        .expect(200)
                        .json();
                String state = job.path("state").asText();
                if (!state.equals("queued") && !state.equals("running")) {
                    assertThat(state).as("%s%n%s", job, server.log()).isEqualTo(outcome);
                    return job;
                }
                LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
            }
        }

        List<String> matrix() {
            return server.admin()
                    .get(path("distances"))
                    .expect(200)
                    .body()
                    .lines()
                    .toList();
        }

        JsonNode tour() {
            Map<String, Object> request =
                    Map.of("start", Map.of("lat", 0.0005, "lon", 10), "durationMinutes", 40, "seed", 1);
            return server.anonymous()
                    .post("/api/v1/cities/" + id + "/tours", request)
                    .expect(200)
                    .json();
        }
    }
}
