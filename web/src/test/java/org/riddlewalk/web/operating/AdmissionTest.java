package org.riddlewalk.web.operating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdmissionTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void workIsTurnedAwayWhileItsClientsSeatIsTakenAndAdmittedAfterwards(int room) {
        AtomicLong nanos = new AtomicLong();
        Admission admission = new Admission(new Seating(
                1, room, () -> nanos.addAndGet(Duration.ofMillis(500).toNanos())));

        Optional<List<Optional<String>>> meanwhile = admission.run(
                "a", () -> List.of(admission.run("a", () -> "same client"), admission.run("b", () -> "other")));

        assertThat(meanwhile).contains(List.of(Optional.empty(), Optional.of("other")));
        assertThatThrownBy(() -> admission.run("a", () -> List.of().get(0)))
                .isInstanceOf(IndexOutOfBoundsException.class);
        assertThat(admission.run("a", () -> "later")).contains("later");
    }
}
