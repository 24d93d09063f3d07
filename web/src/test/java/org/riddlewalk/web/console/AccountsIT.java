package org.riddlewalk.web.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.riddlewalk.web.console.AccountsScreen.PASSWORD;

import com.microsoft.playwright.Page;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.riddlewalk.admin.console.ConsolePage;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.Browser;
import org.riddlewalk.web.harness.ConsoleForm;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class AccountsIT {
    private static final String CITY = "/api/v1/admin/cities/accounts-test";
    private static final String HOLIDAYS = "/api/v1/admin/holiday-lists";
    private static final Map<String, String> SETTINGS = Map.of("name", "Accounts test", "timeZone", "UTC");

    @RegisterExtension
    final Browser browser = new Browser();

    private final Server server;

    AccountsIT(Server server) {
        this.server = server;
    }

    @Test
    void rolesAndCitiesGuardPagesPostbacksAndTokensFromTheMomentTheyChange() {
        browser.expectStatus(403);
        server.admin().put(CITY, SETTINGS);
        server.admin().put("/api/v1/admin/cities/accounts-kept", Map.of("name", "Accounts kept", "timeZone", "UTC"));
        AccountsScreen admin = new AccountsScreen(browser, server);
        admin.createSettled("role-holder");
        Page editor = browser.logIn(server, "role-holder", PASSWORD);
        String token = AccountsScreen.makeToken(editor, "Nightly \"import\" <b>");
        Api script = server.anonymous().with("Authorization", "Bearer " + token);

        assertThat(editor.locator("nav")).containsText("City settings");
        assertThat(editor.locator("nav")).not().containsText("Accounts");
        assertThat(editor.navigate("/admin/accounts.xhtml").status()).isEqualTo(403);
        script.post(CITY + "/distance-jobs").expect(403);
        script.put(CITY, SETTINGS).expect(200);
        server.anonymous()
                .with("Authorization", "Bearer " + token + "x")
                .get(CITY)
                .expect(401);

        editor.navigate("/admin/city?city=accounts-test");
        editor.fill("[id='settings:name']", "Renamed without the role");
        admin.toggle("role-holder", "Editor", "Operator");
        editor.click("[id='settings:save']");
        assertThat(editor.locator("h1")).hasText("This page is not open to you");
        assertThat(editor.locator("nav")).not().containsText("City settings");
        script.put(CITY, SETTINGS).expect(403);

        admin.toggle("role-holder", "Editor");
        editor.navigate("/admin/city?city=accounts-test");
        editor.fill("[id='settings:name']", "Renamed without the city");
        Page creating = editor.context().newPage();
        creating.navigate("/admin/city?city=accounts-kept&new=true");
        creating.fill("[id='settings:name']", "Accounts never");
        creating.selectOption("[id='settings:zone']", "UTC");
        admin.toggle("role-holder", "All cities", "Accounts kept");
        editor.click("[id='settings:save']");
        creating.click("[id='settings:create']");
        assertThat(editor.locator("h1")).hasText("This city is not open to you");
        assertThat(creating.locator("body")).containsText("An admin can create the new one");
        assertThat(server.admin().get(CITY).json().path("name").asText()).isEqualTo("Accounts test");
        server.anonymous().get("/api/v1/cities/accounts-never").expect(404);
        Looks.check(admin.page, "accounts");

        admin.toggle("role-holder", "Admin");
        assertThat(admin.page.locator(".ui-growl")).containsText("An admin cannot be limited");
        admin.toggle("admin", "Admin", "Editor");
        assertThat(admin.page.locator(".ui-growl")).containsText("is the last admin");
        assertThat(admin.page.reload().status()).isEqualTo(200);

        editor.navigate("/admin/profile");
        assertThat(editor.content()).doesNotContain(token);
        assertThat(editor.locator("#tokens tbody")).containsText("Nightly \"import\" <b>");
        editor.click("#tokens button:has-text('Revoke')");
        assertThat(editor.locator("#tokens tbody")).hasCount(0);
        script.get(CITY).expect(401);
    }

    @Test
    void aPasswordIsItsOwnersFromTheFirstLoginToTheLast() {
        AccountsScreen admin = new AccountsScreen(browser, server);
        String given = admin.create("forgetful");
        assertMustChoose(given);
        Api earlier = ConsoleForm.logIn(server.anonymous(), "forgetful", given);
        Page page = browser.open(server);
        page.navigate("/admin");
        page.fill("#name", "forgetful");
        page.fill("#password", given);
        page.keyboard().press("Enter");

        choose(page, "short", "short");
        assertThat(page.locator(".alert")).containsText("at least 12 characters");
        choose(page, PASSWORD, PASSWORD + "!");
        assertThat(page.locator(".alert")).containsText("differ");
        choose(page, given, given);
        assertThat(page.locator(".alert")).containsText("that you were given");
        Looks.check(page, "first-password");
        choose(page, PASSWORD, PASSWORD);
        assertThat(page.locator("nav")).containsText("Places");
        assertThat(earlier.get("/admin/login").body()).doesNotContain("forgetful");

        Api elsewhere = ConsoleForm.logIn(server.anonymous(), "forgetful", PASSWORD);
        Api script = server.anonymous().with("Authorization", "Bearer " + AccountsScreen.makeToken(page, "Script"));
        page.setExtraHTTPHeaders(Map.of("X-Forwarded-Proto", "https"));
        elsewhere.get("/admin/profile").expect(200);
        changePassword(page, PASSWORD, "four other plain words", "password is changed");
        assertThat(page.context().cookies())
                .filteredOn(cookie -> cookie.name.equals("JSESSIONID"))
                .singleElement()
                .matches(cookie -> cookie.secure && cookie.httpOnly);
        elsewhere.get("/admin/profile").expect(303);
        server.anonymous().as("forgetful", PASSWORD).get(HOLIDAYS).expect(401);
        script.get(HOLIDAYS).expect(200);

        // An open session cannot be used to guess its password.
        for (int guess = 0; guess < 5; guess++) {
            changePassword(page, "guess " + guess, PASSWORD, "current password is wrong");
        }
        changePassword(page, "four other plain words", PASSWORD, "wrong too often");

        admin.confirm("forgetful", "Reset password");
        page.reload();
        assertThat(page.locator("h1")).hasText("Log in");
        script.get(HOLIDAYS).expect(401);
        Api afterReset = assertMustChoose(admin.page.innerText("#password"));
        admin.confirm("forgetful", "Delete");
        assertThat(afterReset.get("/admin/login").body()).doesNotContain("forgetful");
    }

    /** Returns the session that waits for the choice. */
    private Api assertMustChoose(String given) {
        assertThat(server.anonymous()
                        .as("forgetful", given)
                        .get(HOLIDAYS)
                        .expect(403)
                        .body())
                .contains("choose your own");
        Api session = ConsoleForm.logIn(server.anonymous(), "forgetful", given);
        for (ConsolePage page : ConsolePage.values()) {
            assertThat(session.post(page.getPath()).header("Location")).isEqualTo("/admin/login");
        }
        assertThat(session.get("/admin/login").body()).contains("Welcome, forgetful");
        return session;
    }

    private static void choose(Page page, String chosen, String again) {
        page.fill("#chosen", chosen);
        page.fill("#again", again);
        page.click("text=Save and go on");
    }

    private static void changePassword(Page page, String current, String chosen, String answer) {
        page.fill("[id='password:current']", current);
        page.fill("[id='password:new']", chosen);
        page.fill("[id='password:again']", chosen);
        page.click("[id='password:change']");
        Browser.settle(page);
        assertThat(page.locator(".ui-growl")).containsText(answer);
    }
}
