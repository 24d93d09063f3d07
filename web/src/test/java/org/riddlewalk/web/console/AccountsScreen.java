package org.riddlewalk.web.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.net.URLEncoder;
import java.util.List;
import org.riddlewalk.web.harness.Browser;
import org.riddlewalk.web.harness.ConsoleForm;
import org.riddlewalk.web.harness.Server;

/** An admin at the page of accounts. Each new account costs five slow hashes, so tests change one rather than add one. */
final class AccountsScreen {
    static final String PASSWORD = "three plain wörds";

    final Page page;
    private final Server server;

    AccountsScreen(Browser browser, Server server) {
        this.server = server;
        page = browser.logIn(server);
        page.navigate("/admin/accounts");
    }

    /** Makes an editor, and returns the password to pass on. */
    String create(String name) {
        page.fill("[id='new:name']", name);
        page.click("[id='new:create']");
        Browser.settle(page);
        return page.innerText("#password");
    }

    /** Makes an editor who has chosen {@link #PASSWORD}. */
    void createSettled(String name) {
        String chosen = URLEncoder.encode(PASSWORD, UTF_8);
        ConsoleForm.logIn(server.anonymous(), name, create(name))
                .with("Content-Type", "application/x-www-form-urlencoded")
                .post("/admin/login", "chosen=" + chosen + "&again=" + chosen)
                .expect(303);
    }

    /** Clicks the account's boxes with these labels, and saves. */
    void toggle(String name, String... labels) {
        List.of(labels)
                .forEach(label -> row(name)
                        .getByText(label, new Locator.GetByTextOptions().setExact(true))
                        .click());
        press(name, "Save");
        Browser.settle(page);
    }

    void confirm(String name, String button) {
        press(name, button);
        page.click("[id='confirm:yes']");
        Browser.settle(page);
    }

    private void press(String name, String button) {
        row(name).locator("button:has-text('" + button + "')").click();
    }

    private Locator row(String name) {
        return page.locator("#accounts tr:has(b:text-is('" + name + "'))");
    }

    /** From the owner's profile page. */
    static String makeToken(Page owner, String label) {
        owner.navigate("/admin/profile");
        owner.getByLabel("What is it for?").fill(label);
        owner.click("[id='tokens:make']");
        return owner.innerText("#token");
    }
}
