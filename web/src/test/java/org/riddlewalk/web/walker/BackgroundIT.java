package org.riddlewalk.web.walker;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.util.List;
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
    private static final String STREET = "red => red > 245";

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
    void aKeptMapIsDrawnAfterAReloadThoughTheServerFails(Server server) {
        browser.expectStatus(503);
        String city = Gridville.create(server, "walker-kept-map", Gridville.TEXT_RIDDLE);
        Gridville.pave(server, city);
        Page page = Walker.in(city, browser.open(server)).page();
        String keep = "async city => (await import('/assets/background.js')).keepMap(city, [[1, 10], [1.003, 10]])";
        page.evaluate(keep, city);

        page.route("**/cities/*/map", route -> route.fulfill(new Route.FulfillOptions().setStatus(503)));
        page.evaluate(keep, city);
        page.reload();

        awaitPixel(page, STREET);
    }

    @Test
    void aNameRunsOnAcrossATileEdgeAndASecondGivesWay(Server server) {
        Page page = Walker.in("vienna", browser.open(server)).page();

        // Two streets that cross on the edge between two tiles, each with room for its name only there.
        Object inked = page.evaluate("""
                async () => {
                  const { paintNames } = await import('/assets/background-names.js');
                  const street = (name, ...pixels) => {
                    const xy = Float64Array.from(pixels, value => value / 2 ** 16);
                    return { name, lines: [xy], left: xy[0], top: xy[1], right: xy[2], bottom: xy[3] };
                  };
                  const kinds = { street: [street('Kärntner Straße', 196, 128, 316, 128), street('Graben', 256, 98, 256, 158)] };
                  return [0, 1].flatMap(x => {
                    const pen = new OffscreenCanvas(256, 256).getContext('2d');
                    paintNames(pen, kinds, { x, y: 0, z: 16 });
                    return [[120, 16], [0, 116]].map(([top, height]) => pen.getImageData(0, top, 256, height).data.some(Boolean));
                  });
                }
                """);

        assertEquals(List.of(true, false, true, false), inked);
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
