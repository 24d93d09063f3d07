package org.riddlewalk.web.api.place.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.ConsoleForm;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class PlaceIT {
    private static final String WELL = """
            {"position": {"lat": 0.003, "lon": 10}, "published": true, "texts": {"en": {"name": "Well"}},
             "riddles": [{"id": "depth", "category": "sights", "kind": "number", "tolerance": 2,
                          "texts": {"en": {"question": "How deep?", "answers": ["30"]}}}]}""";

    private final Server server;
    private final Api admin;

    PlaceIT(Server server) {
        this.server = server;
        admin = server.admin();
    }

    @Test
    void aPlaceIsCreatedPlayedChangedAndDeleted() {
        String places = newCity("place-life");
        String well = places + "node%2F1";
        admin.with("If-Match", "*").put(well, WELL).expect(412);
        String first =
                admin.with("If-None-Match", "*").put(well, WELL).expect(201).header("ETag");
        admin.with("If-None-Match", "*").put(well, WELL).expect(412);
        assertThat(admin.get(places + "node/1").expect(200).header("ETag")).isEqualTo(first);
        admin.with("If-None-Match", first).get(well).expect(304);
        assertThat(server.anonymous()
                        .post("/api/v1/cities/place-life/riddles/depth/answers", Map.of("answer", "31"))
                        .expect(200)
                        .json()
                        .get("correct")
                        .asBoolean())
                .isTrue();

        Api.Reply changed = admin.with("If-Match", "W/" + first)
                .put(well, Map.of("prominence", "main"))
                .expect(200);
        assertThat(changed.json().at("/riddles/0/tolerance").asInt()).isEqualTo(2);
        assertThat(admin.with("If-Match", first)
                        .put(well, Map.of("prominence", "hidden"))
                        .expect(412)
                        .body())
                .contains("GET it again");
        admin.with("If-Match", first).delete(well).expect(412);
        assertThat(admin.put(places + "other", WELL)
                        .expect(400)
                        .json()
                        .get("field")
                        .asText())
                .isEqualTo("riddles");
        assertThat(admin.get(well).json()).isEqualTo(changed.json());

        admin.with("If-Match", changed.header("ETag")).delete(well).expect(204);
        admin.get(well).expect(404);
        admin.delete(well).expect(404);
        admin.put("/api/v1/admin/cities/place-nowhere/places/well", WELL).expect(404);
    }

    @Test
    void aPlaceSentBackLeavesNoTraceInTheHistory() {
        String well = newCity("place-echo") + "well";
        admin.put(well, WELL).expect(201);
        Api.Reply stored = admin.get(well);
        assertThat(admin.put(well, stored.body()).expect(200).header("ETag")).isEqualTo(stored.header("ETag"));

        Api console = ConsoleForm.logIn(server.anonymous(), "admin", Server.ADMIN_PASSWORD);
        String history = "/admin/history?city=place-echo";
        assertThat(console.get(history).body()).contains("added 1 place").doesNotContain("changed 1 place");
        admin.put(well, Map.of("published", false)).expect(200);
        assertThat(console.get(history).body()).contains("changed 1 place");
    }

    @Test
    void ofWritersWhoReadTheSameVersionOneWins() {
        String well = newCity("place-race") + "well";
        Api writer = admin.with("If-Match", admin.put(well, WELL).expect(201).header("ETag"));
        List<CompletableFuture<Api.Reply>> calls = IntStream.range(0, 4)
                .mapToObj(number -> Map.of("texts", Map.of("en", Map.of("name", "Well " + number))))
                .map(body ->
                        CompletableFuture.supplyAsync(() -> writer.put(well, body), task -> new Thread(task).start()))
                .toList();
        assertThat(calls).extracting(call -> call.join().status()).containsExactlyInAnyOrder(200, 412, 412, 412);
    }

    @Test
    void aLongPlaceFitsInABody() {
        Map<String, Object> texts = Stream.of("en", "de", "fr", "ja")
                .collect(Collectors.toMap(
                        language -> language, language -> Map.of("name", "井", "description", "井".repeat(10_000))));
        admin.put(newCity("place-long") + "well", Map.of("position", Map.of("lat", 0, "lon", 10), "texts", texts))
                .expect(201);
    }

    private String newCity(String id) {
        String city = "/api/v1/admin/cities/" + id;
        admin.put(city, Map.of("name", id, "timeZone", "UTC")).expect(201);
        return city + "/places/";
    }
}
