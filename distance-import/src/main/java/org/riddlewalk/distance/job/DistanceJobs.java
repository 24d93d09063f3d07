package org.riddlewalk.distance.job;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.io.input.BoundedInputStream;
import org.riddlewalk.distance.csv.MatrixCsv;
import org.riddlewalk.distance.download.Downloads;
import org.riddlewalk.distance.internal.JobCost;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.NotFoundException;
import org.riddlewalk.domain.input.TooLargeException;
import org.riddlewalk.domain.job.DistanceJob;
import org.riddlewalk.domain.job.DistanceJob.Kind;
import org.riddlewalk.domain.job.JobQueue;
import org.riddlewalk.domain.matrix.DistanceSettings;
import org.riddlewalk.domain.matrix.MatrixVersion;
import org.riddlewalk.domain.matrix.MatrixVersions;
import org.riddlewalk.domain.matrix.StoredDistanceSettings;
import org.riddlewalk.domain.matrix.StreetFiles;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.Pois;
import org.riddlewalk.domain.snapshot.Snapshots;

/** What operators do with a city's distances. Call it outside a transaction, so that the worker sees each job. */
@ApplicationScoped
public class DistanceJobs {
    private static final int MAX_QUEUED = 10;
    private static final long MAX_MATRIX_BYTES = 2_000_000_000L;

    @Inject
    Cities cities;

    @Inject
    Pois pois;

    @Inject
    StreetFiles streetFiles;

    @Inject
    StoredDistanceSettings settings;

    @Inject
    MatrixVersions versions;

    @Inject
    JobQueue queue;

    @Inject
    Worker worker;

    @Inject
    Measurement measurement;

    @Inject
    Activation activation;

    @Inject
    Storing storing;

    @Inject
    ActiveMatrices activeMatrices;

    @Inject
    Snapshots snapshots;

    @Inject
    RemoteMeasurement remote;

    /** Queues a job behind any that the city has under way. */
    public DistanceJob request(String cityId, Kind kind, String user) {
        City city = cities.get(cityId);
        DistanceSettings chosen = settings.of(cityId);
        if (kind == Kind.DOWNLOAD && chosen.streetsUrl().isEmpty()) {
            throw new InvalidInputException(
                    "streetsUrl", "%s has no streetsUrl to download from; set one first.".formatted(city.name()));
        }
        if ((kind == Kind.UPDATE || kind == Kind.FULL)
                && chosen.source() == DistanceSource.STREETS
                && streetFiles.of(cityId).isEmpty()) {
            throw new InvalidInputException(
                    "streets",
                    "%s has no streets yet; upload or download an OpenStreetMap file first.".formatted(city.name()));
        }
        if (pending(cityId).size() >= MAX_QUEUED) {
            throw new InvalidInputException(
                    "jobs",
                    "%s has %s jobs under way; wait for them, or cancel some.".formatted(city.name(), MAX_QUEUED));
        }
        DistanceJob job = queue.add(cityId, kind, user);
        worker.tick();
        return job;
    }

    /** For the server's own use: what an update or a rebuild would cost now at GraphHopper's hosted service. */
    public JobCost cost(String cityId, Kind kind) {
        DistanceSettings chosen = settings.of(cities.get(cityId).id());
        return chosen.source() == DistanceSource.REMOTE
                ? remote.cost(
                        cityId, kind, chosen, Measurement.places(pois.of(cityId)), activeMatrices.measured(cityId))
                : JobCost.NONE;
    }

    /** Takes a matrix as CSV for the profile {@code walk}. Jobs under way are cancelled, since they would replace it. */
    public DistanceJob takeMatrixFile(String cityId, InputStream csv, String user) throws IOException {
        cities.get(cityId);
        List<Poi> catalogue = pois.of(cityId);
        Measurement.requireHeap(catalogue.size(), 1, 1, activeMatrices.measured(cityId));
        MatrixCsv.Upload upload =
                MatrixCsv.read(limited(csv), catalogue.stream().map(Place::of).toList());
        pending(cityId).forEach(job -> activation.cancel(job, "%s sent a matrix file in its place.".formatted(user)));
        Measured measured =
                new Measured(DistanceSource.FILE, "matrix file", null, Map.of(), Map.of(Profile.WALK, upload.matrix()));
        Measurement.Verdict verdict = measurement.check(cityId, Kind.FILE, measured, catalogue, upload.notes());
        return get(
                cityId,
                storing.store(cityId, measured, written -> activation.completeAtOnce(cityId, user, written, verdict)));
    }

    private static InputStream limited(InputStream csv) throws IOException {
        return BoundedInputStream.builder()
                .setInputStream(csv)
                .setMaxCount(MAX_MATRIX_BYTES)
                .setOnMaxCount((most, count) -> {
                    throw new TooLargeException(
                            "A matrix file can have 2 GB; use shorter POI ids, or measure from streets.");
                })
                .get();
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

    /** Stops a queued or running job, or discards a held one's matrix. */
    public DistanceJob cancel(String cityId, long id, String user) {
        if (!activation.cancel(get(cityId, id), "Cancelled by %s. The earlier distances still hold.".formatted(user))) {
            throw new InvalidInputException(
                    "id", "Job %s has already ended; to undo it, restore an earlier matrix version.".formatted(id));
        }
        return get(cityId, id);
    }

    /** Switches tours to a held job's matrix. */
    public DistanceJob accept(String cityId, long id, String user) {
        if (!activation.accept(get(cityId, id), user)) {
            throw new InvalidInputException("id", "Job %s is not held, so there is nothing to accept.".formatted(id));
        }
        return get(cityId, id);
    }

    public void restore(String cityId, long versionId, String user) {
        if (versions.of(cityId).stream()
                .anyMatch(version -> version.id() == versionId && version.state() == MatrixVersion.State.HELD)) {
            throw new InvalidInputException("id", "Version %s is held; accept its job to use it.".formatted(versionId));
        }
        activation.restore(cityId, versionId, user);
    }

    public void configure(String cityId, UnaryOperator<DistanceSettings> change) {
        settings.change(cityId, stored -> checked(change.apply(stored)));
    }

    private static DistanceSettings checked(DistanceSettings chosen) {
        if (!chosen.streetsUrl().isEmpty()) {
            Downloads.checkUrl("streetsUrl", chosen.streetsUrl());
        }
        if (!chosen.remoteUrl().isEmpty()) {
            RemoteMeasurement.server(chosen);
        }
        return chosen;
    }

    /** The host that a download for the city's bounds goes to. */
    public String overpassHost() {
        return StreetMeasurement.overpassServer().getHost();
    }

    private List<DistanceJob> pending(String cityId) {
        return queue.open().stream()
                .filter(job -> job.city().equals(cityId) && job.pending())
                .toList();
    }
}
