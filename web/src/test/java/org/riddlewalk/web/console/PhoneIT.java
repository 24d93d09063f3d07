package org.riddlewalk.web.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.riddlewalk.admin.console.ConsolePage;
import org.riddlewalk.web.api.distance.Town;
import org.riddlewalk.web.harness.Axe;
import org.riddlewalk.web.harness.Browser;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class PhoneIT {
    /** Links and controls that are squeezed away or lie past the edge, but for those in a part that scrolls. */
    private static final String OUT_OF_REACH = """
        () => [...document.querySelectorAll('a, button, select, textarea, input:not([type=hidden], [type=file])')]
          .filter(each => each.checkVisibility() && !each.closest('nav, .scrolls, .map, .ui-helper-hidden-accessible'))
          .filter(each => each.getBoundingClientRect().right > 390 || each.getBoundingClientRect().width < 8)
          .map(each => each.outerHTML.slice(0, 120))
          .concat(document.documentElement.scrollWidth > 390 ? ['the page scrolls sideways'] : [])""";

    @RegisterExtension
    final Browser browser = new Browser();

    private final SoftAssertions softly = new SoftAssertions();

    /** FeaturedTourIT looks at the poster, which needs a tour. */
    @Test
    void everyPageFitsAPhoneAndAxeFindsNothingSerious(Server server) {
        Town town = Town.create(server, "pocket");
        town.upload(Town.STREETS).expect(200);
        town.await(town.startJob(), "succeeded");
        Page login = browser.open(server);
        login.navigate("/admin/login");
        assertThat(Axe.findings(login)).isEmpty();
        Page page = browser.logIn(server);
        page.setViewportSize(390, 844);

        for (ConsolePage each : ConsolePage.values()) {
            if (each != ConsolePage.PROBLEM && each != ConsolePage.POSTER) {
                page.navigate(each.getPath() + "?city=pocket" + (each == ConsolePage.FEATURED ? "" : "&id=gate"));
                assertFits(page, each.name());
            }
        }

        page.navigate("/admin/import");
        page.setInputFiles(
                "input[type=file]",
                new FilePayload("a.csv", "text/csv", "name,lat,lon\nMill,0,10\nOak,north,10\n".getBytes(UTF_8)));
        page.locator("#preview").waitFor();
        assertFits(page, "PREVIEW");
        page.locator("button:has-text('Fix')").last().click();
        page.locator("[id='fix:apply']").waitFor();
        assertFits(page, "FIX");
        softly.assertAll();
    }

    private void assertFits(Page page, String name) {
        Browser.settle(page);
        Browser.screenshot(page, "phone-" + name);
        softly.assertThat((List<?>) page.evaluate(OUT_OF_REACH)).as(name).isEmpty();
        softly.assertThat(Axe.findings(page)).as("what axe finds on " + name).isEmpty();
    }
}
