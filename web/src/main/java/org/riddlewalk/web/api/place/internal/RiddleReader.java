package org.riddlewalk.web.api.place.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleKind;
import org.riddlewalk.domain.riddle.RiddleText;
import org.riddlewalk.domain.riddle.Solvability;
import org.riddlewalk.domain.riddle.internal.RightChoices;
import org.riddlewalk.web.api.json.Fields;

/** Lays a body's riddles over the stored ones with the same ids. */
final class RiddleReader {
    private final Fields fields;
    private final Riddle base;
    private final RiddleKind kind;

    private RiddleReader(Fields fields, Riddle base) {
        this.fields = fields;
        this.base = base;
        kind = fields.choice("kind", RiddleKind.class).orElse(base.kind());
    }

    /** Nothing if the body leaves the list out. Otherwise the place has just the riddles listed, in that order. */
    static Optional<List<Riddle>> read(Fields place, List<Riddle> stored, List<String> categories) {
        return place.objects("riddles", Fields.namesOf(PlaceJson.RiddleJson.class))
                .map(list -> {
                    Map<String, Riddle> riddles = new LinkedHashMap<>();
                    for (Fields fields : list) {
                        Riddle riddle = one(fields, stored, categories);
                        if (riddles.put(riddle.id(), riddle) != null) {
                            throw new InvalidInputException(
                                    fields.path("id"),
                                    "Two riddles have the id %s; give each its own."
                                            .formatted(Checks.quote(riddle.id())));
                        }
                    }
                    return List.copyOf(riddles.values());
                });
    }

    private static Riddle one(Fields fields, List<Riddle> stored, List<String> categories) {
        String id = fields.text("id").orElseThrow(() -> fields.missing("id"));
        fields.text("category")
                .filter(category -> !categories.contains(category))
                .ifPresent(category -> {
                    throw new InvalidInputException(
                            fields.path("category"),
                            "%s is %s; choose from: %s, or add it to the categories in the city's settings."
                                    .formatted(
                                            fields.path("category"),
                                            Checks.quote(category),
                                            String.join(", ", categories)));
                });
        Optional<Riddle> before =
                stored.stream().filter(riddle -> riddle.id().equals(id)).findFirst();
        Riddle riddle = new RiddleReader(fields, before.orElseGet(() -> blank(fields, id))).read();
        if (!before.equals(Optional.of(riddle))) {
            checkSolvable(fields, before.orElse(null), riddle);
        }
        return riddle;
    }

    private static Riddle blank(Fields fields, String id) {
        String category = fields.text("category").orElseThrow(() -> fields.missing("category"));
        RiddleKind kind = fields.choice("kind", RiddleKind.class).orElseThrow(() -> fields.missing("kind"));
        Difficulty difficulty = kind == RiddleKind.CHECK_IN ? Difficulty.EASY : Difficulty.MEDIUM;
        return Edits.checked(fields, () -> new Riddle(id, category, difficulty, kind, 0, true, Map.of()));
    }

    private static void checkSolvable(Fields fields, @Nullable Riddle before, Riddle riddle) {
        try {
            Solvability.check(riddle);
            RightChoices.check(before, riddle);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(fields.path("texts"), fields.path("texts") + ": " + e.getMessage());
        }
    }

    private Riddle read() {
        String category = fields.text("category").orElse(base.category());
        Difficulty difficulty = fields.choice("difficulty", Difficulty.class).orElse(base.difficulty());
        double wanted = fields.number("tolerance").orElse(base.tolerance());
        double tolerance =
                kind == RiddleKind.NUMBER ? wanted : unused(fields.path("tolerance"), wanted, base.tolerance(), 0.0);
        boolean marked = fields.flag("exact").orElse(base.exact());
        boolean exact = kind == RiddleKind.TEXT ? marked : unused(fields.path("exact"), marked, base.exact(), false);
        boolean published = fields.flag("published").orElse(base.published());
        String source = Edits.text(fields, "source", base.source());
        Map<String, RiddleText> texts = texts();
        return Edits.checked(
                fields,
                () -> new Riddle(base.id(), category, difficulty, kind, tolerance, published, texts, exact, source));
    }

    private Map<String, RiddleText> texts() {
        Map<String, RiddleText> texts = new TreeMap<>(base.texts());
        Edits.texts(fields, RiddleText.class)
                .forEach((language, given) -> texts.put(language, text(given, stored(language))));
        texts.replaceAll(this::fitted);
        return texts;
    }

    private RiddleText stored(String language) {
        return base.texts().getOrDefault(language, RiddleText.EMPTY);
    }

    private static RiddleText text(Fields given, RiddleText stored) {
        String question = Edits.text(given, "question", stored.question());
        List<String> choices = Edits.lines(given, "choices", stored.choices());
        List<String> answers = Edits.lines(given, "answers", stored.answers());
        List<String> hints = Edits.lines(given, "hints", stored.hints());
        String explanation = Edits.text(given, "explanation", stored.explanation());
        return Edits.checked(given, () -> new RiddleText(question, choices, answers, hints, explanation));
    }

    private RiddleText fitted(String language, RiddleText text) {
        String path = fields.path("texts." + language);
        RiddleText stored = stored(language);
        return new RiddleText(
                text.question(),
                kind == RiddleKind.CHOICE
                        ? text.choices()
                        : unused(path + ".choices", text.choices(), stored.choices(), List.<String>of()),
                kind == RiddleKind.CHECK_IN
                        ? unused(path + ".answers", text.answers(), stored.answers(), List.<String>of())
                        : text.answers(),
                text.hints(),
                text.explanation());
    }

    /** A value that the kind has no use for. A new one is refused, and a stored one goes when the kind changes. */
    private <T> T unused(String path, T wanted, T stored, T none) {
        if (!wanted.equals(stored) && !wanted.equals(none)) {
            throw new InvalidInputException(
                    path,
                    "%s means nothing in a %s riddle; leave it out, or change the kind."
                            .formatted(path, Keys.of(kind)));
        }
        return kind == base.kind() ? wanted : none;
    }
}
