package org.riddlewalk.web.api.tour;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleKind;
import org.riddlewalk.domain.riddle.RiddleText;

/** A riddle as a tour shows it: without answers, hints or explanation, unless it is to be played offline. */
record RiddleJson(
        String id,
        String category,
        Difficulty difficulty,
        RiddleKind kind,
        String language,
        String question,
        @Nullable PictureJson picture,
        @Nullable List<String> choices,
        int hintCount,
        @Nullable List<String> hints,
        @Nullable List<String> answers,
        @Nullable String explanation,
        @Nullable Boolean exact) {
    private static final Map<String, String> FIND = Map.of("en", "Find this place: ", "de", "Finde diesen Ort: ");

    private record Question(String language, String words) {}

    static RiddleJson of(Riddle riddle, Poi poi, List<String> languages, boolean offline, String origin) {
        RiddleText text = riddle.text(languages);
        Question question = text.question().isEmpty()
                ? find(poi, languages)
                : new Question(languageOf(text, riddle, languages), text.question());
        return new RiddleJson(
                riddle.id(),
                riddle.category(),
                riddle.difficulty(),
                riddle.kind(),
                question.language(),
                question.words(),
                PictureJson.of(poi.pictureOf(riddle.id()), languages, origin),
                riddle.kind() == RiddleKind.CHOICE ? text.choices() : null,
                text.hints().size(),
                offline ? text.hints() : null,
                offline ? accepted(riddle, text) : null,
                offline && !text.explanation().isEmpty() ? text.explanation() : null,
                (offline && riddle.exact() && riddle.kind() == RiddleKind.TEXT) ? true : null);
    }

    /** Those of the language asked in come first. Another language's right choice may be a wrong one in this. */
    private static List<String> accepted(Riddle riddle, RiddleText asked) {
        Stream<RiddleText> others =
                riddle.kind() == RiddleKind.CHOICE ? Stream.empty() : riddle.texts().values().stream();
        return Stream.concat(Stream.of(asked), others)
                .flatMap(text -> text.answers().stream())
                .distinct()
                .toList();
    }

    private static Question find(Poi poi, List<String> languages) {
        String language =
                languages.stream().filter(FIND::containsKey).findFirst().orElse("en");
        return new Question(language, FIND.get(language) + poi.name(languages));
    }

    private static String languageOf(RiddleText text, Riddle riddle, List<String> languages) {
        return Stream.concat(languages.stream(), riddle.texts().keySet().stream())
                .filter(language -> text.equals(riddle.texts().get(language)))
                .findFirst()
                .orElseThrow();
    }
}
