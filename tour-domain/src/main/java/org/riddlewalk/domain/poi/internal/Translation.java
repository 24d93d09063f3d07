package org.riddlewalk.domain.poi.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.poi.Picture;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiText;
import org.riddlewalk.domain.poi.internal.Translatable.Row;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleKind;
import org.riddlewalk.domain.riddle.RiddleText;
import org.riddlewalk.domain.riddle.Solvability;
import org.riddlewalk.domain.riddle.internal.RightChoices;
import org.riddlewalk.domain.translation.internal.Passage.Part;

/**
 * What a translator has typed for one riddle, or for a place's own texts. It is saved whole or not at all, since a
 * question without its answers could not be solved.
 */
public record Translation(String poiId, String riddleId, String from, String to, List<Edit> edits) {
    /** {@code source} and {@code target} are what the translator saw. Typing the target as it is confirms it. */
    public record Edit(Part part, List<String> source, List<String> target, List<String> typed) {}

    /** Why an edit was not saved. It is a {@code clash} if another editor's change is the cause. */
    public record Refusal(Part part, String field, String message, boolean clash) {}

    /** The POI is fit to save only if there are no refusals. */
    public record Outcome(Poi poi, List<Refusal> refusals) {}

    public Outcome appliedTo(Translatable place) {
        List<Row> rows = place.rows(from, to);
        List<Refusal> refusals = new ArrayList<>();
        Poi poi = place.poi();
        for (Edit edit : edits) {
            List<String> typed = tidy(edit.typed());
            Optional<Row> found = rows.stream()
                    .filter(row -> row.riddleId().equals(riddleId) && row.part() == edit.part())
                    .findFirst();
            if (found.isEmpty()) {
                refusals.add(clash(edit, "The source text has been removed, so there is nothing to translate."));
                continue;
            }
            Row row = found.get();
            // Also true when a save is sent again because its answer was lost.
            boolean storedAlready = typed.equals(tidy(row.target()));
            if (!row.source().equals(edit.source())) {
                refusals.add(clash(edit, "The source text was changed while you were translating it."));
            } else if (!storedAlready && !row.target().equals(edit.target())) {
                refusals.add(clash(edit, "Another editor has changed this translation."));
            } else if (!storedAlready) {
                try {
                    poi = with(poi, row, typed);
                } catch (InvalidInputException e) {
                    refusals.add(refusal(edit.part(), e));
                }
            }
        }
        if (refusals.isEmpty() && !poi.riddle(riddleId).equals(place.poi().riddle(riddleId))) {
            return solvable(place.poi().riddle(riddleId).orElseThrow(), poi);
        }
        return new Outcome(poi, refusals);
    }

    private Outcome solvable(Riddle before, Poi translated) {
        RiddleText text = text(translated, to);
        boolean asked = !text.question().isEmpty();
        List<String> sourceAnswers = text(translated, from).answers();
        Poi poi = before.kind() == RiddleKind.NUMBER && asked && text.answers().isEmpty()
                ? withText(
                        translated,
                        new RiddleText(
                                text.question(), text.choices(), sourceAnswers, text.hints(), text.explanation()))
                : translated;
        Part answering = switch (before.kind()) {
            case CHOICE -> Part.CHOICES;
            case NUMBER -> Part.NUMBER;
            default -> Part.ANSWERS;
        };
        try {
            // A draft may lack its answers in the source too.
            if (asked && (before.published() || !sourceAnswers.isEmpty())) {
                if (answering == Part.CHOICES && text.choices().isEmpty()) {
                    throw new InvalidInputException("choices", "Translate the choices too; the question needs them.");
                }
                Solvability.check(before.withTexts(Map.of(to, text(poi, to))));
            }
            RightChoices.check(before, poi.riddle(riddleId).orElseThrow());
            return new Outcome(poi, List.of());
        } catch (InvalidInputException e) {
            return new Outcome(poi, List.of(refusal(answering, e)));
        }
    }

    private Poi with(Poi poi, Row row, List<String> typed) {
        String words = String.join("\n", typed);
        PoiText own = poi.texts().getOrDefault(to, PoiText.EMPTY);
        RiddleText text = text(poi, to);
        Part part = row.part();
        return switch (part) {
            case NAME -> poi.withTexts(put(poi.texts(), new PoiText(words, own.description())));
            case DESCRIPTION -> poi.withTexts(put(poi.texts(), new PoiText(own.name(), words)));
            case PICTURE_ALT ->
                riddleId.isEmpty()
                        ? poi.withPicture(described(poi.picture(), words))
                        : poi.withPictureOf(riddleId, described(poi.pictureOf(riddleId), words));
            case CHOICES -> withChoices(poi, row, typed);
            case QUESTION, ANSWERS, NUMBER, HINTS, EXPLANATION ->
                withText(
                        poi,
                        new RiddleText(
                                part == Part.QUESTION ? words : text.question(),
                                text.choices(),
                                part == Part.ANSWERS || part == Part.NUMBER ? filled(typed) : text.answers(),
                                part == Part.HINTS ? hints(typed) : text.hints(),
                                part == Part.EXPLANATION ? words : text.explanation()));
        };
    }

    private Poi withChoices(Poi poi, Row row, List<String> typed) {
        int empty = typed.contains("") ? typed.indexOf("") : typed.size();
        if (!typed.isEmpty() && empty < row.source().size()) {
            throw new InvalidInputException("choices", "Choice %s is empty; translate every one.".formatted(empty + 1));
        }
        List<String> choices = filled(typed);
        List<String> answers = filled(row.right().stream()
                .filter(at -> at < typed.size())
                .map(typed::get)
                .toList());
        RiddleText old = text(poi, to);
        RiddleText text = new RiddleText(old.question(), choices, answers, old.hints(), old.explanation());
        if (RightChoices.positions(text).size() > answers.size()) {
            throw new InvalidInputException("choices", "A wrong choice reads the same as the right one; reword it.");
        }
        return withText(poi, text);
    }

    /** Hints get stronger one by one, so a gap would give the walker a later one too early. */
    private static List<String> hints(List<String> typed) {
        if (typed.contains("")) {
            throw new InvalidInputException(
                    "hints", "Hint %s is empty; translate the hints in their order.".formatted(typed.indexOf("") + 1));
        }
        return typed;
    }

    private Picture described(Picture picture, String alt) {
        return new Picture(picture.url(), picture.credit(), put(picture.alt(), alt));
    }

    private RiddleText text(Poi poi, String language) {
        return poi.riddle(riddleId).map(riddle -> riddle.texts().get(language)).orElse(RiddleText.EMPTY);
    }

    private Poi withText(Poi poi, RiddleText text) {
        return poi.withRiddles(poi.riddles().stream()
                .map(riddle -> riddle.id().equals(riddleId) ? riddle.withTexts(put(riddle.texts(), text)) : riddle)
                .toList());
    }

    private <T> Map<String, T> put(Map<String, T> texts, T translated) {
        Map<String, T> all = new HashMap<>(texts);
        all.put(to, translated);
        return all;
    }

    /** Without the empty entries at the end. */
    private static List<String> tidy(List<String> entries) {
        List<String> tidy = new ArrayList<>(entries);
        tidy.replaceAll(entry -> String.join("\n", entry.lines().toList()).strip());
        while (!tidy.isEmpty() && tidy.get(tidy.size() - 1).isEmpty()) {
            tidy.remove(tidy.size() - 1);
        }
        return tidy;
    }

    private static List<String> filled(List<String> entries) {
        return entries.stream().filter(entry -> !entry.isEmpty()).toList();
    }

    private static Refusal clash(Edit edit, String message) {
        return new Refusal(edit.part(), "", message, true);
    }

    private static Refusal refusal(Part part, InvalidInputException fault) {
        return new Refusal(part, fault.field(), String.valueOf(fault.getMessage()), false);
    }
}
