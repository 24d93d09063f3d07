package org.riddlewalk.web.walker;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Media;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.riddlewalk.web.harness.Browser;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;
import org.riddlewalk.web.walker.Walker.Screen;

@ExtendWith(SharedServer.class)
class PlanningPageIT {
    @RegisterExtension
    final Browser browser = new Browser();

    @ParameterizedTest
    @EnumSource
    void theExampleIsOneClickAwayAndCanBeTakenAlong(Screen screen, Server server) throws IOException {
        Page page = screen.open(browser, server);
        Walker walker = Walker.in("vienna", page);
        assertThat(page.locator("#notice")).containsText("model-written");
        assertThat(walker.button("Plan my walk")).isInViewport();

        walker.press("Plan my walk");
        List<String> first = walker.stops();
        assertThat(first).hasSizeGreaterThan(3);
        assertThat(walker.heading()).containsText(first.size() + " riddles in");
        assertThat(page.locator("#map .pin")).hasCount(first.size() + 2);
        assertThat(page.locator(".bars i")).hasCount(first.size() + 1);
        assertThat(page.locator("#warnings")).containsText("Distances are estimates");
        assertThat(downloadedStops(walker)).containsSubsequence(first);

        walker.press("Alternatives");
        assertThat(walker.stops()).isEqualTo(first);
        walker.press("Route 2");
        List<String> second = walker.stops();
        assertThat(second).isNotEqualTo(first);
        assertThat(downloadedStops(walker)).containsSubsequence(second);

        walker.press("Share");
        String link = page.getByLabel("Link to this tour").inputValue();
        assertThat(link).startsWith(server.url() + "/#");
        Walker friend = new Walker(screen.open(browser, server));
        friend.page().navigate(link);
        assertThat(friend.stops()).isEqualTo(second);

        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat(page.locator("h2:visible").allTextContents()).isEqualTo(second);
        assertThat(page.locator("#sheet .question:visible")).hasCount(second.size());
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.SCREEN));

        walker.press("Another one");
        assertThat(walker.stops()).isNotEqualTo(first).isNotEqualTo(second);
        assertThat(page.evaluate("panel.scrollWidth <= panel.clientWidth")).isEqualTo(true);
        assertThat(page.context().cookies()).isEmpty();
    }

    private static List<String> downloadedStops(Walker walker) throws IOException {
        Download file = walker.page().waitForDownload(() -> walker.press("GPX"));
        assertThat(file.suggestedFilename()).isEqualTo("riddlewalk-vienna.gpx");
        return Pattern.compile("<name>(?:\\d+\\.? )?(.*?)</name>")
                .matcher(Files.readString(file.path()))
                .results()
                .map(name -> name.group(1).replace("&apos;", "'").replace("&amp;", "&"))
                .toList();
    }

    @Test
    void wishesAndSettingsShapeTheTourAndBeamStandsBesideIt(Server server) {
        Page page = browser.open(server);
        Walker walker = Walker.in("vienna", page);
        page.check("[name=theme][value=history]");
        page.getByLabel("Finish where I start").check();
        page.check("[name=difficulty][value=easy]");
        walker.unfold("Settings");
        page.getByLabel("Start time").fill("2027-05-04T10:00");
        page.getByLabel("Easy (min)").fill("20");
        walker.press("Plan my walk");

        List<String> stops = walker.stops();
        assertThat(stops).hasSizeBetween(1, 4);
        assertThat(page.locator("#timeline .tags").allTextContents()).allMatch(tags -> tags.startsWith("History Easy"));
        assertThat(page.locator("#timeline .clock").first()).hasText("10:00");
        assertThat(page.locator("#timeline li").last()).containsText("Back at the start");

        walker.unfold("Compare two ways");
        assertThat(page.locator("#measures thead th")).hasText(new String[] {"balanced", "beam"});
        assertThat(page.locator("#map path.route, #map path.rival")).hasCount(2);

        page.reload();
        assertThat(walker.stops()).isEqualTo(stops);
        page.goBack();
        assertThat(page.locator("[name=theme][value=history]")).isChecked();
        assertThat(walker.button("Plan my walk")).isVisible();
    }

    @Test
    void theEndsAreSetByTapKeyboardLocationOrText(Server server) {
        Page page = browser.open(
                server, new NewContextOptions().setGeolocation(48.21, 16.37).setPermissions(List.of("geolocation")));
        Walker walker = Walker.in("vienna", page);
        Locator start = page.locator("#start-point");
        Locator end = page.locator("#end-point");

        page.locator("#map").click(new Locator.ClickOptions().setPosition(100, 300));
        page.locator("#map").click(new Locator.ClickOptions().setPosition(700, 300));
        assertThat(end.inputValue())
                .startsWith(start.inputValue().substring(0, 9))
                .isGreaterThan(start.inputValue());

        String tapped = end.inputValue();
        walker.button("Pick the finish on the map").press("Enter");
        page.keyboard().press("Enter");
        assertThat(end).not().hasValue(tapped);
        assertThat(walker.button("Pick the finish on the map")).isFocused();

        walker.press("Start at my location");
        assertThat(start).hasValue("48.21000, 16.37000");

        assertThat(page.locator("#start")).hasValue(Pattern.compile("^Near .+"));

        page.fill("#end", "48,205 16,365");
        page.press("#end", "Enter");
        assertThat(walker.stops()).isNotEmpty();
        assertThat(end).hasValue("48.20500, 16.36500");
        assertThat(walker.heading()).isFocused();
    }

    @Test
    void placesAreFoundByNameAndTheTourStartsNow(Server server) {
        Page page = browser.openOnPhone(server);
        Walker walker = Walker.in("vienna", page);
        page.fill("#start", "xqzzy");
        assertThat(page.locator("#found-start")).containsText("Nothing has that name");
        page.fill("#start", "looshuas");
        assertThat(page.locator("#found-start")).containsText("Loos");
        walker.inspect("search");
        page.locator("#found-start button").first().click();
        assertThat(page.locator("#start")).hasValue(Pattern.compile("^Loos"));
        page.fill("#find-place", "stephansdom");
        page.press("#find-place", "Enter");
        Locator mustSee = page.locator("#must-see label:has(:checked)");
        assertThat(mustSee).containsText("Stephen");
        page.getByLabel("The big sights").check();
        walker.inspect("wishes");

        String asked = page.waitForRequest("**/tours", () -> walker.press("Plan my walk"))
                .postData();

        assertThat(asked).contains("\"prefer\":[\"famous\"]", "\"startTime\":\"2027-05-04T");
        List<String> stops = walker.stops();
        assertThat(stops).contains(mustSee.textContent());
        page.reload();
        assertThat(walker.stops()).isEqualTo(stops);
    }

    @Test
    void aGermanBrowserGetsGermanRefusalsWarningsAndRiddles(Server server) {
        browser.expectStatus(422);
        Page page = browser.open(server, new NewContextOptions().setLocale("de-AT"));
        Walker walker = Walker.in("vienna", page);
        String start = page.inputValue("#start-point");
        page.fill("#start", "47, 15");
        walker.press("Tour planen");
        assertThat(page.getByRole(AriaRole.ALERT)).containsText("Der Start liegt zu weit");

        page.fill("#start", start);
        page.fill("#minutes", "5");
        walker.press("Tour planen");
        assertThat(page.getByRole(AriaRole.ALERT)).containsText("Die Zeit reicht nicht");
        walker.press("min einplanen");
        assertThat(walker.heading()).containsText("Rätsel in");
        assertThat(page.locator("#warnings")).containsText("geschätzt");
        assertThat(page.locator("html")).hasAttribute("lang", "de");

        walker.press("Losgehen");
        walker.press("Ich bin da");
        Locator question = page.locator(".riddle .question");
        String german = question.textContent();
        walker.press("English");
        assertThat(question).not().hasText(german);
        page.reload();
        assertThat(page.locator("#position")).containsText("Stop 1 of");
    }

    @Test
    void bothLanguagesHaveEveryText(Server server) {
        Page page = Walker.in("vienna", browser.open(server)).page();
        String keys = "async code => Object.keys((await import(`/assets/texts/${code}.js`)).default)";

        assertThat(page.evaluate(keys, "de")).isEqualTo(page.evaluate(keys, "en"));
        assertThat(page.locator("[data-text]:empty")).hasCount(0);
    }

    @Test
    void aDamagedLinkSaysSoAndLeavesTheWorkingExample(Server server) {
        Page page = browser.open(server);
        Walker walker = Walker.in("vienna", page);
        walker.press("Plan my walk");
        String link = page.url();

        for (String damaged : List.of(
                link.replace("vienna", "atlantis"),
                link.replace("minutes=90", "minutes=9999"),
                link.replace("start=", "start=<img src=x>"),
                link.replace("seed=", "seed=x"),
                link + "&theme=__proto__",
                "/#%E0%A4%A")) {
            page.navigate(damaged);
            assertThat(page.getByRole(AriaRole.ALERT)).containsText("This link is incomplete");
            walker.press("Plan my walk");
            assertThat(walker.stops()).as(damaged).isNotEmpty();
        }
    }
}
