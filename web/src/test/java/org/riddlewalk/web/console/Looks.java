package org.riddlewalk.web.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** Checks a console page with axe and at a phone's width, and leaves pictures of it in target/screenshots. */
final class Looks {
    private Looks() {}

    static void check(Page page, String name) {
        try (InputStream axe = Looks.class.getResourceAsStream("/axe.min.js")) {
            page.evaluate("() => {" + new String(axe.readAllBytes(), UTF_8) + "\n}");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        picture(page, name);
        page.setViewportSize(390, 844);
        picture(page, name + "-phone");
        assertThat(page.evaluate("document.documentElement.scrollWidth"))
                .as(name + " on a phone")
                .isEqualTo(390);
        page.setViewportSize(1400, 900);
        assertThat((List<?>) page.evaluate("""
                async () => (await axe.run({ preload: false, resultTypes: ['violations'] })).violations
                  .filter(({ impact }) => impact === 'serious' || impact === 'critical')
                  .flatMap(({ id, nodes }) => nodes.map(node => `${id} at ${node.target}: ${node.failureSummary}`))
                """)).as("what axe finds on " + name).isEmpty();
    }

    private static void picture(Page page, String name) {
        page.screenshot(
                new Page.ScreenshotOptions().setFullPage(true).setPath(Path.of("target/screenshots", name + ".png")));
    }
}
