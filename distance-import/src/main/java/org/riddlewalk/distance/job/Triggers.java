package org.riddlewalk.distance.job;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.job.DistanceJob.Kind;
import org.riddlewalk.domain.job.JobQueue;
import org.riddlewalk.domain.matrix.DistanceSettings;
import org.riddlewalk.domain.matrix.StoredDistanceSettings;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.domain.snapshot.Snapshots;
import org.riddlewalk.domain.store.Ticker;

/** Queues the jobs that nobody clicks for. It goes by what is stored, so a restart or another node forgets none. */
@ApplicationScoped
class Triggers {
    private static final Duration SCHEDULE_CHECK = Duration.ofSeconds(20);

    private final Map<String, UpdatePolicy> policies = new ConcurrentHashMap<>();
    private volatile Instant nextScheduleCheck = Instant.MIN;

    @Inject
    Ticker ticker;

    @Inject
    Snapshots snapshots;

    @Inject
    StoredDistanceSettings settings;

    @Inject
    JobQueue queue;

    @Inject
    UnaskedJobs jobs;

    void started(@Observes Startup event) {
        ticker.everySecond("Starting distance updates", this::tick);
    }

    private void tick() {
        Instant now = Instant.now();
        boolean schedules = now.isAfter(nextScheduleCheck);
        if (schedules) {
            nextScheduleCheck = now.plus(SCHEDULE_CHECK);
        }
        for (CitySnapshot city : snapshots.all()) {
            if (city.distanceSource() == DistanceSource.STREETS || city.distanceSource() == DistanceSource.REMOTE) {
                String cityId = city.city().id();
                UpdatePolicy policy = policies.computeIfAbsent(cityId, id -> new UpdatePolicy());
                if (policy.isDue(city.waiting(), now) && jobs.addIfIdle(cityId, Kind.AUTOMATIC, "edits")) {
                    policy.requested(now);
                }
                if (schedules) {
                    DistanceSettings chosen = settings.of(cityId);
                    scheduled(chosen, queue.lastRefresh(cityId), now)
                            .ifPresent(kind -> jobs.addIfIdle(cityId, kind, "schedule"));
                }
            }
        }
    }

    /** The job that the schedule calls for now, if any. */
    static Optional<Kind> scheduled(DistanceSettings settings, Optional<Instant> lastRefresh, Instant now) {
        boolean due = settings.everyHours() > 0
                && lastRefresh
                        .map(last -> !now.isBefore(last.plus(Duration.ofHours(settings.everyHours()))))
                        .orElse(true);
        boolean downloads = settings.source() == DistanceSource.STREETS
                && !settings.streetsUrl().isEmpty();
        return due ? Optional.of(downloads ? Kind.DOWNLOAD : Kind.FULL) : Optional.empty();
    }
}
