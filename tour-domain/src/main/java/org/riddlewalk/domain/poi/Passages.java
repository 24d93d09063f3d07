package org.riddlewalk.domain.poi;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleKind;
import org.riddlewalk.domain.riddle.RiddleText;
import org.riddlewalk.domain.translation.internal.Passage;
import org.riddlewalk.domain.translation.internal.Passage.Part;

/** Gathers what there is to translate in a POI. */
final class Passages {
    private final List<Passage> all = new ArrayList<>();

    private Passages() {}

    static List<Passage> of(Poi poi) {
        Passages passages = new Passages();
        passages.addText("", Part.NAME, poi.texts(), PoiText::name);
        passages.addText("", Part.DESCRIPTION, poi.texts(), PoiText::description);
        passages.addPicture("", poi.picture());
        for (Riddle riddle : poi.riddles()) {
            passages.addRiddle(riddle);
            passages.addPicture(riddle.id(), poi.pictureOf(riddle.id()));
        }
        return passages.all;
    }

    private void addRiddle(Riddle riddle) {
        addText(riddle.id(), Part.QUESTION, riddle.texts(), RiddleText::question);
        if (riddle.kind() == RiddleKind.CHOICE) {
            add(riddle.id(), Part.CHOICES, riddle.texts(), RiddleText::choices);
        } else if (riddle.kind() != RiddleKind.CHECK_IN) {
            Part part = riddle.kind() == RiddleKind.NUMBER ? Part.NUMBER : Part.ANSWERS;
            add(riddle.id(), part, riddle.texts(), RiddleText::answers);
        }
        add(riddle.id(), Part.HINTS, riddle.texts(), RiddleText::hints);
        addText(riddle.id(), Part.EXPLANATION, riddle.texts(), RiddleText::explanation);
    }

    private void addPicture(String riddleId, Picture picture) {
        if (!picture.url().isEmpty()) {
            addText(riddleId, Part.PICTURE_ALT, picture.alt(), alt -> alt);
        }
    }

    private <T> void addText(String riddleId, Part part, Map<String, T> texts, Function<T, String> words) {
        add(riddleId, part, texts, words.andThen(text -> text.isBlank() ? List.of() : List.of(text)));
    }

    private <T> void add(String riddleId, Part part, Map<String, T> texts, Function<T, List<String>> entries) {
        Map<String, List<String>> written = new TreeMap<>();
        texts.forEach((language, text) -> written.put(language, entries.apply(text)));
        written.values().removeIf(List::isEmpty);
        if (!written.isEmpty()) {
            all.add(new Passage(riddleId, part, written));
        }
    }
}
