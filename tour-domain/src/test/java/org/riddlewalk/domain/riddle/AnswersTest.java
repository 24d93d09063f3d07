package org.riddlewalk.domain.riddle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.riddlewalk.domain.input.Keys;

class AnswersTest {
    private static Riddle riddle(RiddleKind kind, double tolerance, String right, String... choices) {
        return riddle("de", kind, tolerance, right, choices);
    }

    private static Riddle riddle(String language, RiddleKind kind, double tolerance, String right, String... choices) {
        return new Riddle(
                "r",
                "art",
                Difficulty.EASY,
                kind,
                tolerance,
                true,
                Map.of(language, new RiddleText("?", List.of(choices), List.of(right), List.of(), "")));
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
        assertThat(Answers.accepts(riddle, " SCHON")).isFalse();
        assertThat(Answers.accepts(riddle, "schon!")).isFalse();
        assertThat(Answers.accepts(riddle, "Scho\u0308n")).isTrue();
        assertThat(Answers.isClose(riddle, "schon")).isFalse();
    }

    @ParameterizedTest
    @CsvFileSource(resources = "answers.tsv", delimiter = '\t', numLinesToSkip = 1)
    void judgesAsAKindQuizmaster(String language, String kind, String right, String typed, String wanted) {
        Riddle riddle = riddle(language, Keys.parse(RiddleKind.class, "kind", kind), 0, right);

        assertThat(Answers.accepts(riddle, typed)).isEqualTo(wanted.equals("correct"));
        if (!wanted.equals("not correct")) {
            assertThat(Answers.isClose(riddle, typed)).isEqualTo(wanted.equals("close"));
        }
    }

    @Test
    void anExactRiddleForgivesOnlyWhatAPhoneDecides() {
        Map<String, RiddleText> texts =
                riddle(RiddleKind.TEXT, 0, "Groß'n Thür").texts();
        Riddle exact = new Riddle("r", "art", Difficulty.EASY, RiddleKind.TEXT, 0, true, texts, true, "");

        assertThat(Answers.accepts(exact, " groß’n  thu\u0308r ")).isTrue();
        assertThat(List.of("Gross'n Thür", "Groß'n Thur", "die Groß'n Thür", "Großn Thür"))
                .noneMatch(typed -> Answers.accepts(exact, typed))
                .allMatch(typed -> Answers.isClose(exact, typed));
    }

    @Test
    void anyTextAnswersItselfAndNoneUpsetsTheJudge() {
        int[] signs = "aIx1 0.,-/'&#?$\\é½²٣ー🦅\u0301\u200d\ufe0f".codePoints().toArray();
        Random random = new Random(1);
        String before = "eagle";
        for (int round = 0; round < 500; round++) {
            int[] picked = random.ints(1 + random.nextInt(6), 0, signs.length)
                    .map(at -> signs[at])
                    .toArray();
            String text = new String(picked, 0, picked.length);
            if (!text.isBlank()) {
                assertThat(Answers.accepts(riddle(RiddleKind.TEXT, 0, text), text))
                        .as(text)
                        .isTrue();
                Riddle other = riddle(RiddleKind.TEXT, 0, before);
                assertThat(Answers.isClose(other, text) && Answers.accepts(other, text))
                        .as(text)
                        .isFalse();
                assertThat(Answers.accepts(riddle(RiddleKind.NUMBER, 0, "77"), text))
                        .as(text)
                        .isFalse();
                before = text;
            }
        }
    }
}
