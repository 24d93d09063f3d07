package org.riddlewalk.web.walker;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.riddlewalk.web.harness.Browser;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class ReportingPageIT {
    @RegisterExtension
    final Browser browser = new Browser();

    private final List<String> counted = new CopyOnWriteArrayList<>();

    @Test
    void reportsGoOnceAndOutcomesOnlyWhereTheCityCountsThem(Server server) {
        String city = Gridville.create(server, "walker-reports", Gridville.TEXT_RIDDLE);
        Page page = browser.openOnPhone(server);
        page.setExtraHTTPHeaders(Map.of("X-Forwarded-For", "198.51.100.77"));
        page.onResponse(response -> {
            if (response.url().matches(".*/(reports|outcomes)")) {
                counted.add(
                        response.status() + " " + response.request().postData().replaceAll(".*:|[\"}]", ""));
            }
        });
        Walker walker = Walker.in(city, page);
        assertThat(page.getByText("this city does not count")).isVisible();
        walker.press("Plan my walk");
        List<String> stops = walker.stops();
        walker.press("Start walking");
        walker.press("I am here");
        walker.press("Show the answer");
        for (int twice = 0; twice < 2; twice++) {
            walker.press("Something wrong here?");
            walker.press("answer is wrong");
            walker.press("Back to the walk");
        }
        walker.press("On to the next stop");
        walker.press("Something wrong here?");
        assertThat(walker.button("It is closed").boundingBox().y)
                .as("within a thumb's reach")
                .isGreaterThan(844 / 2.0);
        walker.inspect("report");
        walker.press("It is closed");
        assertThat(page.locator("#report")).containsText("Thank you");
        walker.inspect("report-thanks");
        page.locator("#report").getByText("Skip this stop").click();
        assertThat(page.locator("#play")).containsText("Left out: " + stops.get(1));
        assertThat(counted).containsExactly("204 wrong-answer", "204 closed");

        turnCountingOn(server, city);
        counted.clear();
        page.reload();
        assertThat(page.locator("#privacy")).containsText("This city also counts");
        walker.press("I am here");
        walker.answer("elm");
        walker.answer("oak");
        page.waitForCondition(() -> counted.equals(List.of("204 solved")));
        page.reload();
        walker.press("On to the next stop");

        browser.disconnect(page);
        walker.press("I am here");
        walker.press("Something wrong here?");
        walker.press("It feels unsafe");
        assertThat(page.locator("#report")).containsText("once there is one");
        walker.press("Keep this stop");
        walker.answer("a birch");
        walker.press("I missed it");
        page.waitForFunction("JSON.parse(localStorage['riddlewalk.outbox']).length === 2");
        page.context().setOffline(false);
        page.waitForCondition(() -> counted.size() >= 3);
        assertThat(counted).containsExactlyInAnyOrder("204 solved", "204 unsafe", "204 given-up");
    }

    private void turnCountingOn(Server server, String city) {
        Page console = browser.logIn(server);
        console.navigate("/admin/city?city=" + city);
        console.getByText("Count solved and given-up riddles").click();
        console.click("[id='settings:save']");
        assertThat(console.locator("#changes")).containsText("given-up riddles \"off\" → \"on\"");
        Browser.screenshot(console, "city-outcomes");
    }
}
