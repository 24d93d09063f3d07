package org.riddlewalk.web.operating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdmissionTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void workIsTurnedAwayWhileTheDeskIsTakenAndAdmittedAfterwards(int waiting) {
        Admission admission = new Admission(1, waiting, Duration.ofMillis(10));

        Optional<Optional<String>> meanwhile =
                admission.run(() -> CompletableFuture.supplyAsync(() -> admission.run(() -> "second"))
                        .join());

        assertThat(meanwhile).contains(Optional.empty());
        assertThatThrownBy(() -> admission.run(() -> List.of().get(0))).isInstanceOf(IndexOutOfBoundsException.class);
        assertThat(admission.run(() -> "later")).contains("later");
    }
}
