package org.riddlewalk.web.walker;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import java.util.Locale;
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
class PlayingPageIT {
    @RegisterExtension
    final Browser browser = new Browser();

    private Walker setOut(Screen screen, Server server, String name, List<String> riddle) {
        String city = Gridville.create(server, name + "-" + screen.name().toLowerCase(Locale.ROOT), riddle);
        Walker walker = Walker.in(city, screen.open(browser, server));
        walker.press("Plan my walk");
        return walker;
    }

    @ParameterizedTest
    @EnumSource
    void aWalkIsPlayedReloadedAndReplanned(Screen screen, Server server) {
        browser.expectStatus(422);
        Walker walker = setOut(screen, server, "walker-play", Gridville.TEXT_RIDDLE);
        Page page = walker.page();
        List<String> stops = walker.stops();
        assertThat(stops).allMatch(name -> name.endsWith(Gridville.MARKUP));
        page.locator("#map .pin").getByText("2").hover();
        assertThat(page.locator(".leaflet-tooltip")).hasText(stops.get(1));

        walker.press("Start walking");
        assertThat(walker.heading()).hasText(stops.get(0));
        walker.press("I am here");
        walker.answer("elm");
        assertThat(page.locator("#wrong")).containsText("Not quite");
        walker.answer("oaks");
        assertThat(page.locator("#wrong")).containsText("Almost");
        walker.press("Give me a hint");
        page.reload();
        assertThat(page.locator(".hint")).hasText("Acorns " + Gridville.MARKUP);
        walker.press("Give me a hint");
        assertThat(walker.button("Give me a hint")).hasCount(0);
        walker.answer(" OAK ");
        assertThat(page.locator("#verdict")).hasText("That’s right!Old " + Gridville.MARKUP);
        assertThat(page.locator("main img, main script")).hasCount(0);
        walker.press("On to the next stop");

        walker.press("I am here");
        walker.press("Show the answer");
        assertThat(page.locator("#verdict")).containsText("The answer: oak");
        walker.press("On to the next stop");

        page.navigate("/");
        assertThat(walker.heading()).hasText(stops.get(2));
        walker.press("Skip this stop");
        assertThat(page.locator("#position")).containsText("Stop 3 of");
        assertThat(walker.heading().textContent()).isNotIn(stops.subList(0, 3));
        assertThat(page.locator("#play")).containsText("The stop is left out");

        walker.unfold("running late");
        page.getByLabel("Minutes I have left").fill("1");
        walker.press("Replan");
        assertThat(page.getByRole(AriaRole.ALERT)).containsText("too little time");
        walker.press("Allow");
        assertThat(page.locator("#play")).containsText("straight to the finish");
        walker.press("I am here");
        assertThat(page.locator(".results h2")).hasText("You solved 1 of 2");

        walker.press("Finish the walk");
        page.reload();
        assertThat(walker.button("Plan my walk")).isVisible();
        assertThat(walker.button("Go on with your walk")).isHidden();
    }

    @Test
    void aChoiceIsTappedAndARefusalLosesNothing(Server server) {
        browser.expectStatus(429);
        Walker walker = setOut(Screen.PHONE, server, "walker-choice", Gridville.CHOICE_RIDDLE);
        Page page = walker.page();
        walker.press("Start walking");
        walker.press("I am here");
        walker.press(Gridville.MARKUP);
        assertThat(walker.button(Gridville.MARKUP)).hasClass("wrong");

        page.route(
                "**/answers",
                route -> route.fulfill(new Route.FulfillOptions().setStatus(429)),
                new Page.RouteOptions().setTimes(1));
        walker.press("oak");
        assertThat(page.getByRole(AriaRole.ALERT)).containsText("Try again in a minute");
        walker.press("oak");
        assertThat(page.locator("#verdict")).containsText("That’s right!");
    }

    @Test
    void aGameSavedByTheFirstReleaseGoesOn(Server server) {
        Walker walker = setOut(Screen.PHONE, server, "walker-released", Gridville.TEXT_RIDDLE);
        Page page = walker.page();
        List<String> stops = walker.stops();
        walker.press("Start walking");
        assertThat(page.locator("#kept")).isVisible();
        page.evaluate("""
                () => {
                  const later = ['steps', 'passes', 'radiusMeters', 'hints', 'answers', 'explanation', 'directions', 'offline'];
                  const { format, cityId, request, tour, deadline } = JSON.parse(
                    localStorage['riddlewalk.game'], (key, value) => (later.includes(key) ? undefined : value));
                  localStorage.clear();
                  localStorage['riddlewalk.game'] = JSON.stringify({
                    format, cityId, request: { ...request, startTime: undefined }, tour, deadline, index: 1,
                    done: [{ ...tour.stops[0], solved: true }], riddle: { hints: ['Acorns'], verdict: null } });
                }
                """);

        page.reload();

        assertThat(walker.heading()).hasText(stops.get(1));
        walker.press("Give me a hint");
        assertThat(page.locator(".hint")).hasText(new String[] {"Acorns", "Not an elm"});
        walker.answer("oak");
        walker.press("On to the next stop");
        assertThat(page.locator("#to-go")).containsText("m to go");
        walker.press("Skip this stop");
        assertThat(page.locator("#position")).containsText("Stop 3 of");
    }

    @Test
    void checkInsLeadToTheFinish(Server server) {
        Walker walker = setOut(Screen.PHONE, server, "walker-check-in", Gridville.CHECK_IN);
        List<String> stops = walker.stops();
        walker.press("Start walking");
        for (String stop : stops) {
            assertThat(walker.heading()).hasText(stop);
            walker.press("I am here");
            walker.press("I found it");
            walker.press("On to the");
        }
        walker.press("I am here");
        assertThat(walker.page().locator(".results h2")).hasText("You solved %s of %1$s".formatted(stops.size()));
    }
}
