package org.riddlewalk.web.api.tour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class TourIT {
    private static final String TOURS = "/api/v1/cities/vienna/tours";
    private static final String START = "\"start\": {\"lat\": 48.208087, \"lon\": 16.358464}";
    private static final String SAMPLE = START + """
            , "end": {"lat": 48.211359, "lon": 16.379153}, "durationMinutes": 90, "categories": ["art", "culture", "history"],
            "difficulties": ["easy", "medium"], "prominences": ["standard", "hidden"]""";

    private final Api app;

    TourIT(Server server) {
        app = server.anonymous();
    }

    private JsonNode tour(String fields) {
        return app.post(TOURS, "{" + fields + "}").expect(200).json();
    }

    @Test
    void thePublishedSampleGetsATourOfTheDemoCity() {
        JsonNode tour = tour(SAMPLE);

        assertThat(tour.get("stops").size()).isGreaterThanOrEqualTo(5);
        assertThat(tour.get("legs")).hasSize(tour.get("stops").size() + 1);
        assertThat(tour.at("/summary/totalMinutes").asDouble()).isBetween(80.0, 90.0);
        assertThat(tour.findValuesAsText("category")).containsOnly("art", "culture", "history");
        assertThat(tour.get("distanceSource").asText()).isEqualTo("estimate");
        assertThat(tour.get("warnings").findValuesAsText("code")).contains("estimated-distances");
        assertThat(tour.toString()).doesNotContain("\"answers\"", "\"explanation\"", "\"hints\"");
    }

    @Test
    void theSeedThatComesBackGivesTheSameTour() {
        JsonNode first = tour(SAMPLE);

        assertThat(tour(SAMPLE + ", \"seed\": " + first.get("seed"))).isEqualTo(first);
    }

    @Test
    void theRequestOverridesTheCitysPace() {
        JsonNode tour = tour(SAMPLE
                + ", \"walkingSpeedMps\": 1, \"visitMinutes\": {\"easy\": 3, \"medium\": 3}, \"geometry\": false");

        assertThat(tour.get("stops").findValues("visitMinutes")).allMatch(minutes -> minutes.asDouble() == 3);
        assertThat(tour.at("/summary/walkingMinutes").asDouble())
                .isCloseTo(tour.at("/summary/walkingMeters").asDouble() / 60, within(0.01));
        assertThat(tour.findValues("polyline")).isEmpty();
    }

    @Test
    void theOptionsReachThePlanner() {
        JsonNode tour = tour(SAMPLE + """
   , "startTime": "2027-05-03T10:00", "include": ["ankeruhr"], "prefer": ["outdoor"], "alternatives": 1""");

        assertThat(tour.get("strategy").asText()).isEqualTo("balanced");
        assertThat(tour.get("startTime").asText()).isEqualTo("2027-05-03T10:00:00+02:00");
        assertThat(tour.get("stops").findValuesAsText("poiId")).contains("ankeruhr");
        assertThat(tour.get("stops").findValuesAsText("hours")).contains("open").doesNotContain("unchecked");
        assertThat(tour.at("/alternatives/0/stops").findValuesAsText("poiId")).contains("ankeruhr");
    }

    @Test
    void theFiguresInATourKeepAWalkerOnSchedule() {
        JsonNode stops = tour(SAMPLE).get("stops");
        JsonNode here = stops.get(1);
        List<JsonNode> riddles = stops.findValues("id");
        double left = 90
                - here.get("arrivalMinutes").asDouble()
                - here.get("visitMinutes").asDouble();
        String onTheWay = SAMPLE.replace(
                        START, "\"start\": {\"lat\": %s, \"lon\": %s}".formatted(here.get("lat"), here.get("lon")))
                .replace(": 90", ": " + left);

        JsonNode rest = tour(onTheWay
                + ", \"visited\": %s, \"remaining\": %s"
                        .formatted(riddles.subList(0, 2), riddles.subList(2, riddles.size())));

        assertThat(rest.get("stops").findValues("id")).isEqualTo(riddles.subList(2, riddles.size()));
        assertThat(rest.get("changes")).hasToString("{\"dropped\":[],\"added\":[]}");
    }

    @Test
    void aReplanSaysWhichStopWent() {
        JsonNode plan = tour(SAMPLE + ", \"prefer\": [\"famous\"], \"variety\": 1");
        JsonNode skipped = plan.at("/stops/1");

        JsonNode rest = tour(SAMPLE
                + ", \"remaining\": %s, \"exclude\": [%s]"
                        .formatted(plan.get("stops").findValues("id"), skipped.get("poiId")));

        assertThat(plan.has("changes")).isFalse();
        assertThat(plan.get("legs").findValues("name")).as("passed sights").isNotEmpty();
        assertThat(rest.at("/changes/dropped")).containsExactly(skipped.at("/riddle/id"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "duration": 90                                       | 400 | duration        | durationMinutes
            "seed": 1                                            | 400 | durationMinutes | missing
            "durationMinutes": "90"                              | 400 | durationMinutes | without quotes
            "durationMinutes": 481                               | 400 | durationMinutes | 1 to 480
            "durationMinutes": 1e999                             | 400 | durationMinutes | 1 to 480
            "durationMinutes": 90, "categories": ["arts"]        | 400 | categories      | architecture
            "durationMinutes": 90, "difficulties": "easy"        | 400 | difficulties    | a list
            "durationMinutes": 90, "prominences": ["top"]        | 400 | prominences     | main, standard, hidden
            "durationMinutes": 90, "nodeLimit": 5000001          | 400 | nodeLimit       | 1 to 5000000
            "durationMinutes": 90, "alternatives": 4             | 400 | alternatives    | 0 to 3
            "durationMinutes": 90, "startTime": "10:00"          | 400 | startTime       | 2027-05-01T10:00
            "durationMinutes": 9, "startTime": "2027-03-28T02:30"| 400 | startTime       | clocks skip
            "durationMinutes": 9, "startTime": "2027-10-31T02:30"| 400 | startTime       | +02:00 or +01:00
            "durationMinutes": 90, "beamWidth": 51               | 400 | beamWidth       | 1 to 50
            "durationMinutes": 90, "end": {"lat": 48, "lng": 16} | 400 | end.lng         | lat, lon
            "durationMinutes": 90, "durationMinutes": 60         | 400 | body            | each field once
            "durationMinutes": 90,                               | 400 | body            | not valid JSON
            "durationMinutes": 2                                 | 422 | durationMinutes | allow at least
            """)
    void aBadRequestNamesTheFieldAndTheCure(String fields, int status, String field, String cure) {
        Api.Reply reply = app.post(TOURS, "{" + START + ", " + fields + "}").expect(status);

        assertThat(reply.header("Content-Type")).startsWith("application/problem+json");
        assertThat(reply.json().get("field").asText()).isEqualTo(field);
        assertThat(reply.json().get("detail").asText()).contains(cure);
    }

    @Test
    void otherFailuresAreProblemDocumentsToo() {
        assertThat(app.post("/api/v1/cities/atlantis/tours", "{}")
                        .expect(404)
                        .json()
                        .get("detail")
                        .asText())
                .contains("vienna");
        assertThat(app.post(TOURS, " ".repeat(70_000))
                        .expect(413)
                        .json()
                        .get("detail")
                        .asText())
                .contains("64 KiB");
        assertThat(app.post(TOURS, "").expect(400).json().get("field").asText()).isEqualTo("body");
        assertThat(app.get(TOURS).expect(405).header("Allow")).contains("POST");
        assertThat(app.get("/api/v1/nothing").expect(404).json().get("status").asInt())
                .isEqualTo(404);
    }
}
