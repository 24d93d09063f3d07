package org.riddlewalk.web.api.distance;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.nio.charset.StandardCharsets;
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
        assertThat(page.locator("#in-use")).hasText("streets");
    }
}
