package org.riddlewalk.admin.console.review.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.riddlewalk.domain.riddle.RiddleText;

/** A drafted riddle's words in one language, as the editor types them. A choice stays right or wrong when it is reworded. */
public final class DraftText implements Serializable {
    private static final long serialVersionUID = 1;

    private final String language;
    private final RiddleText drafted;
    private final Map<String, String> fields = new HashMap<>();

    DraftText(String language, RiddleText drafted) {
        this.language = language;
        this.drafted = drafted;
        fields.put("question", drafted.question());
        fields.put("answers", String.join("\n", drafted.answers()));
        fields.put("hints", String.join("\n", drafted.hints()));
        fields.put("explanation", drafted.explanation());
        for (int at = 0; at < drafted.choices().size(); at++) {
            fields.put("choice" + at, drafted.choices().get(at));
        }
    }

    /** An emptied choice is left out. */
    RiddleText typed() {
        List<String> choices = new ArrayList<>();
        List<String> right = new ArrayList<>();
        for (int at = 0; at < drafted.choices().size(); at++) {
            String choice = text("choice" + at);
            if (!choice.isEmpty()) {
                choices.add(choice);
                if (isRight(drafted.choices().get(at))) {
                    right.add(choice);
                }
            }
        }
        return new RiddleText(
                text("question"),
                choices,
                drafted.choices().isEmpty() ? lines("answers") : right,
                lines("hints"),
                text("explanation"));
    }

    private String text(String field) {
        return Objects.requireNonNullElse(fields.get(field), "").strip().replace("\r\n", "\n");
    }

    private List<String> lines(String field) {
        return text(field)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    public boolean isRight(String choice) {
        return drafted.answers().stream().anyMatch(choice::equalsIgnoreCase);
    }

    public String getLanguage() {
        return language;
    }

    public RiddleText getDrafted() {
        return drafted;
    }

    public Map<String, String> getFields() {
        return fields;
    }
}
