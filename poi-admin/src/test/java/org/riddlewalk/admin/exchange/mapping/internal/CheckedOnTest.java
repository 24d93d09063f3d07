package org.riddlewalk.admin.exchange.mapping.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckedOnTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-03-25",
                "2026/3/25",
                "2026-03-25 00:00:00",
                "25.03.2026",
                "25.3.26",
                "25/03/2026",
                "3/25/26",
                "25 Mar 2026",
                "25-mar-26",
                "March 25, 2026",
                "46106"
            })
    void aDayIsReadAsSpreadsheetsSaveIt(String text) {
        assertThat(CheckedOn.read(text, null)).isEqualTo("2026-03-25");
    }

    @Test
    void theStoredDaySettlesAnAmbiguousOne() {
        assertThat(CheckedOn.read("3/4/2026", LocalDate.of(2026, 3, 4))).isEqualTo("2026-03-04");
        assertThatThrownBy(() -> CheckedOn.read("3/4/2026", null))
                .hasMessageContaining("either 2026-04-03 or 2026-03-04");
        assertThatThrownBy(() -> CheckedOn.read("2026-02-30", null)).hasMessageContaining("no date");
    }
}
