package org.riddlewalk.web.api.riddle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class HearingIT {
    private static final String SETTINGS = "/api/v1/admin/cities/hearing";
    private static final String RIDDLES = "/api/v1/cities/hearing/riddles/";
    private final Server server;

    HearingIT(Server server) {
        this.server = server;
    }

    private Api client(int number) {
        return server.anonymous().with("X-Forwarded-For", "198.18.7." + number);
    }

    /** The city's rows, as a backup has them. */
    private List<String> stored() throws IOException {
        try (ZipInputStream zip =
                new ZipInputStream(new ByteArrayInputStream(server.admin().download("/api/v1/admin/backup")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().contains("street_count")) {
                    return new String(zip.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .filter(row -> row.startsWith("[\"hearing\""))
                            .map(row -> row.replaceAll("[\"\\\\]", ""))
                            .toList();
                }
            }
        }
        throw new AssertionError("The backup has no counts.");
    }

    @Test
    void onlyCountsAreKeptAndOutcomesOnlyWhileTheCityWantsThem() throws IOException {
        // In this zone it is about noon, so that the test stays within one day.
        ZoneOffset zone = ZoneOffset.ofHours(12 - LocalTime.now(ZoneOffset.UTC).getHour());
        server.admin()
                .put(SETTINGS, Map.of("name", "Hearing", "timeZone", zone.getId()))
                .expect(201);
        server.admin()
                .post(SETTINGS + "/pois/import", """
                poi_id,name,lat,lon,status
                well,Well,48.2,16.37,published
                gate,Gate,48.201,16.37,published
                plan,Plan,48.202,16.37,draft
                """.getBytes(StandardCharsets.UTF_8))
                .expect(200);

        client(1)
                .post(RIDDLES + "well-1/reports", Map.of("reason", "wrong-answer"))
                .expect(204);
        client(1).post(RIDDLES + "plan-1/reports", Map.of("reason", "gone")).expect(404);
        client(1)
                .post(RIDDLES + "well-1/reports", Map.of("reason", "gone", "note", "I live here"))
                .expect(400);
        assertThat(client(1)
                        .post(RIDDLES + "well-1/reports", Map.of("reason", "solved"))
                        .expect(400)
                        .body())
                .contains("closed, gone, unsafe, wrong-answer.");
        // All at once, on a server whose general rate limit is off.
        List<Api.Reply> flood = IntStream.range(0, 23)
                .mapToObj(unused -> CompletableFuture.supplyAsync(
                        () -> client(2).post(RIDDLES + "gate-1/reports", Map.of("reason", "closed")),
                        work -> new Thread(work).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
        assertThat(flood)
                .filteredOn(reply -> reply.status() != 204)
                .hasSize(3)
                .allMatch(reply ->
                        reply.status() == 429 && !reply.header("Retry-After").isEmpty());

        String row = "[hearing," + LocalDate.now(zone)
                + ",[%s],[{riddle:gate-1,reason:closed,count:20},{riddle:well-1,reason:wrong-answer,count:1}]]";
        assertThat(client(1).get("/api/v1/cities/hearing").body()).contains("\"countOutcomes\":false");
        client(1).post(RIDDLES + "well-1/outcomes", Map.of("outcome", "solved")).expect(409);
        assertThat(server.admin().put(SETTINGS, Map.of("countOutcomes", true)).body())
                .contains("\"countOutcomes\":true");
        client(2)
                .post(RIDDLES + "well-1/outcomes", Map.of("outcome", "given-up"))
                .expect(204);
        server.admin().put(SETTINGS, Map.of("notice", "Still counting")).expect(200);
        assertThat(stored()).containsExactly(row.replace("%s", "{riddle:well-1,reason:given-up,count:1}"));

        server.admin().put(SETTINGS, Map.of("countOutcomes", false)).expect(200);
        assertThat(stored()).containsExactly(row.replace("%s", ""));
        assertThat(server.log()).doesNotContain("198.18.7.", "well-1/reports");

        server.admin().delete(SETTINGS).expect(204);
        assertThat(stored()).isEmpty();
    }
}
