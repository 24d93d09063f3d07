package org.riddlewalk.domain.matrix;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "distance_job")
class DistanceJobRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    String cityId;
    String state;
    boolean fullRebuild;
    String requestedBy;
    Instant requestedAt;

    @Nullable
    Instant startedAt;

    @Nullable
    Instant finishedAt;

    @Nullable
    String message;

    void finish(DistanceJob.State outcome, String report) {
        state = outcome.name();
        finishedAt = Instant.now();
        message = report;
    }

    DistanceJob toJob() {
        return new DistanceJob(
                id,
                cityId,
                DistanceJob.State.valueOf(state),
                fullRebuild,
                requestedBy,
                requestedAt,
                startedAt,
                finishedAt,
                message);
    }
}
