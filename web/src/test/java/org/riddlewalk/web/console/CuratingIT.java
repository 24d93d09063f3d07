package org.riddlewalk.web.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.riddlewalk.web.harness.Axe;
import org.riddlewalk.web.harness.Browser;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class CuratingIT {
    private static final String TWO_PLACES = "mill,Alte Mühle,50,10,history\ngate,Gate,50.002,10.002,art";

    @RegisterExtension
    final Browser browser = new Browser();

    private Server server;
    private String city;
    private Page page;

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

    @Test
    void addsAPlaceByAClickAndMovesItByDragging() {
        load(TWO_PLACES);
        open(page, "pois", "");
        page.locator("#map").click(new Locator.ClickOptions().setPosition(100, 200));
        page.getByText("Add a place here").click();
        field(page, "Name in English").fill("Old Well");
        field(page, "Opening hours").fill("whenever");
        assertThat(page.locator("[id='editor:week'] .refused")).isVisible();
        field(page, "Opening hours").fill("Mo-Fr 09:00-17:00");
        assertThat(page.locator(".week dd").getByText("09:00–17:00")).hasCount(5);
        assertThat(page.locator(".week dd").getByText("closed")).hasCount(2);
        field(page, "Indoor").check();
        press(page, "Mark an entrance");
        String entrance = field(page, "Entrance").inputValue();
        String clicked = field(page, "Position").inputValue();
        drag(page.locator(".pin.place"));
        assertThat(field(page, "Position")).not().hasValue(clicked);
        String dragged = field(page, "Position").inputValue();
        save(page, "Saved as a draft");

        open(page, "poi", "old-well");
        assertThat(page.locator("h1")).hasText("Old Well");
        assertThat(field(page, "Position")).hasValue(dragged);
        assertThat(field(page, "Entrance")).hasValue(entrance);
        assertThat(field(page, "Indoor")).isChecked();
    }

    @Test
    void startsAnEmptyCityAndSaysWhatIsMissing() {
        open(page, "poi", "");
        save(page, "2 fields need a change");
        assertThat(field(page, "Position")).hasAccessibleDescription(Pattern.compile("click on the map"));
        page.locator("#map").click();
        save(page, "Name is empty");
        field(page, "Name in German").fill("Brunnen");
        field(page, "Published").check();
        save(page, "Saved and published");

        open(page, "pois", "");
        assertThat(page.locator(".ui-datatable .tag")).hasText("Sights");
    }

    @Test
    void triesRiddlesBeforeTheyAreSaved() {
        load(TWO_PLACES);
        open(page, "poi", "mill");
        press(page, "Add a riddle");
        Locator riddle = page.locator(".riddle").last();
        riddle.getByLabel("Kind").selectOption("number");
        riddle.getByLabel("Question in English").fill("When was it built?");
        save(page, "Riddle 2: The question in English has no answer");
        riddle.getByLabel("Accepted answers in English").fill("1683");
        riddle.getByLabel("May be off by").fill("2");
        riddle.getByLabel("Explanation in English").fill("It says so above the door.");
        riddle.getByText("Try it in English").click();
        Locator verdict = page.locator("[id='preview:verdict']");
        field(page, "Your answer").fill("1686");
        press(page, "Check");
        assertThat(verdict).hasText("Not accepted.");
        field(page, "Your answer").fill("1685");
        press(page, "Check");
        assertThat(verdict.locator("span, p")).hasText(new String[] {"Right!", "It says so above the door."});
        page.keyboard().press("Escape");

        riddle.getByLabel("Kind").selectOption("choice");
        assertThat(field(page, "Choice 1 is right")).isChecked();
        field(page, "Choice 2 in English").fill("1783");
        riddle.getByText("Try it in English").click();
        press(page, "1783");
        assertThat(verdict).hasText("Not accepted.");
        page.keyboard().press("Escape");
        page.locator(".riddle").first().getByText("Remove").click();
        assertThat(page.locator(".riddle")).hasCount(1);
        save(page, "Saved and published");

        open(page, "poi", "mill");
        assertThat(field(page, "Choice 1 in English")).hasValue("1683");
        assertThat(field(page, "Choice 2 in English")).hasValue("1783");
    }

    @Test
    void keepsARadiusAndAnExactMark() {
        load(TWO_PLACES);
        open(page, "poi", "mill");
        Locator riddle = page.locator(".riddle").first();
        riddle.getByLabel("Kind").selectOption("text");
        riddle.getByLabel("Question in English").fill("How does the sign spell it?");
        riddle.getByLabel("Accepted answers in English").fill("Mühle");
        riddle.getByLabel("Exact").check();
        field(page, "Arrival radius (m)").fill("1");
        save(page, "from 5 to 500");
        field(page, "Arrival radius (m)").fill("75");
        save(page, "Saved and published");

        open(page, "poi", "mill");
        assertThat(field(page, "Arrival radius (m)")).hasValue("75");
        assertThat(riddle.getByLabel("Exact")).isChecked();
        Browser.screenshot(page, "poi-exact");
        riddle.getByText("Try it in English").click();
        field(page, "Your answer").fill("Muehle");
        press(page, "Check");
        assertThat(page.locator("[id='preview:verdict']")).hasText("Almost, but not accepted.");
    }

    @Test
    void tellsTheSecondEditorAndKeepsTheTypingOfBoth() {
        load(TWO_PLACES);
        Page first = browser.logIn(server);
        open(first, "poi", "mill");
        open(page, "poi", "mill");
        field(first, "Name in English").fill("Their mill");
        field(first, "Name in German").fill("Ihre Mühle");
        field(first, "Opening hours").fill("24/7");
        save(first, "Saved");

        field(page, "Name in English").fill("My mill");
        field(page, "Name in German").fill("Meine Mühle");
        field(page, "Description in English").fill("Still grinds.");
        save(page, "admin has changed this place too");
        Locator clash = page.locator(".conflict tr", new Page.LocatorOptions().setHasText("Name in German"));
        assertThat(clash).containsText("Ihre Mühle");
        assertThat(clash).containsText("Meine Mühle");
        Browser.screenshot(page, "conflict");
        clash.getByText("Use theirs").click();
        assertThat(field(page, "Name in German")).hasValue("Ihre Mühle");
        save(page, "Saved and published");

        open(first, "poi", "mill");
        assertThat(field(first, "Name in English")).hasValue("My mill");
        assertThat(field(first, "Name in German")).hasValue("Ihre Mühle");
        assertThat(field(first, "Description in English")).hasValue("Still grinds.");
        assertThat(field(first, "Opening hours")).hasValue("24/7");
    }

    @Test
    void keepsTheTypingWhenTheSessionHasEnded() {
        load(TWO_PLACES);
        open(page, "poi", "mill");
        press(page, "Add a riddle");
        field(page, "Question in English").last().fill("What turns?");
        field(page, "Accepted answers in English").last().fill("the wheel");
        page.context().clearCookies();
        page.click("[id='editor:save']");
        page.fill("#name", "admin");
        page.fill("#password", Server.ADMIN_PASSWORD);
        page.press("#password", "Enter");
        page.locator(".sidebar").waitFor();

        open(page, "pois", "");
        page.locator("#unsaved").getByText("Alte Mühle").click();
        assertThat(field(page, "Question in English").last()).hasValue("What turns?");
        save(page, "Saved and published");
        open(page, "pois", "");
        assertThat(page.locator("#unsaved")).isEmpty();
        assertThat(page.locator(".figures dd").last()).hasText("1");
    }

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

    @Test
    void showsEveryFaultAtItsFieldAndTicksTheRightChoiceOnce() {
        load(TWO_PLACES);
        open(page, "poi", "mill");
        field(page, "Kind").selectOption("choice");
        field(page, "Question in English").fill("Which colour?");
        field(page, "Question in German").fill("Welche Farbe?");
        field(page, "Choice 1 in English").fill("red");
        field(page, "Choice 2 in English").fill("blue");
        field(page, "Choice 2 in German").fill("blau");
        field(page, "Arrival radius (m)").fill("far");
        field(page, "Last checked on site").fill("2026-01-02");
        Locator picture = page.locator("[data-section=''] [data-field=picture_url]");
        picture.evaluate("input => { input.value = 'a.jpg'; }");
        save(page, "4 fields need a change");
        assertThat(page.locator("[aria-invalid=true]")).hasCount(4);
        assertThat(picture).isFocused();
        assertThat(field(page, "Choice 1 in German")).hasAccessibleDescription(Pattern.compile("Choice 1 is empty"));
        assertThat(field(page, "Choice 1 is right")).hasAccessibleDescription(Pattern.compile("tick the right one"));
        field(page, "Choice 1 in German").scrollIntoViewIfNeeded();
        Browser.screenshot(page, "poi-faults");
        Assertions.assertThat(Axe.findings(page)).isEmpty();

        picture.fill("");
        field(page, "Arrival radius (m)").fill("");
        field(page, "Choice 1 in German").fill("rot");
        field(page, "Choice 2 is right").check();
        assertThat(page.locator(".field-fault")).hasCount(0);
        save(page, "Saved and published");
        assertStored("/riddles/0/texts/en/answers", "[\"blue\"]");
        assertStored("/riddles/0/texts/de/answers", "[\"blau\"]");
    }

    @Test
    void leavesChoicesInAnotherOrderAsTheyAreUntilTheyAreLinedUp() {
        server.admin()
                .post("/api/v1/admin/cities/" + city + "/pois/import?publish=true", """
                        poi_id,name,lat,lon,category,riddle_id,riddle_status,question_en,choices_en,answers_en,question_de,choices_de,answers_de
                        mill,Mill,50,10,art,r,published,Which?,red|blue|grey,red|blue,Welche?,grau|rot|blau,rot|blau""".getBytes(UTF_8))
                .expect(200);
        open(page, "poi", "mill");
        field(page, "Choice 2 in German").fill("Rot");
        save(page, "Saved and published");
        assertStored("/riddles/0/texts/de/choices", "[\"grau\",\"Rot\",\"blau\"]");
        assertStored("/riddles/0/texts/de/answers", "[\"Rot\",\"blau\"]");
        page.setViewportSize(390, 844);
        field(page, "Choice 1 in German").scrollIntoViewIfNeeded();
        Browser.screenshot(page, "poi-choices-phone");
        page.setViewportSize(1400, 900);

        field(page, "Choice 2 is right").uncheck();
        save(page, "The languages differ on the right choice");
        field(page, "Choice 2 is right").check();
        press(page, "line the choices up");
        save(page, "Saved and published");
        assertStored("/riddles/0/texts/en/answers", "[\"red\",\"blue\"]");
        assertStored("/riddles/0/texts/de/choices", "[\"Rot\",\"blau\",\"grau\"]");
    }

    @Test
    void takesBackTypingThatTheReleaseLeftInTheBrowser() {
        load(TWO_PLACES);
        server.admin().put(place("mill"), Map.of("radiusMeters", 75)).expect(200);
        open(page, "pois", "");
        page.evaluate("""
                () => {
                  const place = { id: '', fields: { 'name/en': 'Alte Mühle', published: true, position: '50, 10', prominence: 'standard' } };
                  const fields = { kind: 'check-in', category: 'history', difficulty: 'easy', published: true };
                  const typed = { ...fields, kind: 'choice', 'question/en': 'Which?', 'choices/en': 'red\\n\\nblue', 'answers/en': 'Blue' };
                  const kept = { base: { sections: [place, { id: 'mill-1', fields }] }, typed: { sections: [place, { id: 'mill-1', fields: typed }] } };
                  localStorage.setItem(Curating.keptPrefix(document.getElementById('places')) + 'mill', JSON.stringify({ name: 'Mill', kept }));
                }""");
        open(page, "poi", "mill");
        assertThat(field(page, "Choice 2 in English")).hasValue("blue");
        assertThat(field(page, "Choice 2 is right")).isChecked();
        save(page, "Saved and published");
        assertStored("/radiusMeters", "75");
    }

    private void assertStored(String pointer, String json) {
        Assertions.assertThat(server.admin().get(place("mill")).json().at(pointer))
                .hasToString(json);
    }

    private String place(String id) {
        return "/api/v1/admin/cities/" + city + "/places/" + id;
    }

    private void bulk(String button, String outcome) {
        field(page, "Select this page").check();
        page.check("#everything");
        press(page, button);
        assertThat(page.locator(".outcome")).containsText(outcome);
    }

    private void drag(Locator pin) {
        BoundingBox box = pin.boundingBox();
        page.mouse().move(box.x + 10, box.y + 15);
        page.mouse().down();
        page.mouse().move(box.x - 20, box.y + 35);
        page.mouse().move(box.x - 40, box.y + 55);
        page.mouse().up();
    }

    private void load(String rows) {
        server.admin()
                .post(
                        "/api/v1/admin/cities/" + city + "/pois/import?publish=true",
                        ("poi_id,name,lat,lon,category\n" + rows).getBytes(UTF_8))
                .expect(200);
    }

    private void open(Page visitor, String path, String id) {
        visitor.navigate("/admin/" + path + "?city=" + city + "&id=" + id);
        Browser.settle(visitor);
    }

    private static void save(Page visitor, String outcome) {
        visitor.click("[id='editor:save']");
        Browser.settle(visitor);
        assertThat(visitor.locator("[id='editor:notice']")).containsText(outcome);
    }

    private static void press(Page visitor, String button) {
        visitor.locator("button")
                .getByText(button, new Locator.GetByTextOptions().setExact(true))
                .click();
        Browser.settle(visitor);
    }

    private static Locator field(Page visitor, String label) {
        return visitor.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }
}
