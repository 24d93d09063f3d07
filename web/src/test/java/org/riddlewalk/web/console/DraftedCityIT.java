package org.riddlewalk.web.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.Axe;
import org.riddlewalk.web.harness.Browser;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

/** From a streets file to a played tour with drafted questions. */
@ExtendWith(SharedServer.class)
class DraftedCityIT {
    private static final String CITY = "/api/v1/admin/cities/draftham";

    /** A made-up town on one street. */
    private static final String STREETS = """
            <osm version="0.6">
              <node id="1" lat="50" lon="10"><tag k="historic" v="castle"/><tag k="name" v="Keep"/><tag k="tourism" v="attraction"/>
                <tag k="heritage" v="2"/><tag k="material" v="brick"/></node>
              <node id="2" lat="50.002" lon="10"><tag k="historic" v="memorial"/><tag k="name" v="Ferry Stone"/>
                <tag k="inscription" v="In 1850 we met by this river"/></node>
              <node id="3" lat="50.004" lon="10"><tag k="amenity" v="fountain"/><tag k="name" v="&lt;b&gt;Well"/>
                <tag k="start_date" v="1900"/><tag k="height" v="5"/></node>
              <node id="4" lat="50.006" lon="10"><tag k="tourism" v="gallery"/><tag k="name" v="Print Shop"/></node>
              <node id="5" lat="50.07" lon="10"><tag k="tourism" v="viewpoint"/><tag k="name" v="Far Hill"/></node>
              <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="4"/><tag k="highway" v="footway"/></way>
            </osm>""";

    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void fromAStreetsFileToAPlayedTour(Server server) {
        Api admin = server.admin();
        admin.put(CITY, Map.of("name", "Draftham", "timeZone", "Europe/Berlin", "languages", List.of("en", "de")))
                .expect(201);
        admin.post(CITY + "/proposals", new byte[0]).expect(404);
        admin.put(CITY + "/streets", STREETS.getBytes(StandardCharsets.UTF_8)).expect(200);
        Assertions.assertThat(admin.post(CITY + "/proposals?dryRun=true", new byte[0])
                        .expect(200)
                        .json()
                        .get("created")
                        .asInt())
                .isEqualTo(4);
        Page page = browser.logIn(server);

        tickPlaces(page);
        review(page, admin);

        JsonNode again =
                admin.post(CITY + "/proposals", new byte[0]).expect(200).json();
        Assertions.assertThat(again.get("updated").asInt()).isEqualTo(1);
        Assertions.assertThat(admin.get(CITY + "/places/osm-node-3").json().findValuesAsText("id"))
                .contains("osm-node-3-map-year")
                .doesNotContain("osm-node-3-map-height");
        admin.post(CITY + "/pois/imports/" + again.get("importId") + "/undo", new byte[0])
                .expect(200);
    }

    private static void tickPlaces(Page page) {
        page.navigate("/admin/review?city=draftham");
        assertThat(page.getByText("No riddle is waiting")).isVisible();
        page.getByText("Draft from the map").click();
        assertThat(page.locator("#count")).hasText("4 of 5 ticked");
        page.getByLabel("Print Shop").uncheck();
        Assertions.assertThat(Axe.findings(page)).isEmpty();
        page.getByText("Add as drafts").click();
        assertThat(page.locator(".ending")).containsText("3 places and 3 questions");
        page.getByText("Review the questions").click();
    }

    private static void review(Page page, Api admin) {
        assertThat(page.locator("#shown h2")).hasText("Keep");
        assertThat(page.locator(".source")).containsText("material=brick");
        Browser.settle(page);
        Assertions.assertThat(Axe.findings(page)).isEmpty();
        press(page, "d", "2 to go");
        press(page, "u", "3 to go");

        page.keyboard().press("c");
        page.getByLabel("Right choice").first().fill("");
        press(page, "Control+Enter", "has no answer");
        page.getByLabel("Right choice").first().fill("Red brick");
        admin.put(CITY + "/places/osm-node-1", Map.of("radiusMeters", 60)).expect(200);
        press(page, "Control+Enter", "changed this place meanwhile");
        Assertions.assertThat(Axe.findings(page)).isEmpty();
        Browser.screenshot(page, "review-changing");
        press(page, "Control+Enter", "2 to go");
        JsonNode keep = admin.get(CITY + "/places/osm-node-1").json();
        Assertions.assertThat(keep.get("radiusMeters").asInt()).isEqualTo(60);
        Assertions.assertThat(keep.get("riddles")).hasSize(1);
        Assertions.assertThat(keep.at("/riddles/0/texts/en/answers/0").asText()).isEqualTo("Red brick");

        page.keyboard().press("l");
        assertThat(page.locator("#shown h2")).hasText("Ferry Stone");
        Browser.settle(page);
        press(page, "a", "1 to go");
        assertThat(page.locator("#shown h2")).hasText("<b>Well");
        press(page, "d", "0 to go");
    }

    private static void press(Page page, String key, String outcome) {
        page.keyboard().press(key);
        assertThat(page.locator(".progress")).containsText(outcome);
        Browser.settle(page);
    }
}
