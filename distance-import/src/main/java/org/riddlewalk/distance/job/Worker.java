package org.riddlewalk.distance.job;

import jakarta.annotation.PreDestroy;
import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.NotFoundException;
import org.riddlewalk.domain.input.TooLargeException;
import org.riddlewalk.domain.job.DistanceJob;
import org.riddlewalk.domain.job.JobQueue;
import org.riddlewalk.domain.store.Settings;
import org.riddlewalk.domain.store.StoreFault;
import org.riddlewalk.domain.store.Ticker;

/** Runs queued jobs on this node, one at a time: each uses every core and much memory. */
@ApplicationScoped
class Worker {
    private static final Logger LOG = Logger.getLogger(Worker.class.getName());

    /** A node that has sent no heartbeat for this long is taken to be dead. */
    private static final Duration SILENCE = Duration.ofSeconds(30);

    private final ReentrantLock starting = new ReentrantLock();
    private volatile @Nullable Run running;
    private String node = "";

    @Resource
    ManagedExecutorService executor;

    @Inject
    Ticker ticker;

    @Inject
    JobQueue queue;

    @Inject
    Measurement measurement;

    void started(@Observes Startup event) throws IOException {
        // It outlives a restart, so that a node knows the jobs that it has left behind.
        Path name = Files.createDirectories(Settings.dataDir()).resolve("node-id");
        if (!Files.exists(name) || Files.size(name) == 0) {
            Files.writeString(name, UUID.randomUUID().toString());
        }
        node = Files.readString(name).strip();

        ticker.everySecond("Running distance jobs", this::tick);
    }

    @PreDestroy
    void stop() {
        Run run = running;
        if (run != null) {
            run.stop();
        }
    }

    /** Sends the running job's heartbeat, or else starts the next job. */
    void tick() {
        starting.lock();
        try {
            Run run = running;
            for (long id : queue.orphans(run == null ? node : "", Instant.now().minus(SILENCE))) {
                if (run == null || id != run.job.id()) {
                    fail(
                            id,
                            "The server stopped or lost its database before this job was done. The earlier distances still hold; start a new job.");
                }
            }
            if (run == null) {
                queue.startNext(node).map(Run::new).ifPresent(this::launch);
            } else if (!queue.heartbeat(run.job.id(), run.stage())) {
                run.stop();
            }
        } finally {
            starting.unlock();
        }
    }

    private void launch(Run run) {
        running = run;
        try {
            executor.execute(() -> {
                try {
                    work(run);
                } finally {
                    running = null;
                }
            });
        } catch (RuntimeException e) {
            running = null;
            throw e;
        }
    }

    private void work(Run run) {
        long id = run.job.id();
        try {
            measurement.run(run);
        } catch (CancellationException e) {
            LOG.fine(() -> "Distance job %s has stopped.".formatted(id));
        } catch (InvalidInputException | TooLargeException | NotFoundException e) {
            fail(id, String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            fail(id, "The server ran out of memory; turn a profile off, or give Java more with -Xmx.");
        } catch (IOException | RuntimeException | LinkageError e) {
            LOG.log(Level.SEVERE, e, () -> "Distance job %s failed.".formatted(id));
            fail(
                    id,
                    StoreFault.behind(e)
                            .map(StoreFault::advice)
                            .orElseGet(() -> "The job failed on the server, whose log has the details: %.300s"
                                    .formatted(e.getMessage())));
        }
    }

    private void fail(long id, String message) {
        queue.finish(id, DistanceJob.State.FAILED, message, DistanceJob.State.RUNNING);
    }
}
