package org.riddlewalk.domain.matrix;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One run that measures a city's distances.
 *
 * @param full whether it takes nothing over from earlier runs
 * @param message what it measured, or why it failed
 */
public record DistanceJob(
        long id,
        String city,
        State state,
        boolean full,
        String requestedBy,
        Instant requestedAt,
        @Nullable Instant startedAt,
        @Nullable Instant finishedAt,
        @Nullable String message) {
    public enum State {
        QUEUED,
        RUNNING,
        SUCCEEDED,
        FAILED
    }
}
