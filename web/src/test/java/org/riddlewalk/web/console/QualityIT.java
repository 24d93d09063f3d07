package org.riddlewalk.web.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.Browser;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class QualityIT {
    private static final String CITY = "/api/v1/admin/cities/fixing";
    private static final String PLACES = """
            poi_id,riddle_id,name_en,lat,lon,category,prominence,kind,question_en,answers_en,picture_url
            gate,gate-1,Gate,48.2,16.3,art,standard,text,Who built it?,Ada,
            mill,mill-1,<b>Mill,48.2018,16.3,art,standard,,,,
            well,well-1,Well,48.2,16.3108,art,main,,,,
            hut,hut-1,Hut,48.2018,16.3108,art,hidden,,,,http://127.0.0.1:1/hut.jpg
            """;

    @RegisterExtension
    final Browser browser = new Browser();

    private final Server server;

    QualityIT(Server server) {
        this.server = server;
    }

    @Test
    void whatWalkersTellLeadsCanBeDismissedAndReturns() {
        server.admin()
                .put(
                        CITY,
                        Map.of(
                                "name",
                                "Fixing",
                                "timeZone",
                                "UTC",
                                "languages",
                                List.of("en", "de"),
                                "countOutcomes",
                                true))
                .expect(201);
        server.admin()
                .post(CITY + "/pois/import?publish=true", PLACES.getBytes(UTF_8))
                .expect(200);
        tell("gate-1/reports", "reason", "wrong-answer", 2);
        tell("mill-1/reports", "reason", "unsafe", 1);
        tell("gate-1/outcomes", "outcome", "given-up", 3);
        Page page = browser.logIn(server);
        page.navigate("/admin/quality?city=fixing");

        Locator reports = page.locator("[data-topic='reports'] > ul > li");
        assertThat(reports).containsText(new String[] {"<b>Mill Unsafe: 1 report", "Gate Wrong answer"});
        assertThat(page.locator("[data-topic='given-up'] li")).containsText("3 of 3 gave up on “Who built it?”");
        assertThat(page.locator("[data-topic='questions'] li a")).hasText(new String[] {"Well", "<b>Mill", "Hut"});
        assertThat(page.locator("#with-question")).hasText("1");
        assertThat(page.locator("[data-topic='translations'] .go"))
                .hasAttribute("href", "/admin/translate?city=fixing&from=en&to=de&id=gate");
        assertThat(page.locator("[data-topic='pictures'] li")).containsText("no credit and no text alternative");
        assertThat(page.locator("#sample-map .opening")).hasText("1");

        page.click("[data-topic='questions'] > summary");
        reports.first().getByText("Dismiss").click();
        assertThat(reports).hasCount(1);
        assertThat(reports.getByText("Dismiss")).isFocused();
        assertThat(page.locator("[data-topic='questions'] li").first()).isHidden();
        page.click("text=1 dismissed");
        Looks.check(page, "quality");

        // A report that comes while the page is open is not dismissed unseen.
        tell("gate-1/reports", "reason", "wrong-answer", 1);
        reports.getByText("Dismiss").click();
        assertThat(reports).containsText("3 reports");

        page.click(".openings a");
        assertThat(page.locator("[id='editor:position']")).hasValue(Pattern.compile("48\\.20\\d*, ?16\\.30"));

        page.navigate("/admin/poi?city=fixing&id=mill");
        Locator here = page.locator(".at-place section > ul > li");
        assertThat(here).containsText(new String[] {"Needs a question"});
        page.click("text=1 dismissed finding");
        page.click("text=Bring back");
        assertThat(here).containsText(new String[] {"Unsafe", "Needs a question"});
        Browser.screenshot(page, "quality-place");
        here.last().getByText("Dismiss").click();
        assertThat(here).hasCount(1);
        page.fill("[id='editor:hours']", "24/7; PH off");
        page.click("[id='editor:save']");
        assertThat(here).containsText(new String[] {"Unsafe", "24/7; PH off"});

        server.admin().delete(CITY).expect(204);
    }

    private void tell(String route, String field, String value, int times) {
        Api walker = server.anonymous().with("X-Forwarded-For", "192.0.2.77");
        for (int i = 0; i < times; i++) {
            walker.post("/api/v1/cities/fixing/riddles/" + route, Map.of(field, value))
                    .expect(204);
        }
    }
}
