package org.riddlewalk.web.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.riddlewalk.web.harness.Axe;
import org.riddlewalk.web.harness.Browser;

/** The table of places, and their history. */
class PlacesPageIT extends CuratingSteps {
    @Test
    void restoresADeletedPlaceAndAnEarlierVersion() {
        load(TWO_PLACES);
        open(page, "poi", "mill");
        field(page, "Question in English").fill("Find the wheel.");
        save(page, "Saved");
        open(page, "pois", "");
        field(page, "Select Alte Mühle").check();
        press(page, "Delete");
        assertThat(page.locator(".name")).hasText(new String[] {"Gate"});

        open(page, "history", "mill");
        assertThat(page.locator(".history h2"))
                .hasText(new String[] {"admin deleted this place", "admin changed this place", "admin added this place"
                });
        assertThat(page.locator(".history dt")).hasText("Riddle 1: Question in English");
        press(page, "Bring it back");
        Browser.screenshot(page, "history");
        open(page, "poi", "mill");
        assertThat(field(page, "Question in English")).hasValue("Find the wheel.");

        page.click("#place-history");
        page.getByText("Restore this version").last().click();
        assertThat(page.locator(".outcome")).hasText("Restored.");
        open(page, "poi", "mill");
        assertThat(field(page, "Question in English")).isEmpty();
    }

    @Test
    void changesAllThatMatchAndUndoesItExceptWhereEditedSince() {
        load(TWO_PLACES
                + IntStream.range(10, 40)
                        .mapToObj(n -> "\nw%d,Well %d,50.0%d,10,art".formatted(n, n, n))
                        .collect(Collectors.joining()));
        open(page, "pois", "");
        field(page, "Search").fill("muhle");
        assertThat(page.locator(".name")).hasText(new String[] {"Alte Mühle"});
        field(page, "Search").fill("WELL");
        assertThat(page.locator(".name")).hasCount(25);
        bulk("Unpublish", "Unpublished 30 places.");
        assertThat(page.locator(".figures dd")).hasText(new String[] {"32", "2", "0", "0"});
        bulk("Publish", "Published 30 places.");
        field(page, "Select this page").check();
        field(page, "New category").selectOption("history");
        bulk("Set category", "30 places");
        field(page, "Search").fill("");
        field(page, "Category").selectOption("art");
        assertThat(page.locator(".name")).hasText(new String[] {"Gate"});

        open(page, "poi", "w10");
        field(page, "Name in English").fill("Deep well");
        save(page, "Saved");
        open(page, "history", "");
        page.locator(".history li").nth(1).getByText("Undo").click();
        assertThat(page.locator(".outcome")).containsText("Undone for 29 places. Left alone: 1 place");
        open(page, "pois", "");
        field(page, "Category").selectOption("history");
        assertThat(page.locator(".name")).hasText(new String[] {"Alte Mühle", "Deep well"});
        page.locator("th").getByText("Name").click();
        assertThat(page.locator(".name")).hasText(new String[] {"Deep well", "Alte Mühle"});
    }

    @Test
    void showsMarkupInNamesAsTextAndMovesADot() {
        String name = "<script>alert(1)</script> \"Zum 'Bären'\" <img src=x> #{1+1}";
        load("a&b c/d,\"" + name.replace("\"", "\"\"") + "\",50,10,art");
        open(page, "pois", "");
        assertThat(page.locator(".name")).hasText(name);
        page.locator("#map").click();
        assertThat(page.locator(".leaflet-popup-content")).hasText(name);
        drag(page.locator(".pin.place"));
        assertThat(page.locator(".outcome")).hasText("Moved " + name + ".");

        page.locator(".name").click();
        assertThat(page.locator("h1")).hasText(name);
        assertThat(field(page, "Name in English")).hasValue(name);
        page.click("#place-history");
        assertThat(page.locator(".history del")).hasText("50, 10");
        assertThat(page.locator(".history .item a").first()).hasText(name);
    }

    @Test
    void keepsTheSearchTheSortingAndThePage() {
        load(TWO_PLACES
                + IntStream.range(10, 40)
                        .mapToObj(n -> "\nw%d,Well %d,50.0%d,10,art".formatted(n, n, n))
                        .collect(Collectors.joining()));
        String riddles = """
                {"riddles": [{"id": "%s", "category": "art", "kind": "check-in", "published": %s, "source": "map",
                              "texts": {"de": {"hints": ["Tief."]}, "en": {"question": "Find the rope."}}}]}""";
        server.admin().put(place("w10"), riddles.formatted("accepted", true)).expect(200);
        server.admin().put(place("w11"), riddles.formatted("drafted", false)).expect(200);
        open(page, "pois", "");
        assertThat(page.locator(".figures dd")).hasText(new String[] {"32", "32", "1", "1"});
        page.locator("th").getByText("Riddles").click();
        Browser.settle(page);
        page.locator("th").getByText("Riddles").click();
        assertThat(page.locator(".name").first()).hasText("Well 10");
        page.reload();
        assertThat(page.locator(".name").first()).hasText("Well 10");
        field(page, "Search").fill("well");
        field(page, "Question").selectOption("question");
        assertThat(page.locator(".ui-paginator-current")).hasText("1–25 of 29");
        page.locator("th").getByText("Name").click();
        Browser.settle(page);
        page.locator("th").getByText("Name").click();
        assertThat(page.locator(".name").first()).hasText("Well 39");
        page.click(".ui-paginator-next");
        String[] lastPage = {"Well 14", "Well 13", "Well 12", "Well 11"};
        assertThat(page.locator(".name")).hasText(lastPage);

        for (Runnable back : List.<Runnable>of(page::goBack, () -> page.click("#all-places"))) {
            page.getByText("Well 11").click();
            assertThat(page.locator(".unreviewed")).containsText("not checked on site");
            assertThat(page.locator(".unreviewed")).containsText("Source: map");
            Browser.settle(page);
            back.run();
            assertThat(page.locator(".name")).hasText(lastPage);
            assertThat(field(page, "Search")).hasValue("well");
            assertThat(field(page, "Question")).hasValue("question");
        }
        Browser.settle(page);
        Browser.screenshot(page, "places-search");
        Assertions.assertThat(Axe.findings(page)).isEmpty();
        field(page, "Search").fill("gate");
        assertThat(page.locator(".name")).hasText(new String[] {"Gate"});
    }
}
