package org.riddlewalk.web.walker;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;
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

    static Walker in(String city, Page page) {
        page.navigate("/");
        page.selectOption("#city", city);
        return new Walker(page);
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

    void answer(String text) {
        page.getByLabel("Your answer").fill(text);
        press("Check");
    }
}
