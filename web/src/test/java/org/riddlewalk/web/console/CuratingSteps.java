package org.riddlewalk.web.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.riddlewalk.web.harness.Browser;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

/** An editor who is logged in to a fresh city, and the steps that tests of its places share. */
@ExtendWith(SharedServer.class)
abstract class CuratingSteps {
    static final String TWO_PLACES = "mill,Alte Mühle,50,10,history\ngate,Gate,50.002,10.002,art";

    @RegisterExtension
    final Browser browser = new Browser();

    Server server;
    String city;
    Page page;

    @BeforeEach
    void logIn(Server shared) {
        server = shared;
        city = "curating-" + UUID.randomUUID();
        server.admin()
                .put(
                        "/api/v1/admin/cities/" + city,
                        Map.of("name", city, "timeZone", "UTC", "languages", List.of("en", "de")));
        page = browser.logIn(server);
    }

    void assertStored(String pointer, String json) {
        Assertions.assertThat(server.admin().get(place("mill")).json().at(pointer))
                .hasToString(json);
    }

    String place(String id) {
        return "/api/v1/admin/cities/" + city + "/places/" + id;
    }

    void bulk(String button, String outcome) {
        field(page, "Select this page").check();
        page.check("#everything");
        press(page, button);
        assertThat(page.locator(".outcome")).containsText(outcome);
    }

    void drag(Locator pin) {
        BoundingBox box = pin.boundingBox();
        page.mouse().move(box.x + 10, box.y + 15);
        page.mouse().down();
        page.mouse().move(box.x - 20, box.y + 35);
        page.mouse().move(box.x - 40, box.y + 55);
        page.mouse().up();
    }

    void load(String rows) {
        server.admin()
                .post(
                        "/api/v1/admin/cities/" + city + "/pois/import?publish=true",
                        ("poi_id,name,lat,lon,category\n" + rows).getBytes(UTF_8))
                .expect(200);
    }

    void open(Page visitor, String path, String id) {
        visitor.navigate("/admin/" + path + "?city=" + city + "&id=" + id);
        Browser.settle(visitor);
    }

    static void save(Page visitor, String outcome) {
        visitor.click("[id='editor:save']");
        Browser.settle(visitor);
        assertThat(visitor.locator("[id='editor:notice']")).containsText(outcome);
    }

    static void press(Page visitor, String button) {
        visitor.locator("button")
                .getByText(button, new Locator.GetByTextOptions().setExact(true))
                .click();
        Browser.settle(visitor);
    }

    static Locator field(Page visitor, String label) {
        return visitor.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }
}
