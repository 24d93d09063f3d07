package org.riddlewalk.web.api.riddle;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class RiddleIT {
    private static final String CITY = "/api/v1/cities/playing";
    private static final String ANSWERS = CITY + "/riddles/node%2F1-1/answers";
    private static Api app;

    @BeforeAll
    static void load(Server server) {
        app = server.anonymous();
        server.admin().put("/api/v1/admin/cities/playing", Map.of("name", "Playing", "timeZone", "UTC"));
        server.admin()
                .post("/api/v1/admin/cities/playing/pois/import", """
                radius_meters,poi_id,name,lat,lon,status,riddle_id,riddle_status,question,answers,hints,explanation,question_de,answers_de,hints_de,explanation_de
                25,node/1,Gate,48.2,16.37,published,node/1-1,published,Which street?,Carinthian Street,South|A province,It leads there.,Welche?,Kärntner Straße,Süden,Sie führt dorthin.
                ,node/1,Gate,48.2,16.37,published,unready,draft,Secret?,yes,Secret,,,,,
                ,hidden,Secret,48.201,16.37,draft,hidden-1,published,Secret?,yes,Secret,,,,,
                """.getBytes(StandardCharsets.UTF_8))
                .expect(200);
    }

    @Test
    void theExplanationComesOnlyWithARightAnswerOrAfterGivingUp() {
        assertThat(app.post(ANSWERS, Map.of("answer", "Ring")).expect(200).body())
                .isEqualTo("{\"correct\":false}");
        assertThat(app.post(ANSWERS, Map.of("answer", "Carintian Street")).body())
                .isEqualTo("{\"correct\":false,\"close\":true}");
        assertThat(app.post(ANSWERS, Map.of("answer", " kaerntner STRASSE", "language", "de"))
                        .body())
                .isEqualTo("{\"correct\":true,\"explanation\":\"Sie führt dorthin.\"}");
        assertThat(app.post(ANSWERS, Map.of("giveUp", true)).body())
                .isEqualTo("{\"correct\":false,\"answer\":\"Carinthian Street\",\"explanation\":\"It leads there.\"}");
        assertThat(app.post(ANSWERS, "{}").expect(400).body()).contains("answer is missing");
        assertThat(app.post(ANSWERS, Map.of("answer", "x".repeat(501)))
                        .expect(400)
                        .body())
                .contains("500");
    }

    @Test
    void hintsComeOneAtATimeInTheLanguageAskedFor() {
        String hints = CITY + "/riddles/node%2F1-1/hints/";

        assertThat(app.get(hints + 1).body()).isEqualTo("{\"number\":1,\"hintCount\":2,\"hint\":\"South\"}");
        assertThat(app.with("Accept-Language", "fr, de-AT;q=0.8").get(hints + 1).body())
                .contains("Süden");
        assertThat(app.with("Accept-Language", "de")
                        .get(hints + "2?language=fi")
                        .expect(404)
                        .body())
                .contains("has 1");
        app.get(hints + 0).expect(404);
    }

    @Test
    void aTourForPlayingOfflineBringsHintsAnswersAndExplanation() {
        ObjectNode request = (ObjectNode) app.get(CITY).json().get("example");
        JsonNode stop = app.post(CITY + "/tours", request.put("offline", true).put("language", "de"))
                .expect(200)
                .json()
                .at("/stops/0");

        assertThat(stop.get("radiusMeters").asInt()).isEqualTo(25);
        assertThat(stop.at("/riddle/hints")).map(JsonNode::asText).containsExactly("Süden");
        assertThat(stop.at("/riddle/answers"))
                .map(JsonNode::asText)
                .containsExactly("Kärntner Straße", "Carinthian Street");
        assertThat(stop.at("/riddle/explanation").asText()).isEqualTo("Sie führt dorthin.");
    }

    @Test
    void noPublicRouteShowsADraftOrAnAnswer() {
        for (String draft : List.of("unready", "hidden-1")) {
            app.get(CITY + "/riddles/" + draft + "/hints/1").expect(404);
            app.post(CITY + "/riddles/" + draft + "/answers", Map.of("giveUp", true))
                    .expect(404);
        }
        Api.Reply city = app.get(CITY).expect(200);
        String shown = city.body()
                + app.get(CITY + "/streets").expect(200).body()
                + app.post(CITY + "/tours", city.json().get("example"))
                        .expect(200)
                        .body();

        assertThat(shown)
                .contains("Which street?")
                .doesNotContain("Secret", "48.201", "Carinthian", "South", "It leads there");
    }
}
