package org.riddlewalk.web.api.distance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.Server;

/** A city of three places on one bent street, and the operator's routes for it. */
public record Town(Server server, String id) {
    /** North for 334 m, then east for 445 m. The comment makes the file span several stored chunks. */
    public static final String STREETS = """
            <osm><node id="1" lat="0" lon="10"/><node id="2" lat="0.003" lon="10"/><!-- %s -->
            <node id="3" lat="0.003" lon="10.004"/>
            <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/><tag k="highway" v="footway"/></way></osm>
            """.formatted("x".repeat(300_000));

    public static final String SHORT_CUT = """
            <osm><node id="1" lat="0.001" lon="10"/><node id="2" lat="0.003" lon="10.001"/>
            <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="footway"/></way></osm>
            """;
    static final String POIS = """
            poi_id,name,lat,lon,category
            gate,Gate,0.001,10,history
            well,Well,0.003,10.001,history
            hut,Hut,0.02,10,history
            """;
    public static final List<String> MATRIX = List.of("\uFEFFfrom,to,meters", "gate,well,334", "well,gate,334");

    public static Town create(Server server, String id) {
        server.admin().put("/api/v1/admin/cities/" + id, Map.of("name", id, "timeZone", "UTC"));
        Town town = new Town(server, id);
        server.admin()
                .post(town.path("pois/import?publish=true"), POIS.getBytes(UTF_8))
                .expect(200);
        return town;
    }

    public String path(String rest) {
        return "/api/v1/admin/cities/" + id + "/" + rest;
    }

    public Api.Reply upload(String file) {
        return server.admin().put(path("streets"), file.getBytes(UTF_8));
    }

    public long startJob() {
        return server.admin()
                .post(path("distance-jobs"))
                .expect(202)
                .json()
                .path("id")
                .asLong();
    }

    public JsonNode await(long jobId, String outcome) {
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

    public List<String> matrix() {
        return server.admin().get(path("distances")).expect(200).body().lines().toList();
    }

    public JsonNode tour() {
        Map<String, Object> request =
                Map.of("start", Map.of("lat", 0.0005, "lon", 10), "durationMinutes", 40, "seed", 1);
        return server.anonymous()
                .post("/api/v1/cities/" + id + "/tours", request)
                .expect(200)
                .json();
    }
}
