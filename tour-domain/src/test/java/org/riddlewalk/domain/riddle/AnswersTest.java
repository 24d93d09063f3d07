package org.riddlewalk.domain.riddle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswersTest {
    private static Riddle riddle(RiddleKind kind, double tolerance, String right, String... choices) {
        return new Riddle(
                "r",
                "art",
                Difficulty.EASY,
                kind,
                tolerance,
                true,
                Map.of("de", new RiddleText("?", List.of(choices), List.of(right), List.of(), "")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Kärntner Straße | kaerntner strasse | true
            Kärntner Straße | KARNTNERSTRASSE   | true
            Mueller         | Müller            | true
            Café Demel      | " cafe  demel! "  | true
            St. Peter's     | st peters         | true
            Łódź            | lodz              | true
            3,5 m           | 3.5m              | true
            3,5 m           | 35 m              | false
            -4              | 4                 | false
            ?               | ?                 | true
            ?               | ""                | false
            Poet            | Pot               | false
            Mozart          | Mozarts           | false
            """)
    void textIsForgivenItsSpelling(String right, String given, boolean accepted) {
        assertThat(Answers.accepts(riddle(RiddleKind.TEXT, 0, right), given)).isEqualTo(accepted);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            136.4 | 0   | 136,4  | true
            136,4 | 0.1 | 136.5  | true
            136.4 | 0.1 | 136.51 | false
            1683  | 0   | 1.683  | true
            20904 | 0   | 20 904 | true
            1683  | 0   | 16.83  | false
            12    | 5   | twelve | false
            12    | 5   | 1e1    | false
            """)
    void aNumberMayBeOffByTheTolerance(String right, double tolerance, String given, boolean accepted) {
        assertThat(Answers.accepts(riddle(RiddleKind.NUMBER, tolerance, right), given))
                .isEqualTo(accepted);
    }

    @Test
    void aWrongChoiceIsWrongHoweverLikeTheRightOne() {
        Riddle riddle = riddle(RiddleKind.CHOICE, 0, "schön", "schon", "schön");

        assertThat(Answers.accepts(riddle, "schon")).isFalse();
        assertThat(Answers.accepts(riddle, "schoen")).isTrue();
    }
}
