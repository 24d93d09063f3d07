package org.riddlewalk.web.api.city;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class CityIT {
    @Test
    void theDemoCitySaysWhatItHoldsAndWhoWroteIt(Server server) {
        JsonNode city =
                server.anonymous().get("/api/v1/cities/vienna").expect(200).json();

        assertThat(city.get("categories"))
                .hasSize(6)
                .allMatch(category -> category.get("count").asInt() > 0);
        assertThat(city.at("/bounds/south").asDouble()).isBetween(48.19, 48.21);
        assertThat(city.get("notice").asText()).containsIgnoringCase("model-written");
    }

    @Test
    void anUpdateKeepsTheSettingsThatItDoesNotName(Server server) {
        String path = "/api/v1/admin/cities/graz";
        server.admin()
                .put(path, Map.of("name", "Gratz", "timeZone", "Europe/Vienna", "legMeters", 500))
                .expect(201);

        server.admin().put(path, Map.of("name", "Graz")).expect(200);

        JsonNode city =
                server.anonymous().get("/api/v1/cities/graz").expect(200).json();
        assertThat(city.get("name").asText()).isEqualTo("Graz");
        assertThat(city.get("legMeters").asInt()).isEqualTo(500);
        assertThat(server.anonymous().get("/api/v1/cities").json().findValuesAsText("name"))
                .contains("Graz", "Vienna");
    }

    @Test
    void allSettingsComeBackAndCanBeSentAgain(Server server) {
        String path = "/api/v1/admin/cities/linz";
        Api admin = server.admin();
        admin.put(path, """
                {"name": "Linz", "timeZone": "Europe/Vienna", "languages": ["de", "en"], "holidays": ["12-25"],
                 "categories": [{"id": "art", "labels": {"de": "Kunst"}, "colour": "#112233"}, {"id": "food"}]}""").expect(201);
        JsonNode settings = admin.get(path).expect(200).json();
        assertThat(settings.get("holidays")).hasToString("[\"12-25\"]");

        admin.put(path, settings).expect(200);
        admin.put(path, "{\"holidays\": null, \"languages\": null, \"categories\": []}")
                .expect(200);
        Api.Reply refusal = admin.put(path, """
                {"name": "Lentia", "categories": [{"id": "new"}, {"id": "art", "colour": "red"}]}""").expect(400);
        assertThat(refusal.json().get("field").asText()).isEqualTo("categories[1].colour");
        assertThat(admin.get(path).json()).isEqualTo(settings);

        admin.put(path, """
                {"holidays": [], "categories": [{"id": "art", "labels": {"en": "Art"}}]}""").expect(200);
        JsonNode changed = admin.get(path).json();
        assertThat(changed.get("holidays")).isEmpty();
        assertThat(changed.get("categories")).hasSize(2);
        assertThat(changed.at("/categories/0")).hasToString("""
                {"id":"art","labels":{"de":"Kunst","en":"Art"},"colour":"#112233"}""");
    }

    @Test
    void changesThatArriveTogetherAllHold(Server server) {
        String path = "/api/v1/admin/cities/crowded";
        Map<String, String> city = Map.of("name", "Crowded", "timeZone", "UTC");
        assertThat(together(
                        Stream.generate(() -> city).limit(4),
                        body -> server.admin().put(path, body)))
                .containsExactlyInAnyOrder(201, 200, 200, 200);

        for (int round = 1; round <= 5; round++) {
            Map<String, Object> settings =
                    Map.of("name", "Name " + round, "notice", "Notice " + round, "legMeters", 100 * round);
            Map<String, Object> distances =
                    Map.of("blockSize", 10 + round, "everyHours", 0, "streetsUrl", "http://127.0.0.1/" + round);

            assertThat(together(
                            settings.entrySet().stream(),
                            field -> server.admin().put(path, Map.ofEntries(field))))
                    .containsOnly(200);
            assertThat(together(
                            distances.entrySet().stream(),
                            field -> server.admin().put(path + "/distance-settings", Map.ofEntries(field))))
                    .containsOnly(200);

            JsonNode stored = server.anonymous().get("/api/v1/cities/crowded").json();
            assertThat(stored.get("name").asText()).isEqualTo("Name " + round);
            assertThat(stored.get("notice").asText()).isEqualTo("Notice " + round);
            assertThat(stored.get("legMeters").asInt()).isEqualTo(100 * round);
            stored = server.admin().get(path + "/distance-settings").json();
            assertThat(stored.get("blockSize").asInt()).isEqualTo(10 + round);
            assertThat(stored.get("streetsUrl").asText()).endsWith("/" + round);
        }
    }

    @Test
    void aBadCityIsNotCreated(Server server) {
        String path = "/api/v1/admin/cities/nowhere";

        server.anonymous()
                .put(path, Map.of("name", "Nowhere", "timeZone", "UTC"))
                .expect(401);
        assertThat(server.admin()
                        .put(path, Map.of("name", "Nowhere", "timeZone", "Vienna"))
                        .expect(400)
                        .body())
                .contains("Europe/Vienna");

        server.anonymous().get("/api/v1/cities/nowhere").expect(404);
    }

    private static <T> List<Integer> together(Stream<T> bodies, Function<T, Api.Reply> send) {
        List<CompletableFuture<Api.Reply>> calls = bodies.map(
                        body -> CompletableFuture.supplyAsync(() -> send.apply(body), task -> new Thread(task).start()))
                .toList();
        return calls.stream().map(call -> call.join().status()).toList();
    }
}
