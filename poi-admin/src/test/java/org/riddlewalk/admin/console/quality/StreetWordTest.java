package org.riddlewalk.admin.console.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.riddlewalk.admin.console.quality.Town.asking;
import static org.riddlewalk.admin.console.quality.Town.poi;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.riddlewalk.domain.feedback.internal.Reason;
import org.riddlewalk.domain.feedback.internal.Total;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;

class StreetWordTest {
    private static final List<String> ENGLISH = List.of("en");
    private static final List<Poi> POIS = List.of(
            asking(poi("a", "Mill", 0, 0)),
            poi("b", "Well", 0, 0)
                    .withRiddles(List.of(
                            Riddle.checkIn("b-1", "art", Difficulty.EASY),
                            Riddle.checkIn("b-2", "art", Difficulty.EASY))));

    @Test
    void unsafeComesFirstAndAPlacesReportsAreAddedUp() {
        assertThat(reported(
                        total("a-1", Reason.WRONG_ANSWER, 2, 1),
                        total("b-1", Reason.CLOSED, 2, 1),
                        total("deleted", Reason.GONE, 9, 2),
                        total("a-1", Reason.UNSAFE, 1, 2),
                        total("b-2", Reason.CLOSED, 1, 3)))
                .extracting(Finding::detail)
                .containsExactly(
                        "Unsafe: 1 report, on 2 May",
                        "Closed: 3 reports, the last on 3 May",
                        "Wrong answer to “How old?”: 2 reports, the last on 1 May");
    }

    @Test
    void aNewReportChangesTheFingerprintAndAnExpiredOneDoesNot() {
        Total old = total("a-1", Reason.GONE, 1, 1);
        Total seen = total("a-1", Reason.GONE, 1, 9);
        int dismissed = reported(old, seen).get(0).fingerprint();

        assertThat(reported(seen).get(0).fingerprint()).isEqualTo(dismissed);
        assertThat(reported(total("a-1", Reason.GONE, 2, 9)).get(0).fingerprint())
                .isNotEqualTo(dismissed);
        assertThat(reported(seen, total("a-1", Reason.GONE, 1, 10)).get(0).fingerprint())
                .isNotEqualTo(dismissed);
    }

    @Test
    void oftenIsAtLeastThreeTimesAndAThird() {
        List<Total> outcomes = List.of(
                total("a-1", Reason.GIVEN_UP, 3, 1),
                total("a-1", Reason.SOLVED, 6, 1),
                total("b-1", Reason.GIVEN_UP, 2, 1),
                total("b-2", Reason.GIVEN_UP, 30, 1),
                total("b-2", Reason.SOLVED, 61, 1));

        assertThat(new StreetWord(List.of(), outcomes).givenUp(POIS, ENGLISH))
                .extracting(Finding::detail)
                .containsExactly("3 of 9 gave up on “How old?”");
    }

    private static List<Finding> reported(Total... days) {
        return new StreetWord(List.of(days), List.of()).reported(POIS, ENGLISH);
    }

    private static Total total(String riddleId, Reason reason, int count, int dayOfMay) {
        return new Total(riddleId, reason, count, LocalDate.of(2030, 5, dayOfMay));
    }
}
