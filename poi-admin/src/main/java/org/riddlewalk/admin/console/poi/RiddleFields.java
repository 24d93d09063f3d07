package org.riddlewalk.admin.console.poi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.riddlewalk.admin.exchange.mapping.Cells;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleKind;
import org.riddlewalk.domain.riddle.RiddleText;
import org.riddlewalk.domain.riddle.Solvability;

/** Between a riddle and its section of the form. */
final class RiddleFields {
    private RiddleFields() {}

    static Section of(Riddle riddle) {
        Section section = Section.empty(riddle.id());
        Map<String, Object> fields = section.fields();
        fields.put("kind", Keys.of(riddle.kind()));
        fields.put("category", riddle.category());
        fields.put("difficulty", Keys.of(riddle.difficulty()));
        fields.put("tolerance", riddle.tolerance() == 0 ? "" : Cells.unambiguous(riddle.tolerance()));
        fields.put("exact", riddle.exact());
        fields.put("source", riddle.source());
        fields.put("published", riddle.published());
        riddle.texts().forEach((language, text) -> {
            fields.put("question/" + language, text.question());
            fields.put("choices/" + language, String.join("\n", text.choices()));
            fields.put("answers/" + language, String.join("\n", text.answers()));
            fields.put("hints/" + language, String.join("\n", text.hints()));
            fields.put("explanation/" + language, text.explanation());
        });
        return section;
    }

    /** Leaves out the fields that the page hides for the riddle's kind, and refuses a riddle that nobody can solve. */
    static Riddle toRiddle(Section section, Map<String, RiddleText> stored) {
        RiddleKind kind = kind(section);
        Map<String, RiddleText> texts = new HashMap<>();
        for (String language : section.languages()) {
            RiddleText before = stored.getOrDefault(language, RiddleText.EMPTY);
            texts.put(
                    language,
                    new RiddleText(
                            section.text("question/" + language),
                            kind == RiddleKind.CHOICE
                                    ? section.lines("choices/" + language, before.choices())
                                    : List.of(),
                            kind == RiddleKind.CHECK_IN
                                    ? List.of()
                                    : section.lines("answers/" + language, before.answers()),
                            section.lines("hints/" + language, before.hints()),
                            section.text("explanation/" + language)));
        }
        Riddle riddle = new Riddle(
                section.id(),
                section.text("category"),
                Keys.parse(Difficulty.class, "difficulty", section.text("difficulty")),
                kind,
                kind == RiddleKind.NUMBER ? tolerance(section.text("tolerance")) : 0,
                section.ticked("published"),
                texts,
                kind == RiddleKind.TEXT && section.ticked("exact"),
                section.text("source"));
        Solvability.check(riddle);
        return riddle;
    }

    static RiddleKind kind(Section section) {
        return Keys.parse(RiddleKind.class, "kind", section.text("kind"));
    }

    static double tolerance(String text) {
        if (text.isEmpty()) {
            return 0;
        }
        if (!Solvability.isNumber(text)) {
            throw new InvalidInputException(
                    "tolerance", "tolerance is %s; give a number, such as 2 or 0.5.".formatted(Checks.quote(text)));
        }
        Cells.checkUnambiguous(Field.TOLERANCE, text);
        return Double.parseDouble(text.replace(',', '.'));
    }
}
