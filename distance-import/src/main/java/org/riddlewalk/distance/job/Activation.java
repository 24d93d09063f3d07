package org.riddlewalk.distance.job;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.file.StoredFiles;
import org.riddlewalk.domain.matrix.DistanceJob;
import org.riddlewalk.domain.matrix.DistanceMatrix;
import org.riddlewalk.domain.matrix.JobQueue;
import org.riddlewalk.domain.matrix.MatrixVersions;

/** Ends a job in one transaction: its streets and matrix are stored, tours switch to them, and it has succeeded. */
@ApplicationScoped
@Transactional
class Activation {
    @Inject
    StoredFiles files;

    @Inject
    MatrixVersions versions;

    @Inject
    JobQueue queue;

    void complete(DistanceJob job, Streets streets, DistanceMatrix matrix, String report) {
        Long stored = streets.graphFileId();
        long graphFileId = stored == null ? files.save(streets.graph()::writeTo) : stored;
        versions.activate(job.city(), Profile.WALK, matrix, graphFileId, streets.streetFileId());
        queue.finish(job.id(), DistanceJob.State.SUCCEEDED, report);
    }
}
