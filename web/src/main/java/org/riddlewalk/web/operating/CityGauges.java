package org.riddlewalk.web.operating;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;
import org.eclipse.microprofile.metrics.MetricRegistry;
import org.eclipse.microprofile.metrics.Tag;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.job.DistanceJob;
import org.riddlewalk.domain.job.JobQueue;
import org.riddlewalk.domain.matrix.MatrixVersions;
import org.riddlewalk.domain.snapshot.Snapshots;
import org.riddlewalk.domain.store.Ticker;

/** The metrics of distances and jobs. They are read from the database when scraped, so every node tells the same. */
@ApplicationScoped
class CityGauges {
    private final Set<String> registered = ConcurrentHashMap.newKeySet();

    @Inject
    MetricRegistry metrics;

    @Inject
    Ticker ticker;

    @Inject
    Snapshots snapshots;

    @Inject
    MatrixVersions versions;

    @Inject
    JobQueue jobs;

    @Inject
    Traffic traffic;

    void started(@Observes Startup event) {
        metrics.gauge("riddlewalk_requests_under_way", traffic::underWay);
        for (DistanceJob.State state : DistanceJob.State.values()) {
            metrics.gauge("riddlewalk_jobs", () -> stored(() -> jobs.count(state)), new Tag("state", Keys.of(state)));
        }
        ticker.everySecond("Listing the cities in the metrics", this::followCities);
    }

    private void followCities() {
        List<String> cityIds =
                snapshots.all().stream().map(city -> city.city().id()).toList();
        cityIds.stream().filter(registered::add).forEach(this::register);
        if (registered.retainAll(cityIds)) {
            metrics.removeMatching((id, metric) -> id.getTags().containsKey("city")
                    && !cityIds.contains(id.getTags().get("city")));
        }
    }

    private void register(String cityId) {
        Tag city = new Tag("city", cityId);
        metrics.gauge(
                "riddlewalk_matrix_age_seconds",
                () -> stored(() -> versions.active(cityId)
                        .map(version -> Duration.between(version.madeAt(), Instant.now())
                                .toSeconds())
                        .orElse(-1L)),
                city);
        metrics.gauge(
                "riddlewalk_waiting_pois",
                () -> stored(() -> snapshots.of(cityId).waiting().size()),
                city);
    }

    /** -1 where there is no answer: the other metrics matter most while the database is away. */
    private static long stored(LongSupplier reading) {
        try {
            return reading.getAsLong();
        } catch (RuntimeException e) {
            return -1;
        }
    }
}
