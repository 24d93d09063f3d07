package org.riddlewalk.web.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.riddlewalk.web.harness.Browser;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

/** An editor's whole way, from no city to a riddle in a tour. */
@ExtendWith(SharedServer.class)
class NewCityJourneyIT {
    private static final String TOURS = "/api/v1/cities/journeyton/tours";
    private static final Map<String, Object> REQUEST = Map.of(
            "start", Map.of("lat", 47.07, "lon", 15.438), "durationMinutes", 60, "include", List.of("clock-tower"));

    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void fromNothingToATourAndBackInHistory(Server server) {
        Page page = browser.logIn(server);
        createCity(page);
        importAndFixARow(page);
        server.anonymous().post(TOURS, REQUEST).expect(422);

        writeRiddle(page, "Which hand shows the hours?");
        Browser.settle(page);
        page.navigate("/admin/pois?city=journeyton");
        page.getByLabel("Select this page").check();
        page.locator("button")
                .getByText("Publish", new Locator.GetByTextOptions().setExact(true))
                .click();
        assertThat(page.locator(".outcome")).containsText("Published 3 places");
        Assertions.assertThat(questions(server)).contains("Which hand shows the hours?");

        writeRiddle(page, "A worse question");
        Assertions.assertThat(questions(server)).contains("A worse question");

        page.click("#place-history");
        page.getByText("Restore this version").first().click();
        assertThat(page.locator(".outcome")).hasText("Restored.");
        Assertions.assertThat(questions(server)).contains("Which hand shows the hours?");
    }

    private static void createCity(Page page) {
        page.navigate("/admin/city?new=true");
        page.fill("[id='settings:name']", "Journeyton");
        page.selectOption("[id='settings:zone']", "Europe/Vienna");
        page.click("[id='settings:create']");
    }

    private static void importAndFixARow(Page page) {
        page.getByText("Import a spreadsheet").click();
        page.locator("#drop").waitFor();
        ImportPageIT.upload(page, """
                id;Titel;Breite;Länge;Kategorie
                clock-tower;Uhrturm;47,0736;15,4377;Geschichte
                art-house;Kunsthaus;47,0713;15,4341;Kunst
                island;Murinsel;;15,4347;Kunst
                """);
        assertThat(page.locator(".rejected dd")).hasText("1");
        page.locator("tr", new Page.LocatorOptions().setHasText("lat is empty"))
                .getByText("Fix")
                .click();
        // The dialog moves the focus once it is open, and would take the typing with it.
        assertThat(page.locator("#fix textarea").first()).isFocused();
        page.locator("#fix").getByLabel("Breite").fill("47,0733");
        page.getByText("Use this row").click();
        assertThat(page.locator(".created dd")).hasText("3");
        page.click("[id='preview:store']");
        assertThat(page.locator(".import-summary h2")).containsText("Imported");
    }

    private static void writeRiddle(Page page, String question) {
        page.navigate("/admin/poi?city=journeyton&id=clock-tower");
        Browser.settle(page);
        page.getByLabel("Kind").selectOption("text");
        page.getByLabel("Question in English").fill(question);
        page.getByLabel("Accepted answers in English").fill("the long one");
        page.click("[id='editor:save']");
        assertThat(page.locator("[id='editor:notice']")).containsText("Saved");
    }

    private static List<String> questions(Server server) {
        return server.anonymous().post(TOURS, REQUEST).expect(200).json().findValuesAsText("question");
    }
}
