package org.riddlewalk.web.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.Browser;
import org.riddlewalk.web.harness.ConsoleForm;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class AccountsIT {
    private static final String CITY = "/api/v1/admin/cities/accounts-test";
    private static final Map<String, String> SETTINGS = Map.of("name", "Accounts test", "timeZone", "UTC");

    @RegisterExtension
    final Browser browser = new Browser();

    private final Server server;

    AccountsIT(Server server) {
        this.server = server;
    }

    @Test
    void aRoleGuardsPagesPostbacksAndRoutesFromTheMomentItChanges() {
        browser.expectStatus(403);
        server.admin().put(CITY, SETTINGS);
        Page admin = accounts();
        String password = create(admin, "role-holder");
        Page editor = browser.logIn(server, "role-holder", password);
        Api api = server.anonymous().as("role-holder", password);

        assertThat(editor.locator("nav")).containsText("City settings");
        assertThat(editor.locator("nav")).not().containsText("Accounts");
        for (String path : new String[] {"/admin/accounts", "/admin/accounts.xhtml", "/admin/distances"}) {
            assertThat(editor.navigate(path).status()).isEqualTo(403);
            assertThat(editor.locator("h1")).hasText("This page is not open to you");
        }
        api.post(CITY + "/distance-jobs").expect(403);
        api.put(CITY, SETTINGS).expect(200);

        editor.navigate("/admin/city?city=accounts-test");
        editor.fill("[id='settings:name']", "Renamed without the role");
        swapRole(admin, "role-holder", "Editor", "Operator");
        editor.click("[id='settings:save']");

        assertThat(editor.locator("h1")).hasText("This page is not open to you");
        assertThat(editor.locator("nav")).not().containsText("City settings");
        assertThat(api.get("/api/v1/cities/accounts-test").json().path("name").asText())
                .isEqualTo("Accounts test");
        api.put(CITY, SETTINGS).expect(403);
    }

    @Test
    void aChangedResetOrDeletedLoginEndsOtherSessions() {
        Page admin = accounts();
        String first = create(admin, "forgetful");
        Api elsewhere = ConsoleForm.logIn(server.anonymous(), "forgetful", first);
        Page page = browser.logIn(server, "forgetful", first);
        page.navigate("/admin/profile");

        changePassword(page, "not the password", "three plain wörds", "current password is wrong");
        changePassword(page, first, "short", "at least 12 characters");
        elsewhere.get("/admin/profile").expect(200);
        changePassword(page, first, "three plain wörds", "password is changed");

        elsewhere.get("/admin/profile").expect(303);
        server.anonymous().as("forgetful", first).put(CITY, SETTINGS).expect(401);
        assertThat(server.anonymous()
                        .as("forgetful", "three plain wörds")
                        .put(CITY, SETTINGS)
                        .status())
                .isBetween(200, 201);
        page.reload();
        assertThat(page.locator("h1")).hasText("Your profile");

        confirm(admin, "forgetful", "Reset password");
        page.reload();
        assertThat(page.locator("h1")).hasText("Log in");

        Api afterReset = ConsoleForm.logIn(server.anonymous(), "forgetful", admin.innerText("#password"));
        confirm(admin, "forgetful", "Delete");
        afterReset.get("/admin/profile").expect(303);
    }

    @Test
    void aTokenIsShownOnceActsAsItsOwnerAndCanBeRevoked() {
        Page admin = accounts();
        Page page = browser.logIn(server, "scripter", create(admin, "scripter"));
        page.navigate("/admin/profile");
        page.getByLabel("What is it for?").fill("Nightly \"import\" <b>");
        page.click("[id='tokens:make']");
        String token = page.innerText("#token");
        Api script = server.anonymous().with("Authorization", "Bearer " + token);

        assertThat(script.put(CITY, SETTINGS).status()).isBetween(200, 201);
        server.anonymous()
                .with("Authorization", "Bearer " + token + "x")
                .put(CITY, SETTINGS)
                .expect(401);
        swapRole(admin, "scripter", "Editor", "Operator");
        script.put(CITY, SETTINGS).expect(403);

        page.reload();
        assertThat(page.content()).doesNotContain(token);
        assertThat(page.locator("#tokens tbody")).containsText("Nightly \"import\" <b>");
        page.click("#tokens button:has-text('Revoke')");
        assertThat(page.locator("#tokens tbody")).hasCount(0);
        script.put(CITY, SETTINGS).expect(401);
    }

    @Test
    void theLastAdminStaysOne() {
        Page admin = accounts();

        swapRole(admin, "admin", "Admin", "Editor");

        assertThat(admin.locator(".ui-growl")).containsText("is the last admin");
        assertThat(admin.reload().status()).isEqualTo(200);
    }

    @Test
    void anOpenSessionCannotBeUsedToGuessItsPassword() {
        String password = create(accounts(), "absent");
        Page page = browser.logIn(server, "absent", password);
        page.navigate("/admin/profile");
        for (int guess = 0; guess < 5; guess++) {
            changePassword(page, "guess " + guess, "three plain words", "current password is wrong");
        }

        changePassword(page, password, "three plain words", "wrong too often");
    }

    @Test
    void theCookieStaysSecureWhenAPasswordChangeRenewsIt() {
        String password = create(accounts(), "careful");
        Page page = browser.logIn(server, "careful", password);
        page.navigate("/admin/profile");
        page.setExtraHTTPHeaders(Map.of("X-Forwarded-Proto", "https"));

        changePassword(page, password, "three plain words", "password is changed");

        assertThat(page.context().cookies())
                .filteredOn(cookie -> cookie.name.equals("JSESSIONID"))
                .singleElement()
                .matches(cookie -> cookie.secure && cookie.httpOnly);
    }

    private Page accounts() {
        Page admin = browser.logIn(server);
        admin.navigate("/admin/accounts");
        return admin;
    }

    /** Makes an editor, and returns the password. */
    static String create(Page admin, String name) {
        admin.fill("[id='new:name']", name);
        admin.click("[id='new:create']");
        return admin.innerText("#password");
    }

    private static Locator row(Page admin, String name) {
        return admin.locator("#accounts tr:has(b:text-is('" + name + "'))");
    }

    static void swapRole(Page admin, String name, String taken, String given) {
        row(admin, name).locator("label:text-is('" + taken + "')").click();
        row(admin, name).locator("label:text-is('" + given + "')").click();
        row(admin, name).getByText("Save roles").click();
        Browser.settle(admin);
    }

    private static void confirm(Page admin, String name, String button) {
        row(admin, name).getByText(button).click();
        admin.click("[id='confirm:yes']");
        Browser.settle(admin);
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
