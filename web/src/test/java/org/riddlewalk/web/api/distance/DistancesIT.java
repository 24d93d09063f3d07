package org.riddlewalk.web.api.distance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
@Timeout(600)
class DistancesIT {
    @Test
    void aJobPutsToursOnTheUploadedStreets(Server server) {
        Town town = Town.create(server, "measured");
        assertThat(town.tour().path("distanceSource").asText()).isEqualTo("estimate");
        server.admin().get(town.path("distances")).expect(404);
        assertThat(server.admin().post(town.path("distance-jobs")).expect(400).body())
                .contains("no streets yet");

        assertThat(town.upload(Town.STREETS).expect(200).json().path("format").asText())
                .isEqualTo("xml");
        JsonNode job = town.await(town.startJob(), "succeeded");

        assertThat(job.path("findings"))
                .hasToString(
                        "[{\"poiId\":\"hut\",\"name\":\"Hut\",\"trouble\":\"far-from-path\",\"profile\":\"walk\"}]");
        assertThat(job.path("requestedBy").asText()).isEqualTo("admin");
        assertThat(town.tour().path("distanceSource").asText()).isEqualTo("streets");
        assertThat(town.matrix()).isEqualTo(Town.MATRIX);
    }

    @Test
    void jobsRunInTurnAndLaterStreetsReplaceEarlierOnes(Server server) {
        Town town = Town.create(server, "queued");
        town.upload(Town.STREETS).expect(200);
        Instant previousEnd = Instant.MIN;
        for (long id : List.of(town.startJob(), town.startJob(), town.startJob())) {
            JsonNode job = town.await(id, "succeeded");
            assertThat(Instant.parse(job.path("startedAt").asText())).isAfterOrEqualTo(previousEnd);
            previousEnd = Instant.parse(job.path("finishedAt").asText());
        }
        town.upload(Town.SHORT_CUT).expect(200);
        assertThat(town.matrix()).isEqualTo(Town.MATRIX);
        for (int round = 0; round < 3; round++) {
            town.await(town.startJob(), "succeeded");
            assertThat(town.matrix()).containsExactly(Town.MATRIX.get(0), "gate,well,249", "well,gate,249");
        }
    }

    @Test
    void aBadFileLeavesTheDistancesAsTheyWere(Server server) {
        Town town = Town.create(server, "spoilt");
        town.upload(Town.STREETS).expect(200);
        assertThat(town.upload(Town.POIS).expect(400).body()).contains("not OpenStreetMap data");
        town.await(town.startJob(), "succeeded");

        town.upload(Town.STREETS.substring(0, Town.STREETS.length() - 30)).expect(200);
        assertThat(town.await(town.startJob(), "failed").path("message").asText())
                .contains("cut short");
        town.upload(Town.STREETS.replace("lon=\"10", "lon=\"11")).expect(200);
        assertThat(town.await(town.startJob(), "failed").path("message").asText())
                .contains("city");

        assertThat(town.matrix()).isEqualTo(Town.MATRIX);
    }

    @Test
    void refusesStrangersAndWhatDoesNotExist(Server server) {
        Town town = Town.create(server, "guarded");
        Town other = Town.create(server, "guarded-too");
        town.upload(Town.STREETS).expect(200);
        long job = town.startJob();
        server.anonymous().put(town.path("streets"), new byte[1]).expect(401);
        server.anonymous().post(town.path("distance-jobs")).expect(401);
        server.anonymous().get(town.path("distances")).expect(401);
        server.admin().get(other.path("distance-jobs/" + job)).expect(404);
        server.admin().post(town.path("distance-jobs?full=yes")).expect(400);
        new Town(server, "nowhere").upload("<osm/>").expect(404);
    }
}
