package org.riddlewalk.web.walker;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.riddlewalk.web.harness.Browser;
import org.riddlewalk.web.harness.FileServer;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class BackgroundIT {
    @RegisterExtension
    final Browser browser = new Browser();

    /** Streets are white, and the dots of places are darker than the land. */
    private static final String STREET = "red => red === 255";

    private static final String PLACE = "red => red < 200";

    private static void awaitPixel(Page page, String test) {
        // waitForFunction needs eval, which the pages forbid.
        page.waitForCondition(() -> (boolean) page.evaluate("""
                () => [...document.querySelectorAll('.own-streets canvas')].some(tile => tile.getContext('2d')
                  .getImageData(0, 0, tile.width, tile.height).data.filter((_, i) => i %% 4 === 0).some(%s))
                """.formatted(test)));
        assertThat(page.locator(".leaflet-control-attribution")).containsText("OpenStreetMap");
    }

    @Test
    void withoutTilesBothMapsDrawTheCityThemselves(Server server) {
        String city = Gridville.create(server, "walker-streets", Gridville.TEXT_RIDDLE);
        Page page = Walker.in(city, browser.open(server)).page();
        awaitPixel(page, PLACE);

        Gridville.pave(server, city);
        page.reload();
        awaitPixel(page, STREET);

        Page console = browser.logIn(server);
        console.navigate("/admin/pois?city=" + city);
        awaitPixel(console, STREET);
    }

    @Test
    void failingTilesGiveWayToTheStreets(Server server) {
        browser.expectStatus(404);
        String city = Gridville.create(server, "walker-tiles", Gridville.TEXT_RIDDLE);
        Gridville.pave(server, city);
        Page page = browser.open(server);
        // The shared server has no tiles, and a server of its own would take this test a long start.
        String settings = """
                {"tiles": "%s", "attribution": "© OpenStreetMap contributors"}
                """.formatted(FileServer.INSTANCE.url("/no-tiles/{z}/{x}/{y}.png"));
        page.route("**/api/v1/map", route -> route.fulfill(new Route.FulfillOptions().setBody(settings)));

        page.waitForResponse("**/no-tiles/**", () -> Walker.in(city, page));

        awaitPixel(page, STREET);
    }
}
