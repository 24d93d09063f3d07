package org.riddlewalk.web.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.riddlewalk.web.harness.Axe;
import org.riddlewalk.web.harness.Browser;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class TranslateIT {
    private static final String MILL = """
            poi_id,name_en,description_en,lat,lon,category,question_en,choices_en,answers_en,hints_en,explanation_en
            mill,Old Mill,It still grinds.,50,10,art,Which colour is the door?,red|blue,blue,Go round.|Like the sky.,It was cheap.
            """;

    @RegisterExtension
    final Browser browser = new Browser();

    private Server server;
    private String city;
    private Page page;

    @BeforeEach
    void logIn(Server shared) {
        server = shared;
        city = "translate-" + UUID.randomUUID();
        server.admin().put(path(""), Map.of("name", "Milltown", "timeZone", "UTC", "languages", List.of("en", "de")));
        page = browser.logIn(server);
    }

    @Test
    void tenTranslationsAndMoreTakeOnePageLoadAndNoMouse() {
        load(MILL
                + IntStream.range(10, 27)
                        .mapToObj(n -> "w%d,Well %d,Well no. %d.,50.0%d,10,art,,,,,\n".formatted(n, n, n, n))
                        .collect(Collectors.joining()));
        server.admin()
                .put(path("/places/mill"), "{\"texts\": {\"en\": {\"description\": \"It still <b>grinds</b>.\"}}}")
                .expect(200);
        AtomicInteger loads = new AtomicInteger();
        page.onRequest(request -> loads.addAndGet(request.isNavigationRequest() ? 1 : 0));
        open("");
        assertThat(page.locator("#counts")).hasText("0 of 22 translated · 22 missing · 0 outdated");
        assertThat(page.locator(".source").nth(1)).hasText("It still <b>grinds</b>.");

        enter("Sie mahlt noch.", "Welche Farbe hat die Tür?", "rot", "blau", "Geh herum.");
        Browser.screenshot(page, "translate");
        enter("Wie der Himmel.", "Sie war billig.");
        IntStream.range(10, 27).forEach(n -> enter("Brunnen Nr. " + n));

        assertThat(page.locator("#counts")).hasText("22 of 22 translated · 0 missing · 0 outdated");
        assertThat(page.locator("#saving")).hasText("All saved");
        Assertions.assertThat(loads).hasValue(1);
        assertStored("mill", "/riddles/0/texts/de/answers/0", "blau");
        assertStored("mill", "/riddles/0/texts/de/hints/1", "Wie der Himmel.");
        assertStored("w26", "/texts/de/description", "Brunnen Nr. 26");
        page.navigate("/admin/history?city=" + city + "&id=mill");
        assertThat(page.locator(".history")).containsText("Riddle 1: Question in German");
    }

    @Test
    void showsWhatAnImportOrTheApiOutdatedUntilItIsConfirmedOrUndone() {
        load("poi_id,name_en,description_en,description_de,lat,lon\nmill,Mill,A small mill.,Eine Mühle.,50,10\n"
                + "gate,Gate,A gate.,Ein Tor.,50.01,10");
        server.admin()
                .put(path("/places/gate"), "{\"texts\": {\"en\": {\"description\": \"The gate.\"}}}")
                .expect(200);
        load("poi_id,description_en\nmill,A large mill.");
        open("&show=outdated");
        assertThat(page.locator(".former")).hasText(new String[] {"Was: A gate.", "Was: A small mill."});
        Browser.screenshot(page, "translate-outdated");
        Assertions.assertThat(Axe.findings(page)).isEmpty();
        page.keyboard().press("Control+Enter");
        assertThat(page.locator("#counts")).hasText("1 of 2 translated · 0 missing · 1 outdated");
        enter("Eine große Mühle.");
        assertThat(page.locator("#counts")).containsText("2 of 2");

        page.navigate("/admin/history?city=" + city);
        page.getByText("Undo").first().click();
        assertThat(page.locator(".outcome")).containsText("Undone");
        open("");
        assertThat(page.locator(".former")).hasText(new String[] {"Was: A small mill."});
    }

    @Test
    void losesNoTypingToAnotherEditorOrALostConnectionOrSession() {
        load(MILL);
        open("&id=mill&show=missing");
        server.admin()
                .put(path("/places/mill"), "{\"texts\": {\"de\": {\"description\": \"Ihre Mühle.\"}}}")
                .expect(200);
        enter("Meine Mühle.", "Welche Farbe?", "rot", "", "", "", "");
        assertThat(page.locator(".notes .refused")).containsText(new String[] {"Ihre Mühle.", "Choice 2 is empty"});
        assertThat(field("Description")).isFocused();
        assertStored("mill", "/texts/de/description", "Ihre Mühle.");
        Browser.screenshot(page, "translate-refused");
        Assertions.assertThat(Axe.findings(page)).isEmpty();
        page.setViewportSize(390, 844);
        Browser.screenshot(page, "translate-phone");
        Assertions.assertThat(page.evaluate("document.documentElement.scrollWidth"))
                .isEqualTo(390);

        browser.disconnect(page);
        page.keyboard().press("Control+Enter");
        assertThat(page.locator("#saving")).containsText("out of reach");
        page.context().setOffline(false);
        assertThat(page.locator("#cards .status").first()).hasText("Saved");
        assertStored("mill", "/texts/de/description", "Meine Mühle.");

        field("Choice 2").fill("blau");
        page.context().clearCookies();
        field("Name").focus();
        page.fill("#name", "admin");
        page.fill("#password", Server.ADMIN_PASSWORD);
        page.press("#password", "Enter");
        page.locator(".sidebar").waitFor();
        page.navigate("/admin/pois?city=" + city);
        page.getByText("unsaved translations").click();
        assertThat(field("Question")).isFocused();
        enter("", "", "", "", "", "");
        assertThat(page.locator("#saving")).hasText("All saved");
        assertStored("mill", "/riddles/0/texts/de/answers/0", "blau");
    }

    private void enter(String... texts) {
        for (String text : texts) {
            if (!text.isEmpty()) {
                page.keyboard().press("Control+a");
                page.keyboard().insertText(text);
            }
            page.keyboard().press("Enter");
            Browser.settle(page);
        }
    }

    private void open(String query) {
        page.navigate("/admin/translate?city=" + city + query);
        assertThat(page.locator("textarea:focus")).hasCount(1);
    }

    private Locator field(String label) {
        return page.getByLabel(label + " in German");
    }

    private void assertStored(String id, String pointer, String text) {
        Assertions.assertThat(server.admin()
                        .get(path("/places/" + id))
                        .json()
                        .at(pointer)
                        .asText())
                .isEqualTo(text);
    }

    private void load(String csv) {
        server.admin()
                .post(path("/pois/import?publish=true"), csv.getBytes(UTF_8))
                .expect(200);
    }

    private String path(String rest) {
        return "/api/v1/admin/cities/" + city + rest;
    }
}
