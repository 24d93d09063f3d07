package org.riddlewalk.distance.job;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.riddlewalk.domain.distance.Place;

/** When a city's waiting POIs are due for an automatic update. One thread asks it. */
final class UpdatePolicy {
    /** Edits this close together are gathered into one job. */
    private static final Duration QUIET = Duration.ofSeconds(3);

    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

    /** After a job that failed or was cancelled, unless another edit comes first. */
    private static final Duration RETRY = Duration.ofMinutes(15);

    private Set<Place> seen = Set.of();
    private Instant due = Instant.MAX;
    private Instant latest = Instant.MAX;

    boolean isDue(Set<Place> waiting, Instant now) {
        if (waiting.isEmpty()) {
            latest = Instant.MAX;
        } else if (!waiting.equals(seen)) {
            latest = Collections.min(List.of(latest, now.plus(LONGEST_WAIT)));
            due = Collections.min(List.of(latest, now.plus(QUIET)));
        }
        seen = waiting;
        return !waiting.isEmpty() && !now.isBefore(due);
    }

    void requested(Instant now) {
        due = now.plus(RETRY);
        latest = Instant.MAX;
    }
}
