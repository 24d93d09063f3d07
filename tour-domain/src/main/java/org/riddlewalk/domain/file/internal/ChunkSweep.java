package org.riddlewalk.domain.file.internal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.inject.Inject;
import java.util.ArrayDeque;
import java.util.Deque;
import org.riddlewalk.domain.store.Ticker;

/** Deletes the chunks of files that nothing needs any more. */
@ApplicationScoped
class ChunkSweep {
    /** Other background work waits for a round to end. */
    private static final int BATCHES_PER_ROUND = 32;

    @Inject
    Chunks chunks;

    @Inject
    Ticker ticker;

    void started(@Observes Startup event) {
        ticker.everySecond("Deleting old files", this::sweep);
    }

    private void sweep() {
        Deque<Chunks.Head> waste = new ArrayDeque<>(chunks.waste());
        for (int batch = 0; batch < BATCHES_PER_ROUND && !waste.isEmpty(); batch++) {
            if (chunks.sweepBatch(waste.element().id())) {
                waste.remove();
            }
        }
    }
}
