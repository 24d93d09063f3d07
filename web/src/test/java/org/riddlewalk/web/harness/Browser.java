package org.riddlewalk.web.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Real Chromium for a test: {@code @RegisterExtension final Browser browser = new Browser();}. The test fails if a page
 * throws, logs an error or asks anything but loopback; a failed test leaves screenshots in target/screenshots. Without
 * a Chromium on the PATH or in CHROMIUM, the test is skipped, except in CI.
 */
public final class Browser implements BeforeEachCallback, AfterEachCallback {
    private static final double PATIENCE_MILLIS = 30_000;
    private static final List<String> QUIET = List.of(
            "--disable-gpu",
            "--disable-quic",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");

    private final List<BrowserContext> visitors = new ArrayList<>();
    private final List<String> faults = new CopyOnWriteArrayList<>();
    private final Set<String> expectedErrors = new HashSet<>();
    private Chromium chromium;

    private record Chromium(Playwright playwright, com.microsoft.playwright.Browser browser) implements AutoCloseable {
        static Chromium launch(Path program) {
            Playwright playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
            return new Chromium(
                    playwright,
                    playwright
                            .chromium()
                            .launch(new BrowserType.LaunchOptions()
                                    .setExecutablePath(program)
                                    .setArgs(QUIET)));
        }

        @Override
        public void close() {
            playwright.close();
        }
    }

    /** A visitor at a desk, with cookies of their own. Paths start at the server's root. */
    public Page open(Server server) {
        return open(server, atDesk());
    }

    public Page openOnPhone(Server server) {
        return open(
                server,
                new NewContextOptions()
                        .setViewportSize(390, 844)
                        .setIsMobile(true)
                        .setHasTouch(true));
    }

    /** With no HTTP cache, which would hide what a page has failed to store for going offline. */
    public Page open(Server server, NewContextOptions options) {
        BrowserContext visitor = visitor(server, options);
        // Any route turns the cache off.
        visitor.route(Browser::leavesLoopback, Route::abort);
        return visitor.newPage();
    }

    private static boolean leavesLoopback(String url) {
        return url.startsWith("http") && !url.startsWith("http://127.0.0.1:");
    }

    private static NewContextOptions atDesk() {
        return new NewContextOptions().setViewportSize(1400, 900);
    }

    private BrowserContext visitor(Server server, NewContextOptions options) {
        BrowserContext visitor =
                chromium.browser().newContext(options.setBaseURL(server.url().toString()));
        visitors.add(visitor);
        visitor.setDefaultTimeout(PATIENCE_MILLIS);
        visitor.onRequest(request -> {
            if (leavesLoopback(request.url())) {
                faults.add("A request left loopback: " + request.url());
            }
        });
        visitor.onWebError(error -> faults.add(error.error()));
        visitor.onConsoleMessage(message -> {
            if (message.type().equals("error") && expectedErrors.stream().noneMatch(message.text()::contains)) {
                faults.add(message.text() + " at " + message.location());
            }
        });
        return visitor;
    }

    public Page logIn(Server server) {
        return logIn(server, "admin", Server.ADMIN_PASSWORD);
    }

    public Page logIn(Server server, String user, String password) {
        Page page = visitor(server, atDesk()).newPage();
        page.navigate("/admin");
        page.fill("#name", user);
        page.fill("#password", password);
        page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName("Log in"))
                .click();
        page.locator(".sidebar").waitFor();
        return page;
    }

    /** Chromium logs every HTTP error; this one is part of the test. */
    public void expectStatus(int status) {
        expectedErrors.add("status of " + status);
    }

    /** Cuts the page's connection. Chromium logs every request that then fails. */
    public void disconnect(Page page) {
        expectedErrors.addAll(List.of("net::ERR_INTERNET_DISCONNECTED", "net::ERR_FAILED"));
        page.context().setOffline(true);
    }

    /** Waits until the console has no Ajax call under way. */
    public static void settle(Page page) {
        page.waitForCondition(() -> (boolean) page.evaluate(
                "() => document.readyState === 'complete' && (!window.PrimeFaces || PrimeFaces.ajax.Queue.isEmpty())"));
    }

    public static void screenshot(Page page, String name) {
        page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target/screenshots", name + ".png")));
    }

    @Override
    public void beforeEach(ExtensionContext test) {
        Optional<Path> program = program();
        if (program.isEmpty()) {
            String why = "no Chromium was found on the PATH or in the variable CHROMIUM.";
            assertThat(System.getenv("CI"))
                    .as("CI must not skip browser tests, but " + why)
                    .isNotEqualTo("true");
            System.err.println("Skipping " + test.getDisplayName() + ": " + why);
            assumeTrue(false, why);
        }
        chromium = test.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(Chromium.class, key -> Chromium.launch(program.orElseThrow()), Chromium.class);
    }

    @Override
    public void afterEach(ExtensionContext test) {
        if (test.getExecutionException().isPresent()) {
            List<Page> pages = visitors.stream()
                    .flatMap(visitor -> visitor.pages().stream())
                    .toList();
            pages.forEach(page ->
                    screenshot(page, "failed-" + test.getRequiredTestMethod().getName() + "-" + pages.indexOf(page)));
        }
        visitors.forEach(BrowserContext::close);
        assertThat(faults).as("faults in the browser").isEmpty();
    }

    private static Optional<Path> program() {
        String[] folders = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1);
        // The shell comes first: the full browser draws a window of its own for every visitor.
        Stream<Path> onPath = Stream.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
                .flatMap(name -> Arrays.stream(folders).map(folder -> Path.of(folder, name)));
        return Stream.concat(Stream.ofNullable(System.getenv("CHROMIUM")).map(Path::of), onPath)
                .filter(Files::isExecutable)
                .findFirst();
    }
}
