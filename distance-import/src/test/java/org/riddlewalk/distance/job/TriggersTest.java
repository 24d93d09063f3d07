package org.riddlewalk.distance.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.job.DistanceJob.Kind;
import org.riddlewalk.domain.matrix.DistanceSettings;

class TriggersTest {
    private final UpdatePolicy policy = new UpdatePolicy();

    private boolean due(int waiting, int second) {
        return policy.isDue(
                IntStream.range(0, waiting)
                        .mapToObj(i -> new Place("p" + i, new Position(0, 0)))
                        .collect(Collectors.toSet()),
                Instant.ofEpochSecond(second));
    }

    @Test
    void rapidEditsAreGatheredButNotForEver() {
        assertThat(List.of(due(0, 0), due(1, 1), due(2, 3), due(2, 5), due(2, 6)))
                .containsExactly(false, false, false, false, true);
        policy.requested(Instant.ofEpochSecond(6));

        assertThat(IntStream.range(100, 140)
                        .filter(second -> due(second, second))
                        .findFirst())
                .hasValue(130);
    }

    @Test
    void aFailedUpdateIsTriedAgainLaterOrAfterTheNextEdit() {
        due(1, 0);
        policy.requested(Instant.ofEpochSecond(3));

        assertThat(List.of(due(1, 60), due(1, 903))).containsExactly(false, true);
        policy.requested(Instant.ofEpochSecond(903));
        assertThat(List.of(due(2, 910), due(2, 913))).containsExactly(false, true);
    }

    @Test
    void theScheduleRebuildsAndDownloadsOnlyFromTheOperatorsUrl() {
        Function<String, DistanceSettings> daily =
                url -> new DistanceSettings(DistanceSource.STREETS, Set.of(), url, "", "", false, 25, false, 24);
        Optional<Instant> last = Optional.of(Instant.EPOCH);
        Instant dayLater = Instant.EPOCH.plus(Duration.ofDays(1));

        assertThat(Triggers.scheduled(daily.apply(""), last, dayLater.minusSeconds(1)))
                .isEmpty();
        assertThat(Triggers.scheduled(daily.apply(""), last, dayLater)).contains(Kind.FULL);
        assertThat(Triggers.scheduled(daily.apply("http://127.0.0.1/a.pbf"), last, dayLater))
                .contains(Kind.DOWNLOAD);
        assertThat(Triggers.scheduled(DistanceSettings.DEFAULT, last, dayLater)).isEmpty();
    }
}
