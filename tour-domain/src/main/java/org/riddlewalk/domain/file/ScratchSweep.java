package org.riddlewalk.domain.file;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.interceptor.Interceptor;
import org.apache.commons.io.FileUtils;

/** Deletes what a crash has left in {@link Scratch#inDataFolder}, before any task begins. */
@ApplicationScoped
class ScratchSweep {
    void started(@Observes @Priority(Interceptor.Priority.LIBRARY_BEFORE) Startup event) {
        FileUtils.deleteQuietly(Scratch.parentInDataFolder().toFile());
    }
}
