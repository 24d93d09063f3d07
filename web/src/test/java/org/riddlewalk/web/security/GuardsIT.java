package org.riddlewalk.web.security;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.ConsoleForm;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

/** The shared server trusts loopback as its proxy, so a header makes a test a client of its own. */
@ExtendWith(SharedServer.class)
class GuardsIT {
    private static final String CITY = "/api/v1/admin/cities/guards-test";
    private static final Map<String, String> SETTINGS = Map.of("name", "Guards test", "timeZone", "UTC");

    private final Server server;

    GuardsIT(Server server) {
        this.server = server;
        server.admin().put(CITY, SETTINGS);
    }

    @Test
    void failuresStopOneClientOnBothLoginsAndNobodyElse() {
        Api stranger = server.anonymous().with("X-Forwarded-For", "192.0.2.1");
        ConsoleForm.submit(stranger, "admin", "wrong");

        assertThat(failuresUntilStopped(stranger.as("admin", "wrong")))
                .isBetween(PasswordGate.FAILURES_PER_NAME - 1, PasswordGate.FAILURES_PER_NAME);
        Api.Reply right =
                stranger.as("admin", Server.ADMIN_PASSWORD).put(CITY, SETTINGS).expect(429);
        assertThat(Integer.parseInt(right.header("Retry-After"))).isBetween(1, 60);
        Api.Reply form = ConsoleForm.submit(stranger, "admin", Server.ADMIN_PASSWORD);
        assertThat(form.header("Set-Cookie")).isEmpty();
        assertThat(stranger.get(form.header("Location")).body()).contains("Too many logins");
        server.admin().put(CITY, SETTINGS).expect(200);
    }

    @ParameterizedTest
    @CsvSource({"Sec-Fetch-Site,cross-site", "Sec-Fetch-Site,same-site", "Origin,http://127.0.0.1:1", "Origin,null"})
    void anotherOriginChangesNothing(String header, String value) {
        Api console = console();

        server.admin().with(header, value).put(CITY, SETTINGS).expect(403);
        ConsoleForm.submit(server.anonymous().with(header, value), "admin", Server.ADMIN_PASSWORD)
                .expect(403);
        console.with(header, value).post("/admin/profile").expect(403);
        console.with(header, value).post("/admin/logout").expect(403);

        console.with(header, value).get("/admin/profile").expect(200);
    }

    @Test
    void ourOwnOriginMay() {
        server.admin()
                .with("Origin", server.url().toString())
                .put(CITY, SETTINGS)
                .expect(200);
        server.admin().with("Sec-Fetch-Site", "same-origin").put(CITY, SETTINGS).expect(200);
    }

    @Test
    void theCookieIsSecureBehindTlsOnly() {
        Api proxied = server.anonymous().with("X-Forwarded-Proto", "https");

        assertThat(ConsoleForm.submit(proxied, "admin", Server.ADMIN_PASSWORD)
                        .headers()
                        .allValues("Set-Cookie"))
                .singleElement()
                .asString()
                .contains("Secure", "HttpOnly", "SameSite");
        assertThat(ConsoleForm.submit(server.anonymous(), "admin", Server.ADMIN_PASSWORD)
                        .header("Set-Cookie"))
                .doesNotContain("Secure");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/admin", "/admin/", "/admin/pois", "/api-docs"})
    void redirectsNameNoSchemeOrHost(String path) {
        assertThat(server.anonymous().get(path).header("Location")).startsWith("/");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/api-docs/", "/api/v1/cities", "/nothing", "/admin/login", "/admin/profile", CITY})
    void everyReplyCarriesThePolicy(String path) {
        for (Api client : List.of(server.anonymous(), console())) {
            Api.Reply reply = client.get(path);

            assertThat(reply.headers().allValues("Content-Security-Policy"))
                    .singleElement()
                    .asString()
                    .contains("default-src 'self'", "frame-ancestors 'none'")
                    .doesNotContainPattern("script-src[^;]*unsafe");
            assertThat(reply.header("X-Content-Type-Options")).isEqualTo("nosniff");
            assertThat(reply.header("Referrer-Policy")).isEqualTo("strict-origin-when-cross-origin");
        }
    }

    private static int failuresUntilStopped(Api client) {
        return IntStream.range(0, 2 * PasswordGate.FAILURES_PER_NAME)
                .filter(i -> client.put(CITY, SETTINGS).status() == 429)
                .findFirst()
                .orElseThrow();
    }

    private Api console() {
        return ConsoleForm.logIn(server.anonymous(), "admin", Server.ADMIN_PASSWORD);
    }
}
