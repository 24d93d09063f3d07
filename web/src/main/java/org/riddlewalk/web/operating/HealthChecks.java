package org.riddlewalk.web.operating;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;
import org.eclipse.microprofile.health.Readiness;
import org.riddlewalk.domain.snapshot.Snapshots;

/** Neither check asks the database: tours need only the snapshots, and a restart would lose those. */
@ApplicationScoped
class HealthChecks {
    @Inject
    Snapshots snapshots;

    @Produces
    @Liveness
    HealthCheck answering() {
        return () -> HealthCheckResponse.up("answering");
    }

    @Produces
    @Readiness
    HealthCheck citiesLoaded() {
        return () -> HealthCheckResponse.named("cities-loaded")
                .status(snapshots.ready())
                .build();
    }
}
