package org.riddlewalk.domain.matrix;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.riddlewalk.domain.matrix.DistanceJob.State;

/** The stored distance jobs: those that wait, and the history. */
@ApplicationScoped
@Transactional
public class JobQueue {
    @PersistenceContext
    EntityManager entities;

    public DistanceJob add(String cityId, boolean full, String user) {
        DistanceJobRow row = new DistanceJobRow();
        row.cityId = cityId;
        row.state = State.QUEUED.name();
        row.fullRebuild = full;
        row.requestedBy = user;
        row.requestedAt = Instant.now();
        entities.persist(row);
        entities.flush();
        return row.toJob();
    }

    public Optional<DistanceJob> find(long id) {
        return Optional.ofNullable(entities.find(DistanceJobRow.class, id)).map(DistanceJobRow::toJob);
    }

    /** Marks the job that has waited longest as running. */
    public Optional<DistanceJob> startNext() {
        return inState(State.QUEUED).stream().findFirst().map(row -> {
            row.state = State.RUNNING.name();
            row.startedAt = Instant.now();
            return row.toJob();
        });
    }

    /** Gives a running job its final state. */
    public void finish(long id, State outcome, String message) {
        DistanceJobRow row = entities.find(DistanceJobRow.class, id);
        if (row.state.equals(State.RUNNING.name())) {
            row.finish(outcome, message);
        }
    }

    public void failUnfinished(String message) {
        Stream.of(State.QUEUED, State.RUNNING)
                .flatMap(state -> inState(state).stream())
                .forEach(row -> row.finish(State.FAILED, message));
    }

    private List<DistanceJobRow> inState(State state) {
        return entities.createQuery("from DistanceJobRow where state = :state order by id", DistanceJobRow.class)
                .setParameter("state", state.name())
                .getResultList();
    }
}
