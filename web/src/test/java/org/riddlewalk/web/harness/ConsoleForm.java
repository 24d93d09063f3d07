package org.riddlewalk.web.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;

/** The console's login form, as a browser sends it. */
public final class ConsoleForm {
    private ConsoleForm() {}

    public static Api.Reply submit(Api client, String name, String password) {
        return client.with("Content-Type", "application/x-www-form-urlencoded")
                .post(
                        "/admin/login",
                        "name=" + URLEncoder.encode(name, UTF_8) + "&password=" + URLEncoder.encode(password, UTF_8));
    }

    /** A client that carries the cookie of a new session. */
    public static Api logIn(Api client, String name, String password) {
        String cookie = submit(client, name, password).header("Set-Cookie");
        if (cookie.isEmpty()) {
            throw new AssertionError(name + " could not log in");
        }
        return client.with("Cookie", cookie.split(";", 2)[0]);
    }
}
