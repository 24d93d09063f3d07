package org.riddlewalk.domain.riddle;

import java.io.Serializable;
import java.util.List;
import org.riddlewalk.domain.input.Checks;

/** A riddle's words in one language. Any of {@code answers} is accepted. */
public record RiddleText(
        String question, List<String> choices, List<String> answers, List<String> hints, String explanation)
        implements Serializable {
    public static final RiddleText EMPTY = new RiddleText("", List.of(), List.of(), List.of(), "");

    public RiddleText {
        Checks.text("question", question, 2000);
        choices = entries("choices", choices);
        answers = entries("answers", answers);
        hints = entries("hints", hints);
        Checks.text("explanation", explanation, 4000);
    }

    private static List<String> entries(String field, List<String> values) {
        values.forEach(value -> Checks.required(field, value, 500));
        return Checks.atMost(field, values, 30);
    }
}
