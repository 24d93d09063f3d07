package org.riddlewalk.web.health;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.riddlewalk.domain.snapshot.Snapshots;

/** Tours need the snapshots and nothing else, so the database is not asked. */
@Readiness
@ApplicationScoped
public class CitiesLoaded implements HealthCheck {
    @Inject
    Snapshots snapshots;

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("cities-loaded")
                .status(snapshots.ready())
                .build();
    }
}
