package org.riddlewalk.web.api.distance;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.riddlewalk.web.harness.Browser;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class ClosuresIT {
    @RegisterExtension
    final Browser browser = new Browser();

    /** The street's two ends are also joined by a short cut. */
    private static Town withShortCut(Town town) {
        town.upload("""
                <osm><node id="1" lat="0" lon="10"/><node id="2" lat="0.003" lon="10"/>
                <node id="3" lat="0.003" lon="10.002"/><node id="4" lat="0.003" lon="10.004"/>
                <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/><tag k="highway" v="footway"/></way>
                <way id="2"><nd ref="3"/><nd ref="4"/><tag k="highway" v="residential"/></way>
                <way id="3"><nd ref="1"/><nd ref="4"/><tag k="highway" v="path"/></way></osm>
                """).expect(200);
        town.await(town.startJob(), "succeeded");
        return town;
    }

    private static JsonNode walk(Town town, String startTime) {
        Map<String, Object> request = Map.of(
                "start", Map.of("lat", 0, "lon", 10),
                "end", Map.of("lat", 0.003, "lon", 10.004),
                "durationMinutes", 60,
                "visited", List.of("gate-1", "well-1", "hut-1"),
                "startTime", startTime);
        return town.server()
                .anonymous()
                .post("/api/v1/cities/" + town.id() + "/tours", request)
                .expect(200)
                .json();
    }

    private static int meters(Town town, String startTime) {
        return walk(town, startTime).at("/summary/walkingMeters").asInt();
    }

    @Test
    void toursGoRoundAClosureWhileItLasts(Server server) {
        Town town = withShortCut(Town.create(server, "fenced"));
        Map<String, Object> market = Map.of(
                "reason", "Market",
                "shape", "way",
                "points", List.of(Map.of("lat", 0.0012, "lon", 10.0016), Map.of("lat", 0.0018, "lon", 10.0024)),
                "from", "2040-05-01T06:00",
                "until", "2040-05-01T14:00");

        JsonNode closure =
                server.admin().post(town.path("closures"), market).expect(201).json();

        assertThat(closure.get("heeded").asBoolean()).isTrue();
        assertThat(closure.get("cutOff")).isEmpty();
        assertThat(meters(town, "2040-05-01T10:00")).isBetween(777, 779);
        assertThat(meters(town, "2040-05-01T15:00")).isEqualTo(556);
        town.await(town.startJob(), "succeeded");
        assertThat(meters(town, "2040-05-01T10:00")).isBetween(777, 779);

        String own = town.path("closures/" + closure.get("id"));
        server.admin().delete(own.replace("fenced", "vienna")).expect(404);
        server.admin().delete(own).expect(204);
        assertThat(meters(town, "2040-05-01T10:00")).isEqualTo(556);
    }

    @Test
    void anOperatorDrawsAnAreaAndLearnsWhatItCutsOff(Server server) {
        Town.create(server, "streetless");
        Town town = Town.create(server, "drawn");
        server.admin().delete(town.path("places/hut"));
        String ends = "poi_id,name,lat,lon,category\nfoot,Foot,0,10,history\ntop,Top,0.003,10.004,history";
        server.admin()
                .post(town.path("pois/import?publish=true"), ends.getBytes(UTF_8))
                .expect(200);
        withShortCut(town);
        Page page = browser.logIn(server);
        page.navigate("/admin/closures?city=streetless");
        assertThat(page.locator("#unheeded")).containsText("no effect");
        page.navigate("/admin/closures?city=drawn");
        assertThat(page.locator(".own-streets canvas").first()).isVisible();
        page.selectOption("[id='new:shape']", "area");
        page.fill("[id='new:reason']", "<b>Building</b> work");
        page.fill("[id='new:until']", "2040-05-01T14:00");
        page.click("[id='new:add']");
        assertThat(page.locator(".ui-growl")).containsText("three corners");

        // The north-east of the map, where one place stands.
        Locator map = page.locator("#closure-map");
        BoundingBox box = map.boundingBox();
        for (double[] corner : new double[][] {{0.6, 0.05}, {0.97, 0.05}, {0.97, 0.45}, {0.6, 0.45}, {0.1, 0.9}}) {
            map.click(new Locator.ClickOptions().setPosition(corner[0] * box.width, corner[1] * box.height));
        }
        page.click("#undo-point");
        assertThat(page.locator(".corner")).hasCount(4);
        Browser.screenshot(page, "closures-drawing");
        page.click("[id='new:add']");

        assertThat(page.locator("#list .show")).hasText("<b>Building</b> work");
        assertThat(page.locator("#list .cut-off")).hasText("Cuts off: Top");
        assertThat(page.locator(".corner")).hasCount(0);
        Browser.screenshot(page, "closures");
        page.setViewportSize(390, 1500);
        page.reload();
        assertThat(page.locator(".own-streets canvas").first()).isVisible();
        Browser.screenshot(page, "closures-phone");

        page.locator("#list").getByText("Delete").click();
        page.click("[id='confirm:yes']");
        assertThat(page.locator("#list")).containsText("Nothing is closed");
    }
}
