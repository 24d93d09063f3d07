package org.riddlewalk.web.api.city;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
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
}
