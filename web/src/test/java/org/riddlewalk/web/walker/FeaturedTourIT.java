package org.riddlewalk.web.walker;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.Browser;
import org.riddlewalk.web.harness.ConsoleForm;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

/** From the editor's page by the poster's link to the walker's. */
@ExtendWith(SharedServer.class)
class FeaturedTourIT {
    private static final String ADMIN = "/api/v1/admin/cities/featuring";
    private static final String LIST = "/api/v1/cities/featuring/featured-tours";

    @RegisterExtension
    final Browser browser = new Browser();

    private Page console;

    @Test
    void aTourIsMadePrintedMendedAndDeleted(Server server) {
        Gridville.pave(server, Gridville.create(server, "featuring", Gridville.TEXT_RIDDLE));
        server.admin().put(ADMIN, Map.of("languages", List.of("en", "de"))).expect(200);
        console = browser.logIn(server);
        String link = makeAFixedTour();
        assertThat(link).isEqualTo(server.url() + "/#city=featuring&tour=oaks-b-and-elms");
        printThePoster(server, link);
        makeATourOfWishes(server);

        Walker walker = new Walker(browser.openOnPhone(server));
        Page phone = walker.page();
        phone.navigate(link);
        assertThat(walker.heading()).hasText("Old oaks");
        assertThat(numbers(walker)).containsExactly("0", "2", "15", "22", "35");
        assertThat(phone.locator("#warnings")).isHidden();

        spoilThreeStops(server);
        phone.reload();
        assertThat(numbers(walker))
                .hasSizeGreaterThanOrEqualTo(5)
                .containsSubsequence("0", "22")
                .doesNotContain("2", "15", "35");
        assertThat(phone.locator("#warnings li"))
                .containsText(new String[] {"just now: Place 15", "One stop of this tour", "Instead you visit"});
        walker.inspect("featured-mended");
        console.navigate("/admin/featured?city=featuring&tour=oaks-b-and-elms");
        console.fill("[id='tour:time']", "2027-05-04T09:00");
        assertThat(console.locator(".fault"))
                .containsText(new String[] {"deleted", "closed at that time", "Building work"});
        assertThat(console.locator(".visits .status").nth(2)).hasText("stands in");
        examine("editor-mended");

        console.navigate("/admin/featured?city=featuring");
        assertThat(console.locator("[data-tour=oaks-b-and-elms] .troubles")).containsText("deleted");
        examine("list");
        walker.press("Plan my own walk");
        walker.inspect("featured-list");
        console.locator("[data-tour=oaks-b-and-elms]")
                .getByText("Delete", new Locator.GetByTextOptions().setExact(true))
                .click();
        console.click("[id='confirm:yes']");
        assertThat(console.locator("[data-tour]")).hasCount(1);
        phone.navigate(link);
        assertThat(phone.getByRole(AriaRole.ALERT)).containsText("no longer on offer");
        assertThat(walker.button("Plan my walk")).isVisible();
        walker.press("Art in an hour");
        assertThat(phone.locator("#timeline .tag").allTextContents())
                .isNotEmpty()
                .allMatch("art"::equalsIgnoreCase);
        walker.press("Start walking");
        assertThat(phone.locator("#position")).containsText("Stop 1 of");
        server.admin().delete(ADMIN).expect(204);
        server.admin().put(ADMIN, Map.of("name", "Anew", "timeZone", "UTC")).expect(201);
        assertThat(server.anonymous().get(LIST).body()).isEqualTo("[]");
    }

    private String makeAFixedTour() {
        console.navigate("/admin/featured?city=featuring");
        console.click("#new-tour");
        console.getByLabel("Name in English").fill("Oaks <b>and elms");
        console.getByLabel("Name in German").fill("Eichen");
        console.getByLabel("Blurb in English").fill(Gridville.MARKUP);
        for (int place : List.of(0, 22, 2, 7, 15, 35)) {
            choose(place);
        }
        press("Remove Place 7 ");
        press("Move Place 22 ");
        assertThat(console.locator(".stops b")).containsText(new String[] {"Place 22 ", "Place 0 "});
        assertThat(console.locator(":focus")).hasAttribute("data-change", "up");
        console.locator("[data-poi=p22] [data-change=down]").click();
        assertThat(console.locator(".stops b")).containsText(new String[] {"Place 0 ", "Place 22 ", "Place 2 "});
        press("Take this order");
        assertThat(console.locator(".stops b"))
                .containsText(new String[] {"Place 0 ", "Place 2 ", "Place 15 ", "Place 22 ", "Place 35 "});
        save();
        String link = console.textContent("#link");
        console.getByLabel("Name in English").fill("Old oaks");
        save();
        assertThat(console.locator("#link")).hasText(link);
        return link;
    }

    private void printThePoster(Server server, String link) {
        console.click("#poster");
        console.getByText("German").click();
        assertThat(console.locator(".poster"))
                .containsText(Pattern.compile("Eichen.*Scannen und losgehen", Pattern.DOTALL));
        assertThat(console.locator("#link")).hasText(link);
        assertThat(console.locator("#loopback")).isVisible();
        examine("poster");
        String pdf =
                new String(console.pdf(new Page.PdfOptions().setPreferCSSPageSize(true)), StandardCharsets.ISO_8859_1);
        assertThat(pdf).containsPattern("/Count 1\\b").containsPattern("/MediaBox \\[0 0 59[45][.\\d]* 84[12]");

        Api proxied = ConsoleForm.logIn(server.anonymous(), "admin", Server.ADMIN_PASSWORD)
                .with("X-Forwarded-Proto", "https")
                .with("X-Forwarded-Host", "walks.example.org");
        assertThat(proxied.get("/admin/poster?city=featuring&tour=oaks-b-and-elms")
                        .body())
                .contains("https://walks.example.org/#city=featuring")
                .doesNotContain("loopback");
    }

    private void makeATourOfWishes(Server server) {
        console.navigate("/admin/featured?city=featuring&new=true");
        console.getByLabel("Name in English").fill("Art in an hour");
        console.selectOption("[id='tour:fixed']", "false");
        assertThat(console.locator(".preview")).containsText("needs a start");
        choose(14);
        console.getByLabel("Time (min)").fill("60");
        console.getByLabel("Time (min)").press("Enter");
        Browser.settle(console);
        console.locator("fieldset").first().getByLabel("art").check();
        Browser.settle(console);
        save();
        assertThat(console.locator("#link")).containsText("art-in-an-hour");
        examine("editor-wishes");

        JsonNode listed =
                server.anonymous().get(LIST + "?language=de").expect(200).json();
        assertThat(listed.findValuesAsText("id")).containsExactly("art-in-an-hour", "oaks-b-and-elms");
        assertThat(listed.at("/1/name").asText()).isEqualTo("Eichen");
        assertThat(listed.at("/0/request/durationMinutes").asInt()).isEqualTo(60);
        assertThat(server.anonymous()
                        .post("/api/v1/cities/featuring/tours", listed.at("/1/request"))
                        .expect(200)
                        .json()
                        .get("stops")
                        .findValuesAsText("poiId"))
                .containsExactly("p0", "p2", "p15", "p22", "p35");
    }

    /** The last one is also the tour's end. */
    private static void spoilThreeStops(Server server) {
        server.admin().delete(ADMIN + "/places/p2").expect(204);
        server.admin()
                .put(ADMIN + "/places/p15", Map.of("openingHours", "Su 10:00-11:00"))
                .expect(200);
        server.admin()
                .post(
                        ADMIN + "/closures",
                        Map.of(
                                "reason", "Building work",
                                "shape", "area",
                                "points",
                                        List.of(
                                                Map.of("lat", 1.014, "lon", 10.016),
                                                Map.of("lat", 1.016, "lon", 10.016),
                                                Map.of("lat", 1.016, "lon", 10.014),
                                                Map.of("lat", 1.014, "lon", 10.014)),
                                "from", "2020-01-01T00:00",
                                "until", "2040-01-01T00:00"))
                .expect(201);
    }

    /** Saving loads the page anew. */
    private void save() {
        console.evaluate("document.body.dataset.old = 'yes'");
        console.click("[id='tour:save']");
        console.locator("body:not([data-old]) #link").waitFor();
        console.waitForLoadState();
    }

    private void choose(int place) {
        console.fill("#find", "place " + place);
        console.press("#find", "Enter");
        Browser.settle(console);
    }

    private void press(String name) {
        console.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(Pattern.compile(name)))
                .first()
                .click();
        Browser.settle(console);
    }

    private void examine(String screen) {
        Walker.assertAccessible(console, screen);
        Browser.screenshot(console, "featured-" + screen);
        console.setViewportSize(390, 1500);
        assertThat(console.evaluate("document.documentElement.scrollWidth")).isEqualTo(390);
        Browser.screenshot(console, "featured-" + screen + "-phone");
        console.setViewportSize(1400, 1250);
    }

    private static List<String> numbers(Walker walker) {
        return walker.stops().stream().map(name -> name.split(" ", -1)[1]).toList();
    }
}
