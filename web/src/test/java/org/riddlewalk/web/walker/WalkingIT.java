package org.riddlewalk.web.walker;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.Geolocation;
import com.microsoft.playwright.options.Media;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.riddlewalk.web.harness.Browser;
import org.riddlewalk.web.harness.FileServer;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

/** Whole tours on a phone, along the streets of {@link Gridville}. */
@ExtendWith(SharedServer.class)
class WalkingIT {
    private static final double NOISE_METERS = 15;
    private static final double METERS_PER_DEGREE = 111_195;

    /** A point about every 50 m of the leg that is being walked. */
    private static final String FOOTSTEPS = """
            async () => {
              const { legPaths, meters } = await import('/assets/geometry.js');
              const game = JSON.parse(localStorage['riddlewalk.game']);
              const path = legPaths(game)[game.index];
              return path.slice(1).flatMap((to, i) => {
                const count = Math.ceil(meters(path[i], to) / 50);
                return Array.from({ length: count }, (_, n) => to.map((end, axis) => end + (path[i][axis] - end) * (count - n - 1) / count));
              });
            }
            """;

    @RegisterExtension
    final Browser browser = new Browser();

    private final Random noise = new Random(15);
    private final Set<String> signs = new HashSet<>();
    private Walker walker;
    private Page page;

    private record Spot(double lat, double lon) {}

    private List<String> plan(Server server, String name) throws IOException {
        byte[] image = Files.readAllBytes(Path.of("src/main/webapp/assets/icons/app-192.png"));
        String picture = FileServer.INSTANCE.serve("/tree.png", exchange -> {
            exchange.sendResponseHeaders(200, image.length);
            exchange.getResponseBody().write(image);
        });
        String city = Gridville.create(server, name, Gridville.TEXT_RIDDLE, picture);
        Gridville.pave(server, city);
        walker = new Walker(page);
        // By a link, whose seed makes it the same tour each time.
        page.navigate("/#city=%s&start=1.0015,10&round=yes&minutes=70&seed=1".formatted(city));
        return walker.stops();
    }

    @Test
    void aTourIsWalkedAstrayLateAndOffline(Server server) throws IOException {
        browser.expectStatus(404);
        page = browser.openOnPhone(server);
        page.context().grantPermissions(List.of("geolocation"));
        page.context().setGeolocation(new Geolocation(1.0015, 10).setAccuracy(NOISE_METERS));
        // Pictures on other hosts show only where tiles do, and the shared server has none.
        String settings = """
                {"tiles": "%s", "attribution": "© OpenStreetMap contributors"}
                """.formatted(FileServer.INSTANCE.url("/no-tiles/{z}/{x}/{y}.png"));
        page.route("**/api/v1/map", route -> route.fulfill(new Route.FulfillOptions().setBody(settings)));
        List<String> planned = plan(server, "walker-gps");
        assertThat(planned).hasSizeGreaterThan(3);
        List<String> plans = new ArrayList<>();
        page.onRequest(request -> {
            if (request.url().endsWith("/tours")) {
                plans.add(request.postData());
            }
        });
        walker.press("Start walking");
        assertThat(page.locator("#map .me")).isVisible();
        assertThat(page.locator(".riddle")).hasCount(0);

        stray();
        List<String> left = runLate(planned, plans);
        walkToTheStop();
        assertThat(walker.heading()).hasText(left.get(0));
        walker.answer("oak");
        walker.inspect("solved");
        walker.press("On to the next stop");

        loseTheConnection();
        for (String stop : left.subList(1, left.size())) {
            assertThat(walker.heading()).hasText(stop);
            walkToTheStop();
            solveOffline(stop.equals(left.get(1)));
            walker.press("On to the");
        }
        walkToTheStop();

        assertThat(page.locator(".results h2")).hasText("You solved %s of %1$s".formatted(left.size()));
        assertThat(signs).anyMatch(sign -> sign.startsWith("Turn "));
        walker.inspect("result");
        assertThat(page.waitForDownload(() -> walker.press("Share my postcard")).path())
                .isNotEmptyFile();
    }

    private void stray() {
        // The middle of a block is 167 m from every street.
        standAt(new Spot(1.0015, 10.0015));
        standAt(new Spot(1.0015, 10.0015));
        assertThat(page.locator("#turn")).containsText("You are off the route");
        assertThat(page.locator("#map .way-back")).hasCount(1);
        walker.inspect("astray");
        standAt(new Spot(1.0015, 10));
        standAt(new Spot(1.0015, 10));
        assertThat(page.locator("#map .way-back")).hasCount(0);
    }

    /** Returns the stops that stay. */
    private List<String> runLate(List<String> planned, List<String> plans) {
        Locator offer = page.locator(".offer");
        assertThat(offer).hasCount(0);
        walker.dawdle(20);
        standAt(new Spot(1.0015, 10));
        assertThat(offer).containsText("behind");
        walker.inspect("late");
        String words = offer.textContent();
        List<String> staying =
                planned.stream().filter(stop -> !words.contains(stop)).toList();
        assertThat(staying).hasSizeBetween(2, planned.size() - 1);
        assertThat(plans).as("positions sent unasked").isEmpty();

        walker.press("Shorten the tour");

        assertThat(page.locator("#position")).hasText("Stop 1 of " + staying.size());
        assertThat(plans).hasSize(1);
        assertThat(offer).hasCount(0);
        // A new plan may take them in another order.
        List<String> ahead = ((List<?>)
                        page.evaluate("JSON.parse(localStorage['riddlewalk.game']).tour.stops.map(stop => stop.name)"))
                .stream().map(String::valueOf).toList();
        assertThat(ahead).containsExactlyInAnyOrderElementsOf(staying);
        return ahead;
    }

    private void loseTheConnection() {
        assertThat(page.locator("#kept")).isVisible();
        page.unrouteAll();
        browser.disconnect(page);
        assertThat(page.reload().fromServiceWorker()).isTrue();
        assertThat(page.evaluate("fetch('/assets/never-kept.js').then(() => 'online', () => 'offline')"))
                .as("the service worker")
                .isEqualTo("offline");
        assertThat(page.locator(".own-streets canvas").first()).isAttached();
        walker.press("Full-screen map");
        assertThat(page.locator("#map").boundingBox().height).isGreaterThan(550);
        assertThat(walker.button("I am here")).isInViewport();
        walker.inspect("full-map");
        walker.press("Full-screen map");
    }

    private void solveOffline(boolean inOtherWords) {
        assertThat(page.locator(".picture img")).hasJSProperty("naturalWidth", 192);
        walker.press("Give me a hint");
        assertThat(page.locator(".hint")).containsText("Acorns");
        walker.answer(inOtherWords ? "an oak tree" : "Oak");
        if (inOtherWords) {
            assertThat(page.locator(".comparison dd")).hasText(new String[] {"an oak tree", "oak"});
            walker.inspect("unjudged");
            walker.press("I had it");
        }
        assertThat(page.locator("#verdict")).containsText("That’s right!Old");
    }

    private void walkToTheStop() {
        List<Spot> steps = ((List<?>) page.evaluate(FOOTSTEPS))
                .stream()
                        .map(point -> (List<?>) point)
                        .map(point ->
                                new Spot(((Number) point.get(0)).doubleValue(), ((Number) point.get(1)).doubleValue()))
                        .toList();
        // At the stop, the walker waits for a position that is near enough.
        for (int i = 0; i < steps.size() + 5; i++) {
            standAt(steps.get(Math.min(i, steps.size() - 1)));
            if (!page.locator("#guide").isVisible()) {
                assertThat(steps.size() - 1 - i).as("steps short of the stop").isLessThanOrEqualTo(2);
                return;
            }
            signs.add(page.textContent("#turn"));
            assertThat(signs).noneMatch(sign -> sign.contains("off the route"));
        }
        throw new AssertionError("The page did not notice the arrival.");
    }

    /** Returns once the page has had the position. */
    private void standAt(Spot spot) {
        double lat = spot.lat() + noise.nextGaussian() * NOISE_METERS / METERS_PER_DEGREE;
        double lon = spot.lon() + noise.nextGaussian() * NOISE_METERS / METERS_PER_DEGREE;
        page.context().setGeolocation(new Geolocation(lat, lon).setAccuracy(NOISE_METERS));
        page.evaluate("""
                lat => new Promise((resolve, reject) => {
                  const id = navigator.geolocation.watchPosition(({ coords }) => {
                    if (coords.latitude !== lat) return;
                    navigator.geolocation.clearWatch(id);
                    setTimeout(resolve);
                  }, null, { maximumAge: 5000 });
                  setTimeout(reject, 30000, new Error('The position did not come.'));
                })
                """, lat);
    }

    @Test
    void aTourIsWalkedWithLocationRefused(Server server) throws IOException {
        page = browser.openOnPhone(server);
        page.context().grantPermissions(List.of());
        List<String> stops = new ArrayList<>(plan(server, "walker-no-gps"));
        walker.inspect("tour");
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat(page.locator("#sheet .steps:visible")).hasCount(stops.size() + 1);
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.SCREEN));
        walker.press("Start walking");
        assertThat(page.locator("#play")).containsText("Your location is off");
        assertThat(page.locator("#play .steps li").first()).isVisible();
        walker.inspect("refused");
        walker.press("I am here");
        walker.press("Back to the directions");
        assertThat(page.locator("#guide")).isVisible();

        assertThat(page.locator("#kept")).isVisible();
        browser.disconnect(page);
        walker.press("Skip this stop");
        assertThat(page.locator("#play")).containsText("Left out: " + stops.remove(0));
        for (String stop : stops) {
            assertThat(walker.heading()).hasText(stop);
            walker.press("I am here");
            walker.press("Show the answer");
            assertThat(page.locator("#verdict")).containsText("The answer: oak");
            walker.press("On to the");
        }
        walker.press("I am here");

        assertThat(page.locator(".results h2")).hasText("You solved 0 of " + stops.size());
    }

    @Test
    void aNewReleaseReplacesTheStoredPage(Server server) {
        assertThat(server.anonymous().get("/assets/app.js").header("Cache-Control"))
                .isEqualTo("no-cache");
        page = browser.openOnPhone(server);
        walker = Walker.in("vienna", page);
        walker.press("Plan my walk");
        walker.press("Start walking");
        assertThat(page.locator("#kept")).isVisible();
        String storedText = "async () => (await caches.match('/assets/texts/en.js')).text()";
        page.evaluate("""
                async text => (await caches.open('riddlewalk-page')).put('/assets/texts/en.js',
                  new Response(text.replace('I am here', 'Older words'), { headers: { 'Content-Type': 'text/javascript' } }))
                """, page.evaluate(storedText));
        browser.disconnect(page);
        page.reload();
        assertThat(walker.button("Older words")).isVisible();

        page.context().setOffline(false);
        page.reload();

        assertThat(walker.button("I am here")).isVisible();
        page.waitForCondition(() -> page.evaluate(storedText).toString().contains("I am here"));
    }
}
