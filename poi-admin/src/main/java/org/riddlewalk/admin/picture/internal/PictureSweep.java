package org.riddlewalk.admin.picture.internal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import org.riddlewalk.domain.store.Ticker;

/** Deletes the pictures of deleted cities, and those that were uploaded but never saved with a place. */
@ApplicationScoped
class PictureSweep {
    /** An editor's browser may hold an unsaved form with the picture meanwhile. */
    private static final Duration GRACE = Duration.ofDays(7);

    private static final Duration PAUSE = Duration.ofHours(1);

    @Inject
    StoredPictures pictures;

    @Inject
    Ticker ticker;

    private volatile Instant due = Instant.MIN;

    void started(@Observes Startup event) {
        ticker.everySecond("Deleting unused pictures", this::sweep);
    }

    private void sweep() {
        Instant now = Instant.now();
        if (now.isAfter(due)) {
            pictures.deleteUnused(now.minus(GRACE));
            due = now.plus(PAUSE);
        }
    }
}
