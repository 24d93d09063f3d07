package org.riddlewalk.web.walker;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Response;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.Browser;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class PicturesPageIT {
    private static final String CITY = "/api/v1/admin/cities/walker-pictures";

    @RegisterExtension
    final Browser browser = new Browser();

    private static byte[] icon(int pixels) throws IOException {
        return Files.readAllBytes(Path.of("src/main/webapp/assets/icons/app-%s.png".formatted(pixels)));
    }

    @Test
    void uploadedPicturesOfAStopAndItsRiddleShowWithoutAConnection(Server server) throws IOException {
        Api admin = server.admin();
        admin.put(CITY, Map.of("name", "Pictured", "timeZone", "UTC")).expect(201);
        admin.post(
                        CITY + "/pois/import?publish=true",
                        "poi_id,name,lat,lon,question,answers\ngate,Gate,1,10,Which sign is this?,a pin\n"
                                .getBytes(StandardCharsets.UTF_8))
                .expect(200);
        admin.put(CITY + "/places/gate/picture?credit=Town+archive&alt=The+gate", icon(192))
                .expect(200);
        admin.put(CITY + "/places/gate/picture?riddle=gate-1&credit=%3Cb%3EA+painter&alt=A+yellow+sign", icon(512))
                .expect(200);
        Page page = browser.openOnPhone(server);
        Walker walker = Walker.in("walker-pictures", page);
        walker.press("Plan my walk");
        walker.press("Start walking");
        assertThat(page.locator("#kept")).isVisible();
        // The browser's own cache would hold them too.
        assertThat(page.evaluate("async () => (await (await caches.open('riddlewalk-pictures')).keys()).length"))
                .isEqualTo(2);

        browser.disconnect(page);
        page.reload();
        assertThat(page.getByAltText("The gate")).hasJSProperty("naturalWidth", 192);
        assertThat(page.locator("#play figcaption")).hasText("Town archive");
        Response shown = page.waitForResponse("**/api/v1/pictures/*", () -> walker.press("I am here"));
        assertThat(shown.fromServiceWorker()).isTrue();
        assertThat(page.locator(".riddle").getByAltText("A yellow sign")).hasJSProperty("naturalWidth", 512);
        assertThat(page.locator(".riddle figcaption")).hasText("<b>A painter");
        walker.inspect("pictures");
    }
}
