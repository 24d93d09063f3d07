package org.riddlewalk.admin.console.distance;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.job.DistanceJob;
import org.riddlewalk.domain.job.DistanceJob.State;
import org.riddlewalk.domain.job.JobQueue;
import org.riddlewalk.domain.matrix.MatrixVersion;
import org.riddlewalk.domain.matrix.MatrixVersions;
import org.riddlewalk.domain.matrix.StoredDistanceSettings;
import org.riddlewalk.domain.matrix.StreetFile;
import org.riddlewalk.domain.matrix.StreetFiles;

/** What the distances page shows, read afresh for each request. */
@Named
@RequestScoped
public class DistanceStatus {
    private static final int LISTED = 12;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("d MMM, HH:mm", Locale.ENGLISH);

    @Inject
    DistancesPage page;

    @Inject
    Cities cities;

    @Inject
    JobQueue queue;

    @Inject
    MatrixVersions versions;

    @Inject
    StreetFiles streetFiles;

    @Inject
    StoredDistanceSettings settings;

    public List<DistanceJob> getOpen() {
        return queue.open().stream()
                .filter(job -> job.city().equals(page.getCityId()))
                .toList();
    }

    public List<DistanceJob> getHistory() {
        return queue.of(page.getCityId(), LISTED).stream()
                .filter(job -> !job.pending())
                .toList();
    }

    /** The job that was asked for, else the latest that has ended. */
    public @Nullable DistanceJob getReport() {
        return queue.find(page.reportId())
                .filter(job -> job.city().equals(page.getCityId()))
                .or(() -> getHistory().stream().findFirst())
                .orElse(null);
    }

    public List<MatrixVersion> getVersions() {
        return versions.of(page.getCityId()).stream()
                .filter(version -> version.state() != MatrixVersion.State.HELD)
                .toList();
    }

    public @Nullable MatrixVersion getActive() {
        return versions.active(page.getCityId()).orElse(null);
    }

    public @Nullable StreetFile getStreets() {
        return streetFiles.of(page.getCityId()).orElse(null);
    }

    public boolean isDownloadable() {
        return !settings.of(page.getCityId()).streetsUrl().isEmpty();
    }

    public String when(Instant time) {
        return TIME.format(time.atZone(cities.get(page.getCityId()).timeZone()));
    }

    public String key(Enum<?> value) {
        return Keys.of(value);
    }

    public String profiles(MatrixVersion version) {
        return version.profiles().stream().map(Keys::of).collect(Collectors.joining(", "));
    }

    public String size(StreetFile file) {
        return String.format(Locale.ROOT, "%.1f MB", file.sizeBytes() / 1e6);
    }

    public String title(DistanceJob job) {
        return switch (job.kind()) {
            case AUTOMATIC -> "New and moved places";
            case UPDATE -> "Update";
            case FULL -> "Full rebuild";
            case DOWNLOAD -> "Streets from the URL";
            case OVERPASS -> "Streets from OpenStreetMap";
            case FILE -> "Matrix file";
        };
    }

    public String doing(DistanceJob job) {
        DistanceJob.Stage stage = job.stage();
        if (stage == null) {
            return job.state() == State.QUEUED ? "Waiting its turn" : "Starting";
        }
        Integer left = stage.secondsLeft();
        return left == null
                ? stage.phase()
                : "%s · %s %% · about %s left"
                        .formatted(
                                stage.phase(),
                                stage.percent(),
                                left < 90 ? left + " s" : Math.round(left / 60.0) + " min");
    }

    public String trouble(DistanceJob.Finding finding) {
        if (Objects.equals(finding.beyondStreets(), true)) {
            return "It lies where the city's streets end. Fetch the streets again, or bring in a file that covers it.";
        }
        String trouble = switch (finding.trouble()) {
            case FAR_FROM_PATH -> "Over 150 m from any path, and left out of tours. Move it, or mark an entrance.";
            case CUT_OFF ->
                finding.profile() == Profile.STEP_FREE
                        ? "Only stairs or other obstacles lead to it. If it has a level entrance, mark that."
                        : "No walk joins it to most other places. It may lie behind water, a wall or a locked gate; an entrance may help.";
            case ODD_DETOUR -> "Its neighbours are a long way round. An entrance may help.";
        };
        return finding.profile() == Profile.WALK
                ? trouble
                : "%s (%s only)".formatted(trouble, Keys.of(finding.profile()));
    }
}
