package org.riddlewalk.admin.console.poi;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.admin.console.Wording;
import org.riddlewalk.admin.exchange.mapping.internal.CheckedOn;
import org.riddlewalk.admin.exchange.mapping.internal.Radius;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.poi.Picture;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiText;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleKind;
import org.riddlewalk.domain.riddle.RiddleText;
import org.riddlewalk.domain.riddle.Solvability;
import org.riddlewalk.domain.riddle.internal.RightChoices;

/** Finds all that is wrong in a form. A value refuses only its first fault, so each field is tried alone. */
final class FormFaults {
    /** How choices.js writes a cell that is empty while others in its row are not. */
    private static final String EMPTY_CELL = " ";

    private final Section section;
    private final List<String> languages;
    private final List<Fault> faults = new ArrayList<>();

    /** {@code key} is the field's in its section. */
    record Fault(String section, String key, String message) {}

    private FormFaults(Section section, List<String> languages) {
        this.section = section;
        this.languages = languages;
    }

    /** At most one for each field. {@code languages} are those that the page shows. */
    static List<Fault> of(PoiForm form, @Nullable Poi stored, List<String> languages) {
        List<Fault> all = new ArrayList<>();
        for (Section section : form.sections()) {
            FormFaults found = new FormFaults(section, languages);
            if (section.id().isEmpty()) {
                found.checkPlace(form, stored);
            } else {
                found.checkRiddle(
                        stored == null ? null : stored.riddle(section.id()).orElse(null));
            }
            found.checkPicture();
            all.addAll(found.faults);
        }
        return all;
    }

    private void checkPlace(PoiForm form, @Nullable Poi stored) {
        if (languages.stream()
                .allMatch(language -> section.text("name/" + language).isEmpty())) {
            add("name/" + languages.get(0), "Name is empty; give the place a name in at least one language.");
        }
        for (String language : languages) {
            check("name/" + language, text -> new PoiText(text, ""));
            check("description/" + language, text -> new PoiText("", text));
        }
        check("position", text -> form.position());
        check("entrance", text -> Positions.read("entrance", text));
        check(
                "radius_meters",
                text -> Checks.range("radius_meters", Radius.read(text), Poi.MIN_RADIUS_METERS, Poi.MAX_RADIUS_METERS));
        check("opening_hours", text -> form.openingHours(stored));
        check("checked_on", text -> CheckedOn.read(text, null));
    }

    private void checkPicture() {
        int before = faults.size();
        check("picture_url", text -> new Picture(text, ""));
        check("picture_credit", text -> new Picture("", text));
        for (String language : languages) {
            check("picture_alt/" + language, text -> new Picture("", "", Map.of(language, text)));
        }
        if (faults.size() == before) {
            checkWhole(() -> PictureFields.toPicture(section));
        }
    }

    private void checkRiddle(@Nullable Riddle stored) {
        RiddleKind kind = RiddleFields.kind(section);
        Map<String, RiddleText> before = stored == null ? Map.of() : stored.texts();
        if (kind == RiddleKind.NUMBER) {
            check("tolerance", text -> Checks.range("tolerance", RiddleFields.tolerance(text), 0, 1e12));
        }
        if (kind != RiddleKind.CHECK_IN
                && languages.stream()
                        .allMatch(
                                language -> section.text("question/" + language).isEmpty())) {
            add("question/" + languages.get(0), "The riddle has no question; write one, or make its kind check-in.");
        }
        for (String language : languages) {
            checkTexts(kind, language, before.getOrDefault(language, RiddleText.EMPTY));
        }
        if (faults.isEmpty()) {
            checkWhole(() -> RightChoices.disagreement(stored, RiddleFields.toRiddle(section, before))
                    .ifPresent(found -> add(
                            "answers/" + found.language(),
                            "The languages differ on the right choice; tick its row once for all of them. "
                                    + found.message().replaceFirst(";[^;]*$", "."))));
        }
    }

    private void checkTexts(RiddleKind kind, String language, RiddleText before) {
        String choices = "choices/" + language;
        String answers = "answers/" + language;
        List<String> none = List.of();
        check("question/" + language, text -> new RiddleText(text, none, none, none, ""));
        check(
                "hints/" + language,
                text -> new RiddleText("", none, none, section.lines("hints/" + language, before.hints()), ""));
        check("explanation/" + language, text -> new RiddleText("", none, none, none, text));
        boolean asked = !section.text("question/" + language).isEmpty();
        List<String> offered = kind == RiddleKind.CHOICE ? section.lines(choices, before.choices()) : none;
        if (kind == RiddleKind.CHOICE) {
            check(choices, text -> new RiddleText("", offered, none, none, ""));
            checkNoGap(language);
            if (asked && offered.stream().distinct().count() < 2) {
                add(choices, "Give at least two different choices in %s.".formatted(Wording.language(language)));
            }
            if (has(choices)) {
                return;
            }
            if (asked && section.text(answers).isEmpty()) {
                add(answers, "No choice in %s is right; tick the right one.".formatted(Wording.language(language)));
            }
        }
        if (kind != RiddleKind.CHECK_IN) {
            check(answers, text -> {
                RiddleText answered = new RiddleText("?", offered, section.lines(answers, before.answers()), none, "");
                if (asked) {
                    Solvability.check(
                            new Riddle("r", "any", Difficulty.EASY, kind, 0, true, Map.of(language, answered)));
                }
            });
        }
    }

    /** A gap would move the choices below it up, beside other ones. */
    private void checkNoGap(String language) {
        List<String> cells = String.valueOf(section.fields().get("choices/" + language))
                .stripTrailing()
                .lines()
                .toList();
        if (cells.contains(EMPTY_CELL)) {
            add(
                    "choices/" + language,
                    "Choice %s is empty in %s; fill it in, or remove its row."
                            .formatted(cells.indexOf(EMPTY_CELL) + 1, Wording.language(language)));
        }
    }

    private void check(String key, Consumer<String> reading) {
        try {
            reading.accept(section.text(key));
        } catch (InvalidInputException e) {
            add(key, Wording.of(e));
        }
    }

    /** For a rule about several fields, which names the one at fault itself. */
    private void checkWhole(Runnable reading) {
        try {
            reading.run();
        } catch (InvalidInputException e) {
            add(e.field(), Wording.of(e));
        }
    }

    private void add(String key, String message) {
        String plain = message.replace(Wording.label("radius_meters"), "The radius");
        for (String language : languages) {
            plain = plain.replace(" in \"" + language + '"', " in " + Wording.language(language));
        }
        if (!has(key)) {
            faults.add(new Fault(section.id(), key, plain));
        }
    }

    private boolean has(String key) {
        return faults.stream().anyMatch(fault -> fault.key().equals(key));
    }
}
