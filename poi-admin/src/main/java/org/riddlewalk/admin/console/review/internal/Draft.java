package org.riddlewalk.admin.console.review.internal;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.riddlewalk.admin.console.Wording;
import org.riddlewalk.admin.proposal.internal.MapSource;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleText;

/** The riddle that is under review, with its place as it was when it was shown. */
public record Draft(Poi place, Riddle riddle, String name, String description, List<DraftText> texts)
        implements Serializable {
    static Draft of(Poi place, Riddle riddle, List<String> languages) {
        return new Draft(
                place,
                riddle,
                place.name(languages),
                place.description(languages),
                Stream.concat(languages.stream(), riddle.texts().keySet().stream())
                        .distinct()
                        .filter(riddle.texts()::containsKey)
                        .map(language ->
                                new DraftText(language, riddle.texts().getOrDefault(language, RiddleText.EMPTY)))
                        .toList());
    }

    Riddle typed() {
        return riddle.withTexts(texts.stream().collect(Collectors.toMap(DraftText::getLanguage, DraftText::typed)));
    }

    public MapSource source() {
        return MapSource.of(riddle.source());
    }

    public String gist() {
        return Wording.label(Keys.of(riddle.kind())) + ", " + Keys.of(riddle.difficulty());
    }
}
