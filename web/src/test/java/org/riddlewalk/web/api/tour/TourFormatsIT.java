package org.riddlewalk.web.api.tour;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jenetics.jpx.GPX;
import io.jenetics.jpx.WayPoint;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class TourFormatsIT {
    private static final String VIENNA = "/api/v1/cities/vienna/tours";
    private static final String TOWN = "/api/v1/cities/formats/tours";
    private static final Map<String, Object> REQUEST = Map.of(
            "start",
            Map.of("lat", 48.2085, "lon", 16.3721),
            "durationMinutes",
            60,
            "seed",
            3,
            "geometry",
            false,
            "alternatives",
            1);
    private static final String POIS = """
            poi_id,name,name_de,lat,lon,kind,question,question_de,answers,answers_de,hints,explanation
            inn,"Fish & ""Chips"" <Inn> 🐟",,0.0001,0.0002,text,Is <b> & ]]> here?,Was steht da?,secret-word,secret-wort,secret-hint,secret-why
            gate,Gate,Tor,0.001,0.001,check-in,,,,,,
            """;

    private final Api app;

    TourFormatsIT(Server server) {
        app = server.anonymous();
    }

    @BeforeAll
    static void createTown(Server server) {
        String city = "/api/v1/admin/cities/formats";
        server.admin()
                .put(city, Map.of("name", "A & B", "timeZone", "UTC", "languages", List.of("en", "de")))
                .expect(201);
        server.admin()
                .post(city + "/pois/import?publish=true", POIS.getBytes(UTF_8))
                .expect(200);
    }

    private static Map<String, Object> visiting(String poi) {
        return new HashMap<>(
                Map.of("start", Map.of("lat", 0.0005, "lon", 0.0005), "durationMinutes", 11, "include", List.of(poi)));
    }

    private GPX gpx(String path, Object request) {
        Api.Reply reply =
                app.with("Accept", "application/gpx+xml").post(path, request).expect(200);
        // GPX has plain decimals only, even next to the equator.
        assertThat(reply.body()).doesNotContain("secret").doesNotContainPattern("\\dE-\\d");
        return GPX.Reader.of(GPX.Version.V11, GPX.Reader.Mode.STRICT).fromString(reply.body());
    }

    @Test
    void gpxIsTheSameTourWithATrackFromStartToEnd() {
        JsonNode stops = app.post(VIENNA, REQUEST).expect(200).json().get("stops");

        GPX gpx = gpx(VIENNA, REQUEST);

        assertThat(gpx.getWayPoints())
                .extracting(point -> point.getName().orElseThrow())
                .containsExactlyElementsOf(IntStream.range(0, stops.size())
                        .mapToObj(i -> (i + 1) + ". " + stops.get(i).get("name").asText())
                        .toList());
        WayPoint start = WayPoint.of(48.2085, 16.3721);
        assertThat(gpx.getTracks().get(0).getSegments().get(0).getPoints())
                .hasSize(stops.size() + 2)
                .startsWith(start)
                .endsWith(start);
        assertThat(gpx.getMetadata().orElseThrow().getCopyright().orElseThrow().getAuthor())
                .contains("OpenStreetMap");
    }

    @Test
    void editorsTextStaysTextInGpx() {
        WayPoint inn = gpx(TOWN, visiting("inn")).getWayPoints().get(0);

        assertThat(inn.getName()).contains("1. Fish & \"Chips\" <Inn> 🐟");
        assertThat(inn.getDescription()).contains("Is < b> & ]]> here?");
    }

    @Test
    void geoJsonIsTheSameTourInWalkingOrder() {
        JsonNode tour = app.post(VIENNA, REQUEST).expect(200).json();

        JsonNode map = app.with("Accept", "application/geo+json")
                .post(VIENNA, REQUEST)
                .expect(200)
                .json();

        assertThat(map.get("summary")).isEqualTo(tour.get("summary"));
        assertThat(map.get("attribution").asText()).contains("OpenStreetMap");
        assertThat(String.join(" ", map.findValuesAsText("role")))
                .isEqualTo("start " + "leg stop ".repeat(tour.get("stops").size()) + "leg end");
        for (int i = 0; i < tour.get("stops").size(); i++) {
            JsonNode stop = tour.get("stops").get(i);
            JsonNode feature = map.get("features").get(2 * i + 2);
            assertThat(feature.get("properties"))
                    .isEqualTo(stop.<ObjectNode>deepCopy().put("role", "stop").put("number", i + 1));
            assertThat(feature.at("/geometry/coordinates")).containsExactly(stop.get("lon"), stop.get("lat"));
        }
        assertThat(map.at("/features/1/geometry/coordinates/0").toString()).isEqualTo("[16.3721,48.2085]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            */*                                                             | application/json
            application/*                                                   | application/json
            text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8 | application/json
            application/json, text/plain, */*                               | application/json
            */*, application/gpx+xml                                        | application/gpx+xml
            application/json;q=0.5, application/geo+json                    | application/geo+json
            """)
    void theAcceptHeaderPicksTheFormatButNotThatOfErrors(String accept, String type) {
        Api client = app.with("Accept", accept);

        assertThat(client.post(VIENNA, REQUEST).expect(200).header("Content-Type"))
                .startsWith(type);
        assertThat(client.post(VIENNA, "{}").expect(400).header("Content-Type")).startsWith("application/problem+json");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inn  |    | de-AT              | de | Was steht da?
            inn  | en | de                 | en | Is <b> & ]]> here?
            inn  | fr | en;q=0.2, DE;q=0.8 | de | Was steht da?
            inn  |    | fr, de;q=0         | en | Is <b> & ]]> here?
            inn  |    | de_AT;;q=x,        | en | Is <b> & ]]> here?
            inn  |    | -                  | en | Is <b> & ]]> here?
            gate |    | *                  | en | Find this place: Gate
            gate | de | en                 | de | Finde diesen Ort: Tor
            """)
    void aRiddleComesInTheBestLanguageThatItHas(
            String poi, String asked, String header, String language, String question) {
        Map<String, Object> request = visiting(poi);
        request.put("language", asked);

        JsonNode riddle = app.with("Accept-Language", header)
                .post(TOWN, request)
                .expect(200)
                .json()
                .at("/stops/0/riddle");

        assertThat(riddle.get("language").asText()).isEqualTo(language);
        assertThat(riddle.get("question").asText()).isEqualTo(question);
    }
}
