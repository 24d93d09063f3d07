package org.riddlewalk.web.walker;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.riddlewalk.web.api.distance.Town;
import org.riddlewalk.web.api.picture.internal.Drawn;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.Axe;
import org.riddlewalk.web.harness.Browser;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

/** From a streets file to a played tour with drafted questions and an uploaded picture. */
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
        uploadPicture(page);
        play(browser.openOnPhone(server), server);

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
        page.navigate("/admin/import?city=draftham");
        page.getByText("Propose places").click();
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

    private static void uploadPicture(Page page) {
        page.navigate("/admin/poi?city=draftham&id=osm-node-1");
        assertThat(page.locator(".distance-notice")).containsText("This city has streets");
        Locator picture = page.locator(".picture-field").first();
        page.waitForFileChooser(() -> picture.getByText("Upload a picture").click())
                .setFiles(new FilePayload("keep.png", "image/png", Drawn.picture("png", 640, 400)));
        assertThat(picture.locator("img")).hasJSProperty("naturalWidth", 640);
        picture.getByLabel("What it shows, in English").fill("A red tower");
        page.click("[id='editor:save']");
        assertThat(page.locator(".outcome.done")).containsText("Saved and published");
    }

    private static void play(Page page, Server server) {
        Town town = new Town(server, "draftham");
        town.await(town.startJob(), "succeeded");
        Walker walker = Walker.in("draftham", page);
        walker.press("Plan my walk");
        List<String> stops = walker.stops();
        Assertions.assertThat(stops).containsExactlyInAnyOrder("Keep", "Ferry Stone");
        walker.press("Start walking");
        for (String stop : stops) {
            if (stop.equals("Keep")) {
                assertThat(page.getByAltText("A red tower")).hasJSProperty("naturalWidth", 640);
                walker.press("I am here");
                walker.press("Red brick");
            } else {
                walker.press("I am here");
                assertThat(page.locator(".riddle")).containsText("by this ____");
                walker.answer("River");
            }
            assertThat(page.locator("#play"))
                    .containsText(stop.equals("Keep") ? "is made of brick" : "The missing word is");
            if (stop.equals(stops.get(0))) {
                walker.press("On to the next stop");
            }
        }
    }

    private static void press(Page page, String key, String outcome) {
        page.keyboard().press(key);
        assertThat(page.locator(".progress")).containsText(outcome);
        Browser.settle(page);
    }
}
