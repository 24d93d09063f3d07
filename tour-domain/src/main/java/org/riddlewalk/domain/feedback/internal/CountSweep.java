package org.riddlewalk.domain.feedback.internal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import org.riddlewalk.domain.store.Ticker;

/** Deletes the counts that are past their time, at the start and then every hour. */
@ApplicationScoped
class CountSweep {
    private volatile Instant due = Instant.MIN;

    @Inject
    StreetCounts counts;

    @Inject
    Ticker ticker;

    void started(@Observes Startup event) {
        ticker.everySecond("Deleting old counts", this::sweep);
    }

    private void sweep() {
        if (Instant.now().isAfter(due)) {
            counts.deleteOld();
            due = Instant.now().plus(Duration.ofHours(1));
        }
    }
}
