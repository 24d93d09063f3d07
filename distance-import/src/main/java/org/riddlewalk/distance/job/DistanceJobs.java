package org.riddlewalk.distance.job;

import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.io.FileUtils;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.NotFoundException;
import org.riddlewalk.domain.input.TooLargeException;
import org.riddlewalk.domain.matrix.DistanceJob;
import org.riddlewalk.domain.matrix.JobQueue;
import org.riddlewalk.domain.matrix.StreetFiles;
import org.riddlewalk.domain.snapshot.Snapshots;

/** Runs distance jobs in the background, in the order asked and one at a time: each uses every core and much memory. */
@ApplicationScoped
public class DistanceJobs {
    private static final Logger LOG = Logger.getLogger(DistanceJobs.class.getName());

    /** Guarded by this. */
    private boolean working;

    @Resource
    ManagedExecutorService executor;

    @Inject
    Cities cities;

    @Inject
    StreetFiles streetFiles;

    @Inject
    JobQueue queue;

    @Inject
    Measurement measurement;

    @Inject
    Snapshots snapshots;

    /** Queues a job. Call it outside a transaction, so that the worker sees the job. */
    public DistanceJob request(String cityId, boolean full, String user) {
        City city = cities.get(cityId);
        if (streetFiles.of(cityId).isEmpty()) {
            throw new InvalidInputException(
                    "streets", "%s has no streets yet; upload an OpenStreetMap file first.".formatted(city.name()));
        }
        DistanceJob job = queue.add(cityId, full, user);
        wakeWorker();
        return job;
    }

    public DistanceJob get(String cityId, long id) {
        City city = cities.get(cityId);
        DistanceJob job = queue.find(id)
                .filter(found -> found.city().equals(cityId))
                .orElseThrow(() -> new NotFoundException("%s has no distance job %s.".formatted(city.name(), id)));
        if (job.state() == DistanceJob.State.SUCCEEDED) {
            // The commit shows a moment before the new snapshot does, and "succeeded" promises that tours use it.
            snapshots.refresh();
        }
        return job;
    }

    void started(@Observes Startup event) {
        queue.failUnfinished(
                "The server stopped before this job was done. The earlier distances still hold; start a new job.");
        FileUtils.deleteQuietly(StreetUploads.scratchFolder().toFile());
    }

    private synchronized void wakeWorker() {
        if (!working) {
            executor.execute(this::work);
            working = true;
        }
    }

    private synchronized Optional<DistanceJob> next() {
        Optional<DistanceJob> job = queue.startNext();
        working = job.isPresent();
        return job;
    }

    private void work() {
        try {
            for (Optional<DistanceJob> job = next(); job.isPresent(); job = next()) {
                run(job.get());
            }
        } catch (RuntimeException | Error e) {
            LOG.log(Level.SEVERE, "Distance jobs stop until the next one is requested.", e);
            synchronized (this) {
                working = false;
            }
        }
    }

    private void run(DistanceJob job) {
        try {
            measurement.run(job);
        } catch (InvalidInputException | TooLargeException e) {
            fail(job, String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            fail(job, "The server ran out of memory; upload a smaller extract, or give Java more with -Xmx.");
        } catch (IOException | RuntimeException | LinkageError e) {
            LOG.log(Level.SEVERE, e, () -> "Distance job %s failed.".formatted(job.id()));
            fail(job, "The job failed on the server, whose log has the details: %.300s".formatted(e.getMessage()));
        }
    }

    private void fail(DistanceJob job, String message) {
        queue.finish(job.id(), DistanceJob.State.FAILED, message);
    }
}
