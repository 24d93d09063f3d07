package org.riddlewalk.web.walker;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.time.Instant;
import java.util.List;
import org.riddlewalk.web.harness.Axe;
import org.riddlewalk.web.harness.Browser;
import org.riddlewalk.web.harness.Server;

/** Someone at the walker's page. */
record Walker(Page page) {
    enum Screen {
        PHONE,
        DESKTOP;

        Page open(Browser browser, Server server) {
            return this == PHONE ? browser.openOnPhone(server) : browser.open(server);
        }
    }

    /** A tour starts now unless told otherwise, so the page's clock is set to a Tuesday morning. */
    private static final long CLOCK_SHIFT_MILLIS =
            Instant.parse("2027-05-04T09:00:00Z").toEpochMilli() - System.currentTimeMillis();

    Walker {
        page.addInitScript("""
                if (location.protocol === 'http:') {
                  Date.now = () => new Date().getTime() + %s + 60000 * sessionStorage.getItem('minutesLost');
                }
                """.formatted(CLOCK_SHIFT_MILLIS));
    }

    static Walker in(String city, Page page) {
        Walker walker = new Walker(page);
        page.navigate("/");
        page.selectOption("#city", city);
        return walker;
    }

    Locator button(String name) {
        return page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name));
    }

    void press(String name) {
        button(name).click();
        settle();
    }

    void settle() {
        assertThat(page.locator("#panel")).hasAttribute("aria-busy", "false");
    }

    void unfold(String summary) {
        page.locator("summary").getByText(summary).click();
    }

    Locator heading() {
        return page.locator(".view:visible h1");
    }

    /** The names of the planned tour's stops. */
    List<String> stops() {
        assertThat(page.locator("#timeline")).isVisible();
        return page.locator("#timeline h2").allTextContents();
    }

    void dawdle(int minutes) {
        page.evaluate("minutes => sessionStorage.setItem('minutesLost', minutes)", minutes);
    }

    /** Has axe examine the screen, and leaves a picture of it in target/screenshots. */
    void inspect(String screen) {
        Browser.screenshot(page, "walker-" + screen);
        assertAccessible(page, screen);
        assertThat(page.evaluate("panel.scrollWidth <= panel.clientWidth")).isEqualTo(true);
    }

    static void assertAccessible(Page page, String screen) {
        assertThat(Axe.findings(page))
                .as("what axe finds on the screen " + screen)
                .isEmpty();
    }

    void answer(String text) {
        page.getByLabel("Your answer").fill(text);
        press("Check");
    }
}
