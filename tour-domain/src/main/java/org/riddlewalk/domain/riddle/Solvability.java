package org.riddlewalk.domain.riddle;

import java.util.List;
import java.util.regex.Pattern;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;

/** The rule that a walker can get a riddle right, in every language in which it is asked. */
public final class Solvability {
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d{1,15}([.,]\\d{1,15})?");
    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    private Solvability() {}

    /** Throws an {@link InvalidInputException} that says what stands in the way of solving the riddle. */
    public static void check(Riddle riddle) {
        if (riddle.kind() == RiddleKind.CHECK_IN) {
            return;
        }
        if (riddle.text(List.of()).question().isEmpty()) {
            throw new InvalidInputException(
                    "question", "The riddle has no question; write one, or make its kind check-in.");
        }
        riddle.texts().forEach((language, text) -> {
            if (!text.question().isEmpty()) {
                checkAnswers(riddle.kind(), language, text);
            }
        });
    }

    /** Whether this can be the answer to a number riddle: digits, with a decimal point or comma. */
    public static boolean isNumber(String answer) {
        return NUMBER.matcher(answer).matches();
    }

    private static void checkAnswers(RiddleKind kind, String language, RiddleText text) {
        if (text.answers().isEmpty()) {
            throw new InvalidInputException(
                    "answers", "The question in \"%s\" has no answer; give one in that language.".formatted(language));
        }
        if (kind == RiddleKind.CHOICE && text.choices().stream().distinct().count() < 2) {
            throw new InvalidInputException(
                    "choices", "The question in \"%s\" needs at least two different choices.".formatted(language));
        }
        for (String answer : text.answers()) {
            if (kind == RiddleKind.CHOICE && text.choices().stream().noneMatch(answer::equalsIgnoreCase)) {
                throw badAnswer(answer, language, "is not among the choices; spell it as one of them");
            }
            if (kind == RiddleKind.NUMBER && !isNumber(answer)) {
                throw badAnswer(answer, language, "is not a number; write digits only, such as 1683 or 136.4");
            }
            if (kind == RiddleKind.NUMBER
                    && THOUSANDS_OR_DECIMALS.matcher(answer).matches()) {
                throw badAnswer(
                        answer,
                        language,
                        "can be read in two ways; write %s for thousands or %s0 for decimals"
                                .formatted(answer.replaceAll("[.,]", ""), answer));
            }
        }
    }

    private static InvalidInputException badAnswer(String answer, String language, String fault) {
        return new InvalidInputException(
                "answers", "The answer %s in \"%s\" %s.".formatted(Checks.quote(answer), language, fault));
    }
}
