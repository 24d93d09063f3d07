package org.riddlewalk.web.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.riddlewalk.web.api.distance.Town;
import org.riddlewalk.web.harness.Await;
import org.riddlewalk.web.harness.Browser;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class CitySettingsIT {
    @RegisterExtension
    final Browser browser = new Browser();

    private final Server server;

    CitySettingsIT(Server server) {
        this.server = server;
    }

    @Test
    void aSaveThatFailsSaysWhyAndCanBeRepeated() {
        browser.expectStatus(503);
        server.admin().put("/api/v1/admin/cities/unlucky", Map.of("name", "Unlucky", "timeZone", "UTC"));
        Page page = browser.logIn(server);
        page.navigate("/admin/city?city=unlucky");
        page.fill("[id='settings:name']", "Lucky");
        page.route(
                "**/admin/city*",
                route -> route.fulfill(new Route.FulfillOptions()
                        .setStatus(503)
                        .setContentType("application/problem+json")
                        .setBody("{\"detail\": \"Away.\"}")),
                new Page.RouteOptions().setTimes(1));

        page.click("[id='settings:save']");
        assertThat(page.locator("#failure")).containsText("That did not work. Away.");
        page.click("[id='settings:save']");

        assertThat(page.locator(".ui-growl")).containsText("Saved the settings");
        assertThat(page.locator("#failure")).hasCount(0);
        assertThat(city("unlucky")).contains("\"Lucky\"");
    }

    @Test
    void anAdminDeletesACityByTypingItsId() {
        Town.create(server, "mistake");
        Page page = browser.logIn(server);
        page.navigate("/admin/city?city=mistake");
        Page walker = page.waitForPopup(() -> page.click("nav >> text=Try a tour"));
        assertThat(walker.locator("#city")).hasValue("mistake");
        assertThat(walker.locator("#plan")).isVisible();

        page.click("[id='deletion:delete']");
        assertThat(page.locator(".ui-growl")).containsText("Nothing was deleted");
        page.fill("[id='deletion:id']", "mistake");
        page.click("[id='deletion:delete']");

        assertThat(page.locator(".ui-growl")).containsText("Deleted the city");
        server.anonymous().get("/api/v1/cities/mistake").expect(404);
        Await.until(
                "its metrics are gone",
                () -> !server.admin().get("/metrics").body().contains("mistake"));
    }

    @Test
    void createsACityChangesItAndRestoresIt() {
        Page page = browser.logIn(server);
        page.navigate("/admin/city?new=true");
        page.fill("[id='settings:name']", "Bad Mühlbach");
        assertThat(page.locator("[id='settings:proposal']")).containsText("bad-muehlbach");
        page.click("[id='settings:create']");
        assertThat(page.locator(".ui-growl")).containsText("time zone");
        page.locator("[id='settings:zone']").pressSequentially("Vienna");
        page.click("[id='settings:create']");

        assertThat(page.locator("#first-steps")).containsText("Import a spreadsheet");
        assertThat(page.locator(".ui-growl")).containsText("Created Bad Mühlbach");
        assertThat(city("bad-muehlbach")).contains("Europe/Vienna");

        // The list closes when the page scrolls.
        page.locator("[id='settings:others']").evaluate("list => list.scrollIntoView()");
        page.click("[id='settings:others']");
        page.click("[id='settings:others_panel'] label:text-is('German')");
        page.click("h1");
        page.getByLabel("Notice to walkers").fill("Mind the geese");
        page.getByLabel("Walking speed").fill("13");
        page.click("[id='settings:save']");
        assertThat(page.locator(".ui-growl")).containsText("The walking speed is 13; give a number from 0.3 to 3.");
        page.getByLabel("Walking speed").fill("1,1");
        page.click("[id='settings:save']");

        assertThat(page.locator("#changes tbody tr").first()).containsText("walking speed \"1.3\" → \"1.1\"");
        assertThat(page.locator("#changes tbody tr").first()).containsText("admin");
        assertThat(city("bad-muehlbach")).contains("Mind the geese", "[\"en\",\"de\"]");

        page.click("#changes button:has-text('Restore')");
        assertThat(page.locator(".ui-growl")).containsText("Restored");
        assertThat(city("bad-muehlbach")).doesNotContain("Mind the geese");
    }

    @Test
    void missingHolidaysArePointedOutAndACountrysListSuppliesThem() {
        Page page = open(
                "holiday-test", "poi_id,name,lat,lon,category,opening_hours\nmill,Mill,48.2,16.3,art,24/7; PH off\n");
        page.navigate("/admin/poi?city=holiday-test&id=mill");
        assertThat(page.locator("#no-holidays")).containsText("the city lists none");
        page.locator("#no-holidays").scrollIntoViewIfNeeded();
        Browser.screenshot(page, "holidays-place");
        page.navigate("/admin/quality?city=holiday-test");
        assertThat(page.locator("[data-topic='holidays'] li")).containsText("24/7; PH off");
        page.click("text=Add your country’s list");

        Locator dates = page.locator("[id='settings:nextDates']");
        Locator list = page.locator("[id='settings:holidays']");
        assertThat(page.locator("[id='settings:country']")).hasValue("AT");
        list.fill("Leopold: 15.11.\n31 Feb");
        assertThat(dates).containsText("no such date");
        page.click("[id='settings:addCountry']");
        assertThat(dates).containsText("Corpus Christi Thu");
        Browser.screenshot(page, "holidays");
        page.setViewportSize(390, 1100);
        page.locator("#public-holidays").evaluate("heading => heading.scrollIntoView()");
        Browser.screenshot(page, "holidays-phone");
        page.click("[id='settings:save']");
        assertThat(page.locator(".ui-growl")).containsText("The list of holidays has \"31 Feb\"");
        list.fill(list.inputValue().replace("31 Feb", ""));
        page.getByLabel("Walking speed").press("Enter");
        assertThat(page.locator("#changes tbody tr").first()).containsText("Leopold");

        assertThat(server.admin()
                        .get("/api/v1/admin/cities/holiday-test")
                        .json()
                        .get("holidays"))
                .hasSize(14)
                .containsAll(server.admin()
                        .get("/api/v1/admin/holiday-lists/at")
                        .expect(200)
                        .json()
                        .get("holidays"));
        assertThat(server.admin()
                        .get("/api/v1/admin/holiday-lists/XX")
                        .expect(404)
                        .body())
                .contains("choose from: AT");
        page.navigate("/admin/quality?city=holiday-test");
        assertThat(page.locator("[data-topic='holidays'] summary")).containsText("None");
    }

    @Test
    void addsLabelsDeletesAndRestoresCategories() {
        Page page = open("category-test", "name,lat,lon,category\nMill,48.2,16.3,history\n");
        String label = "Art <script>\"&";

        page.getByLabel("New category").fill("Art");
        page.click("[id='category:add']");
        Locator art = page.locator("tr[data-category='art']");
        art.getByLabel("German label").fill("Kunst");
        art.getByLabel("English label").fill(label);
        art.getByLabel("Colour").fill("#123456");
        page.click("[id='categories:save']");
        assertThat(page.locator("#changes")).containsText("Category " + label);
        assertThat(city("category-test")).contains("#123456");

        page.getByTitle("Delete history").click();
        assertThat(page.locator(".ui-growl")).containsText("has 1 riddle; first recategorise");
        page.getByTitle("Delete art").click();
        assertThat(art).hasCount(0);
        assertThat(city("category-test")).contains("history").doesNotContain("#123456");

        page.click("#changes tr:has-text('deleted') button");
        assertThat(art.getByLabel("German label")).hasValue("Kunst");
    }

    @Test
    void aSecondEditorIsToldBeforeReplacingSettings() {
        Page page = open("settings-conflict", "name,lat,lon,category\nMill,48.2,16.3,art\n");
        server.admin()
                .put("/api/v1/admin/cities/settings-conflict", Map.of("notice", "Theirs"))
                .expect(200);

        page.getByLabel("Notice to walkers").fill("Mine");
        page.click("[id='settings:save']");
        assertThat(page.locator(".ui-growl")).containsText("Someone has changed");
        assertThat(city("settings-conflict")).contains("Theirs");

        page.click("[id='settings:save']");
        assertThat(page.locator(".ui-growl")).containsText("Saved");
        assertThat(city("settings-conflict")).contains("Mine");
    }

    @Test
    void findingsLeadToTheirPlacesAndTheMapFollows() {
        Page page = open(
                "quality-test",
                "poi_id,name,lat,lon,category\na,<b>Mill,48.2,16.3,art\nb&c,<b>Mill,48.2005,16.3,art\n");

        page.navigate("/admin/quality?city=quality-test");

        Locator duplicate = page.locator("[data-topic='duplicates'] a").first();
        assertThat(duplicate).hasText("<b>Mill");
        assertThat(duplicate).hasAttribute("href", "/admin/poi?city=quality-test&id=b%26c");
        assertThat(page.locator("#legend")).containsText("1 poor");
        assertThat(page.locator("#sample-map .leaflet-overlay-pane canvas")).isVisible();
    }

    @Test
    void anUnknownCityOrPageAndAnExpiredViewAreExplained() {
        browser.expectStatus(404);
        browser.expectStatus(409);
        Page page = open("trouble-test", "name,lat,lon,category\nMill,48.2,16.3,art\n");

        page.evaluate(
                "document.querySelectorAll('[name=\"jakarta.faces.ViewState\"]').forEach(state => state.value = '1:1')");
        page.click("[id='settings:save']");
        assertThat(page.locator("h1")).hasText("This page was open for too long");

        assertThat(page.navigate("/admin/city?city=atlantis").status()).isEqualTo(404);
        assertThat(page.locator(".lead")).containsText("There is no city \"atlantis\"");
        assertThat(page.navigate("/admin/nothing").status()).isEqualTo(404);
        assertThat(page.locator("h1")).hasText("That is not here");
    }

    private Page open(String cityId, String csv) {
        String path = "/api/v1/admin/cities/" + cityId;
        server.admin()
                .put(path, Map.of("name", cityId, "timeZone", "Europe/Vienna", "languages", new String[] {"en", "de"}))
                .expect(201);
        server.admin()
                .post(path + "/pois/import?publish=true", csv.getBytes(StandardCharsets.UTF_8))
                .expect(200);
        Page page = browser.logIn(server);
        page.navigate("/admin/city?city=" + cityId);
        return page;
    }

    private String city(String id) {
        return server.anonymous().get("/api/v1/cities/" + id).expect(200).json().toString();
    }
}
