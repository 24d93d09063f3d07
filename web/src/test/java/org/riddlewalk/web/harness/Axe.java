package org.riddlewalk.web.harness;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Has axe examine a page for what stands in the way of people with disabilities. */
public final class Axe {
    private Axe() {}

    /** Its serious and critical findings. */
    public static List<?> findings(Page page) {
        if (page.evaluate("typeof axe").equals("undefined")) {
            try (InputStream axe = Axe.class.getResourceAsStream("/axe.min.js")) {
                page.evaluate("() => {" + new String(axe.readAllBytes(), StandardCharsets.UTF_8) + "\n}");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        // What is still fading in has too little contrast.
        page.waitForFunction(
                "() => !document.querySelector('.ui-state-loading') && document.getAnimations().every(each => !(each instanceof CSSTransition))");
        return (List<?>) page.evaluate("""
                async () => (await axe.run({ preload: false, resultTypes: ['violations'] })).violations
                  .filter(({ impact }) => impact === 'serious' || impact === 'critical')
                  .flatMap(({ id, nodes }) => nodes.map(node => `${id} at ${node.target}: ${node.failureSummary}`))
                """);
    }
}
