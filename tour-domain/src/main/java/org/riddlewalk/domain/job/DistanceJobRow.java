package org.riddlewalk.domain.job;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.store.JsonColumn;

@Entity
@Table(name = "distance_job")
class DistanceJobRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    String cityId;
    String state;
    String kind;
    String requestedBy;
    Instant requestedAt;

    @Nullable
    Instant startedAt;

    @Nullable
    Instant finishedAt;

    @Nullable
    String node;

    @Nullable
    Instant heartbeatAt;

    @Nullable
    String stage;

    @Nullable
    String message;

    @Nullable
    Long versionId;

    String findings = "[]";

    boolean is(DistanceJob.State other) {
        return state.equals(other.name());
    }

    void finish(DistanceJob.State outcome, String report) {
        state = outcome.name();
        finishedAt = Instant.now();
        stage = null;
        // It may quote a broken file, and PostgreSQL stores no NUL.
        message = report.replace('\0', ' ');
    }

    DistanceJob toJob() {
        return new DistanceJob(
                id,
                cityId,
                DistanceJob.State.valueOf(state),
                DistanceJob.Kind.valueOf(kind),
                requestedBy,
                requestedAt,
                startedAt,
                finishedAt,
                stage == null ? null : JsonColumn.read(stage, DistanceJob.Stage.class),
                message,
                versionId,
                JsonColumn.list(findings, DistanceJob.Finding.class));
    }
}
