package org.riddlewalk.web.api.distance;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.riddlewalk.web.harness.Browser;
import org.riddlewalk.web.harness.FileServer;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class DistancesPageIT {
    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void oneClickTakesACityOffEstimatesAndTheOperatorDecidesOnADoubtfulMatrix(Server server) {
        Town.create(server, "clicked");
        FileServer.INSTANCE.serve(FileServer.OVERPASS, Town.STREETS);
        Page page = browser.logIn(server);
        page.navigate("/admin/pois?city=clicked");
        assertThat(page.locator("#notice")).containsText("Distances are estimates");

        page.getByText("Fetch streets from 127.0.0.1").click();

        assertThat(page.locator("#in-use")).hasText("streets");
        assertThat(page.locator("#notice")).isHidden();
        assertThat(page.locator("#report tr")).containsText("Over 150 m from any path");
        assertThat(page.locator("#report a")).hasAttribute("href", "/admin/poi?city=clicked&id=hut");

        page.getByText("Step-free").click();
        page.click("[id='settings:save']");
        Browser.settle(page);
        page.click("[id='run:full']");
        assertThat(page.locator("#status .figures")).containsText("walk, step-free");

        page.setInputFiles(
                "[id='run:matrix_input']",
                new FilePayload(
                        "m.csv",
                        "text/csv",
                        "from,to,meters\ngate,hut,2\nhut,gate,2".getBytes(StandardCharsets.UTF_8)));
        assertThat(page.locator(".job.held")).containsText("far shorter than the straight line");
        Browser.screenshot(page, "distances");
        page.getByText("Use it anyway").click();
        assertThat(page.locator("#in-use")).hasText("file");

        Page places = page.context().newPage();
        places.navigate("/admin/pois?city=clicked");
        assertThat(places.locator("tr", new Page.LocatorOptions().setHasText("Well")))
                .containsText("Waiting");

        page.locator("#versions button").first().click();
        assertThat(page.locator("#question")).containsText("Unreachable in this version: Hut");
        page.click("[id='question:restore']");
        assertThat(page.locator("#in-use")).hasText("streets");
    }

    @Test
    void aRestoreAsksFirstOnlyIfToursWouldLoseSomething(Server server) {
        Town town = Town.create(server, "regretful");
        long file = server.admin()
                .put(town.path("distances"), String.join("\n", Town.MATRIX).getBytes(StandardCharsets.UTF_8))
                .expect(200)
                .json()
                .get("versionId")
                .asLong();
        server.admin()
                .post(
                        town.path("pois/import"),
                        "poi_id,name,lat,lon\ngate,<b>Gate</b>,0.0015,10\nwell,Well,0.003,10.002\n"
                                .getBytes(StandardCharsets.UTF_8))
                .expect(200);
        server.admin()
                .put(town.path("distance-settings"), Map.of("profiles", List.of("quiet")))
                .expect(200);
        town.upload(Town.STREETS).expect(200);
        long streets = town.await(town.startJob(), "succeeded").get("versionId").asLong();
        String losses = town.path("matrix-versions/%s/losses");

        Assertions.assertThat(
                        server.admin().get(losses.formatted(file)).expect(200).json())
                .hasToString("""
                {"poisInTours":2,"unmeasured":["gate","well"],"measuredAgain":false,"unreachable":[],"profiles":["quiet"]}""");
        server.admin().get(losses.formatted(0)).expect(404);

        Page page = browser.logIn(server);
        page.navigate("/admin/distances?city=regretful");
        page.click("#restore-" + file);
        assertThat(page.locator("#question")).isVisible();
        assertThat(page.locator("#question .alert")).containsText("Tours would stop");
        assertThat(page.locator("#question dt")).hasText(new String[] {
            "Not measured in this version: <b>Gate</b>, Well", "Profiles that would go: quiet"
        });
        page.locator("[id='question:keep']").hover();
        Browser.screenshot(page, "distances-restore");
        page.click("[id='question:keep']");
        assertThat(page.locator("#question")).isHidden();
        Assertions.assertThat(town.tour().get("distanceSource").asText()).isEqualTo("streets");

        page.setViewportSize(390, 800);
        page.click("#restore-" + file);
        page.locator("[id='question:restore']").hover();
        Browser.screenshot(page, "distances-restore-phone");
        page.click("[id='question:restore']");
        assertThat(page.locator("#in-use")).hasText("file");

        page.click("#restore-" + streets);
        assertThat(page.locator("#in-use")).hasText("streets");
        assertThat(page.locator("#question")).isHidden();
    }

    @Test
    void theHostedServicesCostShowsBeforeAJob(Server server) {
        Town town = Town.create(server, "costly");
        server.admin()
                .put(
                        town.path("distance-settings"),
                        Map.of("source", "remote", "hosted", true, "remoteUrl", FileServer.INSTANCE.url("/unasked")))
                .expect(200);
        Page page = browser.logIn(server);
        page.navigate("/admin/distances?city=costly");
        assertThat(page.locator(".cost")).containsText("A rebuild costs 5 credits.");

        page.fill("[id='settings:rate']", "2");
        page.click("[id='settings:save']");

        assertThat(page.locator(".cost")).containsText("A rebuild costs 5 credits, over about 2 min.");
        Browser.screenshot(page, "distances-cost");
    }
}
