package org.riddlewalk.web.api.docs;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.riddlewalk.web.harness.Browser;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class SwaggerUiIT {
    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void aDeveloperPlansATourFromTheExample(Server server) {
        Page page = browser.open(server);
        page.navigate("/api-docs");
        assertThat(page.locator(".opblock"))
                .hasCount(Contract.served(server).operations.size());
        Browser.screenshot(page, "api-docs");

        Locator planning = page.locator("#operations-Tours-planTour");
        planning.getByText("Plan or replan a tour").click();
        planning.locator("button.execute").click();

        assertThat(planning.locator(".live-responses-table")).containsText("walkingMeters");
        assertThat(page.locator(".errors-wrapper")).hasCount(0);
        Browser.screenshot(page, "api-docs-tour");
    }
}
