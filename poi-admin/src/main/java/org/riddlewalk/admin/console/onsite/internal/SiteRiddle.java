package org.riddlewalk.admin.console.onsite.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleKind;
import org.riddlewalk.domain.riddle.RiddleText;
import org.riddlewalk.domain.riddle.Solvability;
import org.riddlewalk.domain.riddle.internal.RightChoices;

/**
 * A riddle as the phone shows it, in one language.
 *
 * @param source and {@code translated} are only shown; what is sent back for them counts for nothing
 */
record SiteRiddle(String id, Content content, String source, boolean translated) {

    /** Tidy, so that what was typed equals what is read back once it is stored. */
    record Content(
            String language,
            String kind,
            String category,
            String difficulty,
            boolean published,
            String question,
            List<String> choices,
            List<String> answers,
            List<String> hints,
            String explanation) {
        Content {
            RiddleKind chosen = Keys.parse(RiddleKind.class, "kind", kind);
            question = question.strip();
            choices = chosen == RiddleKind.CHOICE ? tidy(choices) : List.of();
            answers = chosen == RiddleKind.CHECK_IN ? List.of() : tidy(answers);
            hints = tidy(hints);
            explanation = explanation.strip();
        }

        private static List<String> tidy(List<String> lines) {
            return lines.stream()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty())
                    .toList();
        }

        /** For an editor who must choose between two versions. */
        String summary() {
            return Stream.of(
                            question.isEmpty() ? "Find this place" : question,
                            labelled("Choices", choices),
                            labelled("Answer", answers),
                            labelled("Hints", hints),
                            explanation,
                            String.join(", ", category, difficulty, published ? "in tours" : "not in tours"))
                    .filter(line -> !line.isEmpty())
                    .collect(Collectors.joining("\n"));
        }

        private static String labelled(String label, List<String> values) {
            return values.isEmpty() ? "" : label + ": " + String.join(" / ", values);
        }
    }

    /** In the first of the city's languages that has its question. */
    static SiteRiddle of(Riddle riddle, List<String> languages) {
        String language = Stream.concat(languages.stream(), riddle.texts().keySet().stream())
                .filter(code -> !textIn(riddle, code).question().isEmpty())
                .findFirst()
                .orElse(languages.get(0));
        RiddleText text = textIn(riddle, language);
        return new SiteRiddle(
                riddle.id(),
                new Content(
                        language,
                        Keys.of(riddle.kind()),
                        riddle.category(),
                        Keys.of(riddle.difficulty()),
                        riddle.published(),
                        text.question(),
                        text.choices(),
                        text.answers(),
                        text.hints(),
                        text.explanation()),
                riddle.source(),
                riddle.texts().entrySet().stream()
                        .anyMatch(other -> !other.getKey().equals(language)
                                && !other.getValue().question().isEmpty()));
    }

    /** Keeps what the phone does not show, and refuses a riddle that nobody can solve. */
    Riddle over(Optional<Riddle> stored) {
        RiddleKind kind = Keys.parse(RiddleKind.class, "kind", content.kind);
        Difficulty difficulty = Keys.parse(Difficulty.class, "difficulty", content.difficulty);
        Riddle before = stored.orElseGet(() -> Riddle.checkIn(id, content.category, difficulty));
        RiddleText text =
                new RiddleText(content.question, content.choices, content.answers, content.hints, content.explanation);
        Map<String, RiddleText> texts = new TreeMap<>(before.texts());
        texts.replaceAll((language, other) -> withTickMoved(other, textIn(before, content.language), text));
        texts.put(content.language, text);
        Riddle riddle = new Riddle(
                id,
                content.category,
                difficulty,
                kind,
                kind == before.kind() ? before.tolerance() : 0,
                content.published,
                texts,
                kind == before.kind() && before.exact(),
                before.source());
        Solvability.check(riddle);
        return riddle;
    }

    /** Where the sight proves another choice right, that holds for each translation whose choices line up. */
    private static RiddleText withTickMoved(RiddleText translation, RiddleText was, RiddleText now) {
        List<Integer> before = RightChoices.positions(was);
        List<Integer> ticks = RightChoices.positions(now);
        boolean follows = !ticks.isEmpty()
                && !ticks.equals(before)
                && RightChoices.positions(translation).equals(before)
                && translation.choices().size() == now.choices().size();
        return follows
                ? new RiddleText(
                        translation.question(),
                        translation.choices(),
                        ticks.stream().map(translation.choices()::get).toList(),
                        translation.hints(),
                        translation.explanation())
                : translation;
    }

    private static RiddleText textIn(Riddle riddle, String language) {
        return riddle.texts().getOrDefault(language, RiddleText.EMPTY);
    }
}
