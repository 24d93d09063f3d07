package org.riddlewalk.web.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.riddlewalk.web.harness.Browser;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class ImportPageIT {
    @RegisterExtension
    final Browser browser = new Browser();

    private Page openFor(Server server, String city) {
        server.admin().put("/api/v1/admin/cities/" + city, Map.of("name", city, "timeZone", "Europe/Vienna"));
        Page page = browser.logIn(server);
        page.navigate("/admin/import?city=" + city);
        return page;
    }

    static void upload(Page page, String csv) {
        Browser.settle(page);
        page.setInputFiles(
                "input[type=file]", new FilePayload("places.csv", "text/csv", csv.getBytes(StandardCharsets.UTF_8)));
        page.locator("#preview").waitFor();
    }

    @Test
    void anEditorChoosesTheNameColumnImportsAndExports(Server server) throws IOException {
        Page page = openFor(server, "columns");
        Browser.screenshot(page, "import-start");

        upload(page, "Brunnen;Stein;Breite;Länge\n<b>Löwe;Granit;48,2;16,37\n=Adler;Marmor;48,201;16,371\n");

        assertThat(page.locator("#preview .alert")).containsText("no column for the places' names");
        assertThat(page.locator("[id='preview:store']")).isDisabled();

        page.getByLabel("Brunnen").selectOption("name_en");

        assertThat(page.locator(".created dd")).hasText("2");
        Assertions.assertThat(server.admin()
                        .get("/api/v1/admin/cities/columns/pois/export?format=csv")
                        .body())
                .doesNotContain("Adler");

        page.click("[id='preview:store']");
        page.getByText("Import another").click();
        Download export =
                page.waitForDownload(() -> page.locator("#export button", new Page.LocatorOptions().setHasText("CSV"))
                        .click());

        Assertions.assertThat(export.suggestedFilename()).endsWith(".csv");
        Assertions.assertThat(Files.readString(export.path())).contains("<b>Löwe", "'=Adler");
    }

    @Test
    void anEditorOverrulesTheEncodingSeesAClashAndUndoesTheImport(Server server) {
        Page page = openFor(server, "second-thoughts");
        String pois = "/api/v1/admin/cities/second-thoughts/pois/";
        for (String earlier :
                List.of("name,lat,lon,description\nGate,48.2,16.37,Old", "poi_id,description\ngate,Edited")) {
            server.admin()
                    .post(pois + "import", earlier.getBytes(StandardCharsets.UTF_8))
                    .expect(200);
        }
        byte[] file = "name,lat,lon,description\nGate,48.2,16.37,Wieża\nWell,48.201,16.37,"
                .getBytes(Charset.forName("windows-1250"));
        Browser.settle(page);
        page.setInputFiles("input[type=file]", new FilePayload("places.csv", "text/csv", file));

        page.selectOption("[id='preview:encoding']", "windows-1250");
        assertThat(page.locator("tr", new Page.LocatorOptions().setHasText("Clash")))
                .containsText("Wieża");
        Browser.settle(page);
        page.click("[id='preview:store']");
        page.locator("[id='preview:undo']").waitFor();
        Browser.screenshot(page, "import-done");
        page.click("[id='preview:undo']");

        assertThat(page.locator("body")).containsText("Undone for 2 places");
        Assertions.assertThat(server.admin().get(pois + "export").body())
                .contains("Edited")
                .doesNotContain("Well");
    }
}
