package org.riddlewalk.web.api.poi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.riddlewalk.admin.exchange.PoiFiles;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class PoiImportIT {
    private static final byte[] FILE = """
            name,name_de,lat,lon,category,question,choices,answers
            Tower,Turm,48.2,16.37,Art,Which?,a|b,a
            Tower,Turm,48.2,16.37,History,,,
            Gate,Tor,16.37,48.2,Art,,,
            Well,,48.201,16.37,,,,
            """.getBytes(StandardCharsets.UTF_8);

    private final Server server;

    PoiImportIT(Server server) {
        this.server = server;
    }

    @Test
    void previewsThenStoresThenFindsNothingToChange() {
        String route = newCity("import-cycle");
        assertThat(counts(route + "?dryRun=true")).containsExactly(2, 0, 0, 1);
        assertThat(counts(route + "?category=nature")).containsExactly(2, 0, 0, 1);
        assertThat(counts(route + "?publish=true")).containsExactly(0, 2, 0, 1);
        assertThat(counts(route)).containsExactly(0, 0, 2, 1);

        JsonNode city = server.anonymous()
                .get("/api/v1/cities/import-cycle")
                .expect(200)
                .json();
        assertThat(city.get("languages")).extracting(JsonNode::asText).containsExactly("en", "de");
        assertThat(city.get("categories").findValuesAsText("id")).containsExactly("art", "history", "nature");
        JsonNode problem = server.admin().post(route, FILE).json().at("/problems/0");
        assertThat(problem.get("row").asInt()).isEqualTo(4);
        assertThat(problem.get("severity").asText()).isEqualTo("error");
    }

    @Test
    void takesTheBodyThatCurlLabelsAsAForm() {
        Api curl = server.admin().with("Content-Type", "application/x-www-form-urlencoded");
        assertThat(curl.post(newCity("import-curl"), FILE)
                        .expect(200)
                        .json()
                        .get("created")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void aRefusedRequestStoresNothing() {
        String route = newCity("import-refusals");
        server.anonymous().post(route, FILE).expect(401);
        for (String query : List.of("dryrun=true", "dryRun=yes", "dryRun", "publish=true&publish=false", "category=")) {
            server.admin().post(route + "?" + query, FILE).expect(400);
        }
        server.admin().post(route, new byte[0]).expect(400);
        server.admin().post(route, new byte[PoiFiles.MAX_BYTES + 1]).expect(413);
        server.admin().post("/api/v1/admin/cities/nowhere/pois/import", FILE).expect(404);
        assertThat(counts(route)).containsExactly(2, 0, 0, 1);
    }

    @Test
    void exportsWhatAChosenColumnBroughtIn() {
        String route = newCity("import-export");
        server.admin().post(route + "?nameColumn=nothing", FILE).expect(400);
        server.admin().post(route + "?nameColumn=category", FILE).expect(200);
        String export = route.replace("pois/import", "pois/export?format=");
        assertThat(server.admin().get(export + "geojson").expect(200).json().findValuesAsText("name_en"))
                .containsExactly("Art");
        server.admin().get(export + "osm").expect(400);
        server.anonymous().get(export + "csv").expect(401);
    }

    @Test
    void editsOutliveTheSameListAndAnImportIsUndoneWhole() {
        String route = newCity("import-again");
        String export = route.replace("pois/import", "pois/export");
        String list = "name,lat,lon,category\nGate,48.2,16.37,gates\n";
        send(route, list);
        send(route, "poi_id,riddle_id,category,question,answers\ngate,gate-1,history,Which bird?,heron");
        String edited = server.admin().get(export).body();
        String city = server.anonymous().get("/api/v1/cities/import-again").body();
        assertThat(send(route, list).has("importId")).isFalse();

        String later = "name,name_fr,lat,lon,category\nGate,Porte,48.2,16.37,walls\nMill,,48.21,16.37,mills";
        JsonNode report = send(route, later);
        assertThat(report.toString()).contains("Clash in category");
        String undo = route + "s/" + report.get("importId") + "/undo";
        assertThat(server.admin().post(undo).expect(200).json().get("reverted").asInt())
                .isEqualTo(2);

        assertThat(server.admin().get(export).body()).isEqualTo(edited);
        assertThat(server.anonymous().get("/api/v1/cities/import-again").body()).isEqualTo(city);
        assertThat(send(route + "?dryRun=true", later).get("updated").asInt()).isOne();
        server.admin().post(route + "s/0/undo").expect(404);
    }

    @Test
    void aPlaceThatNoListIsKnownForIsComparedWithItsFirstVersion() {
        String route = newCity("import-first-version");
        send(route, "poi_id,name,lat,lon,category\ngate,Gate,48.2,16.37,gates");
        send(route, "poi_id,name,riddle_id,category\ngate,North Gate,gate-1,history");

        assertThat(send(route, "name,lat,lon,category\nGate,48.2,16.37,gates")
                        .get("unchanged")
                        .asInt())
                .isOne();
    }

    @Test
    void columnsCanBeIgnoredAndTheEncodingChosen() {
        String route = newCity("import-choices");
        byte[] file = "name,lat,lon,status,difficulty\nWieża,48.2,16.37,x,y".getBytes(Charset.forName("IBM852"));

        server.admin()
                .post(route + "?encoding=IBM852&ignoreColumn=status&ignoreColumn=difficulty", file)
                .expect(200);

        assertThat(server.admin()
                        .get(route.replace("pois/import", "pois/export"))
                        .body())
                .contains("Wieża");
    }

    private JsonNode send(String route, String csv) {
        return server.admin()
                .post(route, csv.getBytes(StandardCharsets.UTF_8))
                .expect(200)
                .json();
    }

    private String newCity(String id) {
        String city = "/api/v1/admin/cities/" + id;
        assertThat(server.admin()
                        .put(city, Map.of("name", id, "timeZone", "Europe/Vienna"))
                        .status())
                .isBetween(200, 201);
        return city + "/pois/import";
    }

    private List<Integer> counts(String route) {
        JsonNode report = server.admin().post(route, FILE).expect(200).json();
        return Stream.of("created", "updated", "unchanged", "rejected")
                .map(count -> report.get(count).asInt())
                .toList();
    }
}
