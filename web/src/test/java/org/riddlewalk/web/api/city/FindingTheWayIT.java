package org.riddlewalk.web.api.city;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class FindingTheWayIT {
    private static final String CITY = "/api/v1/cities/vienna";

    @Test
    void placesComeInTheLanguageAskedForAndWithoutRiddles(Server server) {
        Api.Reply english = server.anonymous().get(CITY + "/places?language=en").expect(200);
        Api again = server.anonymous().with("If-None-Match", english.header("ETag"));

        assertThat(english.json().findValuesAsText("name")).contains("St Stephen's Cathedral");
        assertThat(english.json().findValues("question")).isEmpty();
        again.get(CITY + "/places?language=en").expect(304);
        assertThat(again.get(CITY + "/places?language=de").expect(200).json().findValuesAsText("name"))
                .contains("Stephansdom");
    }

    @Test
    void aPlaceIsFoundByItsNameInAnyLanguage(Server server) {
        JsonNode found = server.anonymous()
                .post(CITY + "/search", Map.of("text", "stefansdom", "language", "en"))
                .expect(200)
                .json()
                .at("/results/0");

        assertThat(found.path("kind").asText()).isEqualTo("place");
        assertThat(found.path("id").asText()).isEqualTo("stephansdom");
        assertThat(found.path("name").asText()).isEqualTo("St Stephen's Cathedral");
        server.anonymous().post(CITY + "/search", Map.of()).expect(400);
    }

    @Test
    void everyLegHasStepsIfAskedFor(Server server) {
        assertThat(legs(server, true)).isNotEmpty().allSatisfy(leg -> {
            assertThat(leg.at("/steps/0/turn").asText()).isEqualTo("depart");
            assertThat(leg.at("/steps/0/meters")).isEqualTo(leg.get("meters"));
            assertThat(leg.at("/steps/0/text").asText()).endsWith("(Luftlinie)");
        });
        assertThat(legs(server, false)).noneMatch(leg -> leg.has("steps"));
    }

    private static JsonNode legs(Server server, boolean directions) {
        Map<String, Object> request = Map.of(
                "start",
                Map.of("lat", 48.2085, "lon", 16.3721),
                "durationMinutes",
                40,
                "seed",
                7,
                "language",
                "de",
                "directions",
                directions);
        return server.anonymous()
                .post(CITY + "/tours", request)
                .expect(200)
                .json()
                .get("legs");
    }
}
