package org.riddlewalk.domain.riddle;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riddlewalk.domain.input.InvalidInputException;

class SolvabilityTest {
    @ParameterizedTest
    @CsvSource({
        "CHECK_IN,'','',''",
        "TEXT,Who?,'',Otto",
        "CHOICE,Who?,Otto Anna,anna",
        "NUMBER,When?,'',1683",
        "NUMBER,How far?,'','-0,125'"
    })
    void acceptsWhatCanBeSolved(RiddleKind kind, String question, String choices, String answers) {
        assertThatCode(() -> Solvability.check(riddle(kind, question, choices, answers)))
                .doesNotThrowAnyException();
    }

    @ParameterizedTest
    @CsvSource({
        "TEXT,'','',Otto,no question", "TEXT,Who?,'','',no answer", "CHOICE,Who?,Otto Otto,Otto,two different",
        "CHOICE,Who?,Otto Anna,Karl,not among", "NUMBER,When?,'',twelve,not a number",
                "NUMBER,When?,'',1.683,1683 for thousands"
    })
    void namesWhatStandsInTheWay(RiddleKind kind, String question, String choices, String answers, String fault) {
        assertThatThrownBy(() -> Solvability.check(riddle(kind, question, choices, answers)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(fault);
    }

    private static Riddle riddle(RiddleKind kind, String question, String choices, String answers) {
        RiddleText text = new RiddleText(question, words(choices), words(answers), List.of(), "");
        return new Riddle("r", "art", Difficulty.EASY, kind, 0, true, Map.of("en", text));
    }

    private static List<String> words(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
    }
}
