package org.riddlewalk.admin.console.distance.internal;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.riddlewalk.distance.internal.JobCost;
import org.riddlewalk.distance.job.DistanceJobs;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.job.DistanceJob.Kind;
import org.riddlewalk.domain.job.JobQueue;
import org.riddlewalk.domain.matrix.DistanceSettings;
import org.riddlewalk.domain.matrix.StoredDistanceSettings;
import org.riddlewalk.domain.snapshot.Snapshots;

/** What the next job would cost at GraphHopper's hosted service. The page polls, so it is worked out only after a change. */
@Named
@ViewScoped
public class HostedCosts implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    DistanceJobs jobs;

    @Inject
    JobQueue queue;

    @Inject
    StoredDistanceSettings settings;

    @Inject
    Snapshots snapshots;

    private int circumstances;
    private List<String> lines = List.of();

    /** Empty unless the hosted service measures. */
    public List<String> of(String cityId) {
        DistanceSettings chosen = settings.of(cityId);
        if (chosen.source() != DistanceSource.REMOTE || !chosen.hosted()) {
            return List.of();
        }
        int now = Objects.hash(
                snapshots.of(cityId),
                queue.of(cityId, 1).stream()
                        .map(job -> job.id() + " " + job.state())
                        .toList());
        if (now != circumstances || lines.isEmpty()) {
            circumstances = now;
            lines = List.of(
                    line("An update", jobs.cost(cityId, Kind.UPDATE)), line("A rebuild", jobs.cost(cityId, Kind.FULL)));
        }
        return lines;
    }

    private static String line(String job, JobCost cost) {
        long minutes = cost.minutes();
        return String.format(
                Locale.ENGLISH,
                "%s costs %,d %s%s.",
                job,
                cost.credits(),
                cost.credits() == 1 ? "credit" : "credits",
                minutes == 0
                        ? ""
                        : ", over about " + (minutes < 120 ? minutes + " min" : Math.round(minutes / 60.0) + " hours"));
    }
}
