package org.riddlewalk.distance.job;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.file.internal.Chunks;
import org.riddlewalk.domain.job.DistanceJob;
import org.riddlewalk.domain.job.DistanceJob.State;
import org.riddlewalk.domain.job.JobQueue;
import org.riddlewalk.domain.matrix.MatrixVersion;
import org.riddlewalk.domain.matrix.MatrixVersions;
import org.riddlewalk.domain.matrix.RemoteBlocks;

/** Ends a job in one transaction, so that its state and what tours use always agree. */
@ApplicationScoped
@Transactional
class Activation {
    @Inject
    Cities cities;

    @Inject
    Chunks chunks;

    @Inject
    MatrixVersions versions;

    @Inject
    RemoteBlocks blocks;

    @Inject
    JobQueue queue;

    /** Keeps the matrices, switches tours to them unless the verdict has doubts, and returns the job's id. */
    public long complete(DistanceJob job, Storing.Written written, Measurement.Verdict verdict) {
        Measured measured = written.measured();
        cities.beginChange(job.city());
        boolean held = !verdict.doubts().isEmpty();
        if (!queue.finish(
                job.id(),
                held ? State.HELD : State.SUCCEEDED,
                held ? String.join(" ", verdict.doubts()) : verdict.summary(),
                State.RUNNING)) {
            throw new CancellationException();
        }
        written.newFileIds().forEach(chunks::keep);
        boolean automatic = job.kind() == DistanceJob.Kind.AUTOMATIC;
        long versionId = versions.add(
                job.city(),
                new MatrixVersion(
                        0,
                        MatrixVersion.State.HELD,
                        measured.source(),
                        measured.origin(),
                        measured.area(),
                        measured.matrix(Profile.WALK).places().size(),
                        automatic,
                        Instant.now(),
                        written.parts()));
        queue.attach(job.id(), versionId, verdict.findings());
        if (!held) {
            versions.activate(job.city(), versionId);
        }
        if (measured.source() == DistanceSource.REMOTE && !automatic) {
            blocks.clear(job.city());
        }
        queue.open().stream()
                .filter(other -> other.city().equals(job.city())
                        && other.state() == State.HELD
                        && other.id() != job.id()
                        && (!automatic || other.kind() == job.kind()))
                .forEach(other -> cancel(other, "Job %s took its place.".formatted(job.id())));
        return job.id();
    }

    /** For a matrix file, which needs no worker. Returns the id of the job that records it. */
    public long completeAtOnce(String cityId, String user, Storing.Written written, Measurement.Verdict verdict) {
        DistanceJob job = queue.start(
                        queue.add(cityId, DistanceJob.Kind.FILE, user).id(), "")
                .orElseThrow();
        return complete(job, written, verdict);
    }

    /** False if the job is not held. */
    public boolean accept(DistanceJob job, String user) {
        cities.beginChange(job.city());
        boolean held = queue.finish(
                job.id(), State.SUCCEEDED, "Accepted by %s. %s".formatted(user, job.message()), State.HELD);
        if (held) {
            restore(job.city(), Objects.requireNonNull(job.versionId()), user);
        }
        return held;
    }

    /** Stops automatic updates too: they add to the matrix that is being left. */
    public void restore(String cityId, long versionId, String user) {
        versions.activate(cityId, versionId);
        queue.open().stream()
                .filter(job -> job.city().equals(cityId) && job.kind() == DistanceJob.Kind.AUTOMATIC)
                .forEach(job -> cancel(job, "%s switched to another matrix.".formatted(user)));
    }

    /** False if the job has ended. A running one notices within a second, and can no longer switch tours. */
    public boolean cancel(DistanceJob job, String why) {
        boolean open = queue.finish(job.id(), State.CANCELLED, why, State.QUEUED, State.RUNNING, State.HELD);
        if (open) {
            queue.find(job.id())
                    .map(DistanceJob::versionId)
                    .ifPresent(versionId -> versions.discardHeld(job.city(), versionId));
        }
        return open;
    }
}
