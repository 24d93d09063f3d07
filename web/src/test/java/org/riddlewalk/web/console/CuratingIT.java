package org.riddlewalk.web.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.Map;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.riddlewalk.web.harness.Axe;
import org.riddlewalk.web.harness.Browser;
import org.riddlewalk.web.harness.Server;

/** A place's own page. */
class CuratingIT extends CuratingSteps {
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
}
