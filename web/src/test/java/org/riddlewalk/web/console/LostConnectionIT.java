package org.riddlewalk.web.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.riddlewalk.web.api.distance.Town;
import org.riddlewalk.web.harness.Browser;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class LostConnectionIT {
    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void theMessageLeavesTheButtonFreeOnAPhone(Server server) {
        Town.create(server, "cut-off");
        Page page = browser.logIn(server);
        page.setViewportSize(390, 600);

        page.navigate("/admin/poi?city=cut-off&id=gate");
        page.locator("[id='editor:add-riddle']").scrollIntoViewIfNeeded();
        assertLeftFree(page.locator("[id='editor:save']"), "pinned-at-the-top");

        page.navigate("/admin/city?city=cut-off");
        page.locator("[id='settings:save']").evaluate("button => button.scrollIntoView(false)");
        assertLeftFree(page.locator("[id='settings:save']"), "under-its-form");

        page.navigate("/admin/pois?city=cut-off");
        page.locator("td.tick input").first().check();
        assertLeftFree(page.locator(".bulk button").first(), "pinned-at-the-bottom");
    }

    private void assertLeftFree(Locator button, String where) {
        Page page = button.page();
        Browser.settle(page);
        browser.disconnect(page);
        button.click();
        assertThat(page.locator("#failure")).isInViewport();
        Browser.screenshot(page, "lost-connection-" + where);

        assertThat(button).isInViewport();
        BoundingBox message = page.locator("#failure").boundingBox();
        BoundingBox box = button.boundingBox();
        assertThat(box.y + box.height <= message.y || box.y >= message.y + message.height)
                .as(where)
                .isTrue();
        page.context().setOffline(false);
    }
}
