package org.riddlewalk.web.security;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.ConsoleForm;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class LoginIT {
    private static final String CITY = "/api/v1/admin/cities/login-test";
    private static final Map<String, String> SETTINGS = Map.of("name", "Login test", "timeZone", "UTC");

    private final Server server;
    private final Api anonymous;

    LoginIT(Server server) {
        this.server = server;
        anonymous = server.anonymous();
    }

    @Test
    void theAdminApiTakesBasicAndSetsNoCookie() {
        Api.Reply reply = server.admin().put(CITY, SETTINGS);

        assertThat(reply.status()).isBetween(200, 201);
        assertThat(reply.header("Set-Cookie")).isEmpty();
    }

    @Test
    void theAdminApiRefusesEveryoneElseWithAProblem() {
        // A remembered login must not let a wrong password in.
        server.admin().put(CITY, SETTINGS);

        for (Api client : new Api[] {
            anonymous,
            anonymous.as("admin", "wrong"),
            anonymous.as("admin", ""),
            anonymous.as("nobody", Server.ADMIN_PASSWORD),
            anonymous.with("Authorization", "Basic not/base64!"),
            console()
        }) {
            Api.Reply reply = client.put(CITY, SETTINGS).expect(401);
            assertThat(reply.header("Content-Type")).startsWith("application/problem+json");
            assertThat(reply.header("WWW-Authenticate")).startsWith("Basic ");
            assertThat(reply.json().path("detail").asText()).contains("password");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/api/v1/%61dmin/cities/x",
                "/api/v1/admin;a=b/cities/x",
                "/api/v1//admin/cities/x",
                "/api/v1/x/../admin/cities/x"
            })
    void anotherSpellingOfAnAdminRouteIsRefusedToo(String path) {
        assertThat(anonymous.put(path, SETTINGS).status()).isIn(401, 404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/v1/cities", "/health/ready", "/admin/login"})
    void publicRoutesNeedNoLoginAndSetNoCookie(String path) {
        assertThat(anonymous.get(path).expect(200).header("Set-Cookie")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/admin/", "/admin/pois", "/admin/pois.xhtml"})
    void theConsoleSendsStrangersToTheLoginPage(String path) {
        assertThat(anonymous.get(path).expect(303).header("Location")).isEqualTo("/admin/login");
    }

    @Test
    void anAjaxCallWithoutASessionMovesThePageToTheLogin() {
        assertThat(anonymous
                        .with("Faces-Request", "partial/ajax")
                        .post("/admin/pois")
                        .body())
                .contains("<redirect url=\"/admin/login\"/>");
    }

    @Test
    void aWrongPasswordIsExplainedAndOpensNoSession() {
        Api.Reply reply = ConsoleForm.submit(anonymous, "admin", "wrong");

        assertThat(reply.header("Set-Cookie")).isEmpty();
        assertThat(anonymous.get(reply.header("Location")).body()).contains("password is wrong");
    }

    @Test
    void theSessionCookieIsForTheConsoleAlone() {
        assertThat(ConsoleForm.submit(anonymous, "admin", Server.ADMIN_PASSWORD).header("Set-Cookie"))
                .contains("Path=/admin", "HttpOnly")
                .containsIgnoringCase("SameSite=Lax");
    }

    @Test
    void loggingInAgainOrOutEndsTheSession() {
        Api first = console();
        Api second = ConsoleForm.logIn(first, "admin", Server.ADMIN_PASSWORD);
        first.get("/admin/pois").expect(303);
        second.get("/admin/pois").expect(200);

        second.post("/admin/logout").expect(303);

        second.get("/admin/pois").expect(303);
    }

    private Api console() {
        return ConsoleForm.logIn(anonymous, "admin", Server.ADMIN_PASSWORD);
    }
}
