package org.riddlewalk.distance.job;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.job.DistanceJob;
import org.riddlewalk.domain.job.JobQueue;

/** Queues a job that several nodes may think of at the same moment. */
@ApplicationScoped
@Transactional
class UnaskedJobs {
    @Inject
    Cities cities;

    @Inject
    JobQueue queue;

    /** False if the city has a job under way. */
    public boolean addIfIdle(String cityId, DistanceJob.Kind kind, String cause) {
        cities.lock(cityId);
        boolean idle = queue.open().stream().noneMatch(job -> job.city().equals(cityId) && job.pending());
        if (idle) {
            queue.add(cityId, kind, cause);
        }
        return idle;
    }
}
