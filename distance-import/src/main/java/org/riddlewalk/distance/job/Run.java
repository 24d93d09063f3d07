package org.riddlewalk.distance.job;

import java.util.concurrent.CancellationException;
import org.riddlewalk.distance.progress.Progress;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.job.DistanceJob;

/** A job as it runs on this node: what it was asked, and how far it is. */
final class Run implements Progress {
    final DistanceJob job;

    private volatile Phase phase = new Phase("Starting", System.nanoTime());
    private volatile double share;
    private volatile boolean stopped;

    private record Phase(String name, long beganNanos) {}

    Run(DistanceJob job) {
        this.job = job;
    }

    Progress enter(String name) {
        report(0, 0);
        phase = new Phase(name, System.nanoTime());
        return this;
    }

    Progress enterMeasuring(Profile profile) {
        return enter("Measuring (%s)".formatted(Keys.of(profile)));
    }

    @Override
    public void report(long done, long total) {
        if (stopped) {
            throw new CancellationException();
        }
        share = total > 0 ? Math.min(1, (double) done / total) : 0;
    }

    void stop() {
        stopped = true;
    }

    DistanceJob.Stage stage() {
        Phase current = phase;
        double done = share;
        double seconds = (System.nanoTime() - current.beganNanos()) / 1e9;
        return done == 0
                ? new DistanceJob.Stage(current.name(), null, null)
                : new DistanceJob.Stage(
                        current.name(), (int) (100 * done), (int) Math.ceil(seconds * (1 - done) / done));
    }
}
