package org.riddlewalk.admin.console.poi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleKind;
import org.riddlewalk.domain.riddle.RiddleText;

class RiddleFieldsTest {
    private final Riddle riddle = new Riddle(
            "r",
            "art",
            Difficulty.EASY,
            RiddleKind.NUMBER,
            1.125,
            true,
            Map.of("en", new RiddleText("How high?", List.of(), List.of("9000"), List.of(), "")));

    @Test
    void aStoredToleranceCanBeSavedAgainButOneThatReadsInTwoWaysIsRefused() {
        Section section = RiddleFields.of(riddle);
        assertThat(RiddleFields.toRiddle(section, riddle.texts())).isEqualTo(riddle);

        section.fields().put("tolerance", "1.000");
        assertThatThrownBy(() -> RiddleFields.toRiddle(section, riddle.texts()))
                .hasMessageContaining("write 1000 for thousands");
    }
}
