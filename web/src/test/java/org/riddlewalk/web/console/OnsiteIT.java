package org.riddlewalk.web.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.Geolocation;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.riddlewalk.web.api.distance.Town;
import org.riddlewalk.web.api.picture.internal.Drawn;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.Axe;
import org.riddlewalk.web.harness.Browser;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class OnsiteIT {
    private static final String DRAFTED = """
            {"riddles": [{"id": "well-1"}, {"id": "well-made", "category": "history", "kind": "choice", "published": false,
              "source": "material=granite",
              "texts": {"en": {"question": "What is it made of?", "choices": ["Granite", "Brick", "Oak"], "answers": ["Granite"]}}}]}""";

    @RegisterExtension
    final Browser browser = new Browser();

    private final Server server;
    private final Api admin;

    OnsiteIT(Server server) {
        this.server = server;
        admin = server.admin();
    }

    @Test
    void aNewPlaceOutlivesALostConnectionALostSessionAndALostAnswer() {
        Town town = Town.create(server, "rainy");
        Page page = open(town, true);
        assertThat(page.locator("#fix")).containsText("±12 m");
        assertThat(page.locator("#places b")).hasText(new String[] {"Well", "Gate", "Hut"});
        assertThat(page.locator("#places li").first()).containsText("111 m");
        inspect(page, "list");

        browser.disconnect(page);
        page.click("#add");
        page.getByLabel("Name in English").fill("Old <b>Pump</b>");
        page.waitForFileChooser(() -> page.click("#take"))
                .setFiles(new FilePayload("a.jpg", "image/jpeg", Drawn.picture("jpeg", 2000, 1500)));
        page.getByLabel("Picture credit").fill("Our team");
        page.click("#write");
        page.getByLabel("Question in English").fill("How many spouts has it?");
        page.getByLabel("Walkers answer by").selectOption("number");
        page.getByLabel("Accepted answers").fill("two");
        page.click("#save");
        assertThat(page.getByLabel("Accepted answers")).isFocused();
        page.getByLabel("Accepted answers").fill("2");
        inspect(page, "new");
        page.click("#save");
        assertThat(page.locator("#sending")).containsText("keeps 1 place");
        inspect(page, "offline");

        page.context().clearCookies();
        page.context().setOffline(false);
        assertThat(page.locator("#sending")).containsText("logged out");
        page.route(
                "**/onsite?*call=visit",
                route -> {
                    route.fetch();
                    route.abort();
                },
                new Page.RouteOptions().setTimes(1));
        logIn(page, town);
        assertThat(page.locator("#sending")).containsText("keeps 1 place");
        assertThat(pumps(town)).hasSize(1);
        page.reload();
        assertThat(page.locator("#sending")).hasText("Saved Old <b>Pump</b>.");
        assertThat(page.locator("#places li").first()).containsText("Checked today");

        assertThat(pumps(town)).hasSize(1);
        JsonNode pump = admin.get(town.path("places/" + pumps(town).get(0))).json();
        assertThat(pump.at("/position/lat").asDouble()).isEqualTo(0.003);
        assertThat(pump.at("/picture/credit").asText()).isEqualTo("Our team");
        assertThat(pump.get("riddles")).hasSize(1);
        assertThat(pump.at("/riddles/0/texts/en/answers/0").asText()).isEqualTo("2");
        server.anonymous().get(pump.at("/picture/url").asText()).expect(200);
    }

    @Test
    void aDraftIsAcceptedAndAnotherEditorsChangeIsNotOverwritten() {
        Town town = Town.create(server, "drizzly");
        String well = town.path("places/well");
        admin.put(well, DRAFTED).expect(200);
        Page page = open(town, true);

        place(page, "Well").click();
        assertThat(page.locator(".site-source")).containsText("material=granite");
        page.getByLabel("Name in English").fill("Deep well");
        page.getByLabel("Accept this riddle").check();
        page.getByLabel("Checked here today").check();
        page.reload();
        assertThat(page.getByLabel("Name in English")).hasValue("Deep well");
        inspect(page, "draft");
        admin.put(well, Map.of("prominence", "main", "texts", Map.of("en", Map.of("name", "Town well"))))
                .expect(200);
        page.click("#save");
        assertThat(place(page, "Deep well")).containsText("Changed by someone else");
        place(page, "Deep well").click();
        assertThat(page.locator("#clashes dd")).hasText(new String[] {"Town well", "Deep well"});
        inspect(page, "clash");
        page.click("#keep-theirs");
        assertThat(place(page, "Town well")).containsText("Checked today");

        JsonNode stored = admin.get(well).json();
        assertThat(stored.get("prominence").asText()).isEqualTo("main");
        assertThat(stored.get("riddles")).hasSize(1);
        assertThat(stored.at("/riddles/0/published").asBoolean()).isTrue();

        place(page, "Gate").click();
        page.getByLabel("Checked here today").check();
        admin.delete(town.path("places/gate")).expect(204);
        page.click("#save");
        assertThat(place(page, "Gate")).containsText("Deleted by someone else");
        admin.get(town.path("places/gate")).expect(404);
        place(page, "Gate").click();
        page.click("#add-again");
        assertThat(place(page, "Gate")).containsText("Checked today");
    }

    @Test
    void withoutLocationPlacesAreFoundByNameAndAddedByCoordinates() {
        Town town = Town.create(server, "foggy");
        Page page = open(town, false);
        assertThat(page.locator("#fix")).containsText("Location is blocked");
        page.fill("#search", "hu");
        assertThat(page.locator("#places b")).hasText(new String[] {"Hut"});
        inspect(page, "blocked");

        page.click("#add");
        page.getByLabel("Name in English").fill("Old pump");
        page.getByLabel("Position").fill("0,0011, 10,0000");
        assertThat(page.locator("#where-note")).hasText("Gate is only 11 m from it.");
        page.click("#save");

        assertThat(page.locator("#sending")).hasText("Saved Old pump.");
        assertThat(pumps(town)).hasSize(1);
        page.setViewportSize(1400, 900);
        page.fill("#search", "");
        Browser.screenshot(page, "onsite-desktop");
    }

    private Page open(Town town, boolean located) {
        Page page = browser.open(
                server,
                new NewContextOptions()
                        .setViewportSize(390, 844)
                        .setIsMobile(true)
                        .setHasTouch(true)
                        .setGeolocation(new Geolocation(0.003, 10.002).setAccuracy(12)));
        // Whatever is not granted is then denied.
        page.context().grantPermissions(located ? List.of("geolocation") : List.of());
        logIn(page, town);
        return page;
    }

    private static void logIn(Page page, Town town) {
        page.navigate("/admin/login");
        page.fill("#name", "admin");
        page.fill("#password", Server.ADMIN_PASSWORD);
        page.press("#password", "Enter");
        page.locator(".sidebar").waitFor();
        page.navigate("/admin/onsite?city=" + town.id());
    }

    private static Locator place(Page page, String name) {
        return page.locator("#places a").filter(new Locator.FilterOptions().setHasText(name));
    }

    /** Their ids. */
    private List<String> pumps(Town town) {
        return admin.get(town.path("pois/export"))
                .body()
                .lines()
                .filter(line -> line.startsWith("old-"))
                .map(line -> line.substring(0, line.indexOf(',')))
                .toList();
    }

    private static void inspect(Page page, String screen) {
        Browser.screenshot(page, "onsite-" + screen);
        assertThat(Axe.findings(page)).as(screen).isEmpty();
        assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(390);
    }
}
