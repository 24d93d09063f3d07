package org.riddlewalk.domain.feedback.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DayCountsTest {
    private static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);

    private static String after(Reason reason, String... riddles) {
        String json = DayCounts.NONE;
        for (String riddle : riddles) {
            json = DayCounts.plusOne(json, riddle, reason);
        }
        return json;
    }

    @Test
    void whatIsStoredDoesNotTellInWhichOrderAnybodyWalked() {
        assertThat(after(Reason.SOLVED, "tower", "gate", "well", "gate"))
                .isEqualTo(after(Reason.SOLVED, "gate", "gate", "well", "tower"))
                .isNotEqualTo(after(Reason.SOLVED, "gate", "well", "tower"));
    }

    @Test
    void daysAddUpByRiddleAndReasonAndNameTheLast() {
        LocalDate friday = MONDAY.plusDays(4);
        assertThat(DayCounts.sum(Stream.concat(
                        DayCounts.totals(
                                DayCounts.plusOne(after(Reason.CLOSED, "gate"), "gate", Reason.WRONG_ANSWER), friday),
                        DayCounts.totals(after(Reason.CLOSED, "well", "gate", "gate"), MONDAY))))
                .containsExactly(
                        new Total("gate", Reason.CLOSED, 3, friday),
                        new Total("gate", Reason.WRONG_ANSWER, 1, friday),
                        new Total("well", Reason.CLOSED, 1, MONDAY));
    }
}
