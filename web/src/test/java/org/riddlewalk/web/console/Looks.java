package org.riddlewalk.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import org.riddlewalk.web.harness.Axe;

/** Checks a console page with axe and at a phone's width, and leaves pictures of it in target/screenshots. */
final class Looks {
    private Looks() {}

    static void check(Page page, String name) {
        picture(page, name);
        page.setViewportSize(390, 844);
        picture(page, name + "-phone");
        assertThat(page.evaluate("document.documentElement.scrollWidth"))
                .as(name + " on a phone")
                .isEqualTo(390);
        page.setViewportSize(1400, 900);
        assertThat(Axe.findings(page)).as("what axe finds on " + name).isEmpty();
    }

    private static void picture(Page page, String name) {
        page.screenshot(
                new Page.ScreenshotOptions().setFullPage(true).setPath(Path.of("target/screenshots", name + ".png")));
    }
}
