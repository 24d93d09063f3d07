package org.riddlewalk.domain.job;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.riddlewalk.domain.job.DistanceJob.State;
import org.riddlewalk.domain.store.JsonColumn;

/** The stored distance jobs: those that wait, and the history. A job's row is locked to change it, so nodes agree. */
@ApplicationScoped
@Transactional
public class JobQueue {
    private static final int KEPT_PER_CITY = 200;

    @PersistenceContext
    EntityManager entities;

    public DistanceJob add(String cityId, DistanceJob.Kind kind, String user) {
        DistanceJobRow row = new DistanceJobRow();
        row.cityId = cityId;
        row.state = State.QUEUED.name();
        row.kind = kind.name();
        row.requestedBy = user;
        row.requestedAt = Instant.now();
        entities.persist(row);
        entities.createQuery("select id from DistanceJobRow where cityId = :city order by id desc", Long.class)
                .setParameter("city", cityId)
                .setFirstResult(KEPT_PER_CITY)
                .setMaxResults(1)
                .getResultList()
                .forEach(oldest -> entities.createQuery(
                                "delete from DistanceJobRow where cityId = :city and id <= :id and state in ('SUCCEEDED', 'FAILED', 'CANCELLED')")
                        .setParameter("city", cityId)
                        .setParameter("id", oldest)
                        .executeUpdate());
        return row.toJob();
    }

    public Optional<DistanceJob> find(long id) {
        return Optional.ofNullable(entities.find(DistanceJobRow.class, id)).map(DistanceJobRow::toJob);
    }

    /** The newest first. */
    public List<DistanceJob> of(String cityId, int most) {
        return entities
                .createQuery("from DistanceJobRow where cityId = :city order by id desc", DistanceJobRow.class)
                .setParameter("city", cityId)
                .setMaxResults(most)
                .getResultList()
                .stream()
                .map(DistanceJobRow::toJob)
                .toList();
    }

    /** The jobs of every city that are queued, running or held, the oldest first. */
    public List<DistanceJob> open() {
        return entities
                .createQuery(
                        "from DistanceJobRow where state in ('QUEUED', 'RUNNING', 'HELD') order by id",
                        DistanceJobRow.class)
                .getResultList()
                .stream()
                .map(DistanceJobRow::toJob)
                .toList();
    }

    public long count(State state) {
        return entities.createQuery("select count(*) from DistanceJobRow where state = :state", Long.class)
                .setParameter("state", state.name())
                .getSingleResult();
    }

    /** When the city's streets or distances were last asked for as a whole. */
    public Optional<Instant> lastRefresh(String cityId) {
        return Optional.ofNullable(entities.createQuery(
                        "select max(requestedAt) from DistanceJobRow where cityId = :city and kind <> 'AUTOMATIC'",
                        Instant.class)
                .setParameter("city", cityId)
                .getSingleResult());
    }

    /** Gives this node the job that has waited longest, among cities where none runs. */
    public Optional<DistanceJob> startNext(String node) {
        List<DistanceJob> open = open();
        return open.stream()
                .filter(job -> job.state() == State.QUEUED
                        && open.stream()
                                .noneMatch(other -> other.state() == State.RUNNING
                                        && other.city().equals(job.city())))
                .findFirst()
                .flatMap(job -> start(job.id(), node));
    }

    /** Empty if the job is no longer queued. */
    public Optional<DistanceJob> start(long id, String node) {
        return locked(id, State.QUEUED).map(row -> {
            row.state = State.RUNNING.name();
            row.node = node;
            row.startedAt = Instant.now();
            row.heartbeatAt = row.startedAt;
            return row.toJob();
        });
    }

    /** Notes that the job lives. False if it has been cancelled or given up meanwhile. */
    public boolean heartbeat(long id, DistanceJob.Stage stage) {
        Optional<DistanceJobRow> running = locked(id, State.RUNNING);
        running.ifPresent(row -> {
            row.heartbeatAt = Instant.now();
            row.stage = JsonColumn.write(stage);
        });
        return running.isPresent();
    }

    /** Ends a job that is in one of the states {@code from}, and says whether it was. */
    public boolean finish(long id, State outcome, String message, State... from) {
        Optional<DistanceJobRow> row = locked(id, from);
        row.ifPresent(found -> found.finish(outcome, message));
        return row.isPresent();
    }

    public void attach(long id, long versionId, List<DistanceJob.Finding> findings) {
        DistanceJobRow row = entities.find(DistanceJobRow.class, id);
        row.versionId = versionId;
        row.findings = JsonColumn.write(findings);
    }

    /** The running jobs of {@code node}, and those of any node that has been silent since {@code silentSince}. */
    public List<Long> orphans(String node, Instant silentSince) {
        return entities.createQuery(
                        "select id from DistanceJobRow where state = 'RUNNING' and (node = :node or heartbeatAt < :since)",
                        Long.class)
                .setParameter("node", node)
                .setParameter("since", silentSince)
                .getResultList();
    }

    private Optional<DistanceJobRow> locked(long id, State... states) {
        entities.flush();
        DistanceJobRow row = entities.find(DistanceJobRow.class, id);
        if (row != null) {
            entities.refresh(row, LockModeType.PESSIMISTIC_WRITE);
        }
        return Optional.ofNullable(row).filter(found -> Arrays.stream(states).anyMatch(found::is));
    }
}
