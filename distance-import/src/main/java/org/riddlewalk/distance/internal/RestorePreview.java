package org.riddlewalk.distance.internal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.file.StoredFiles;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.NotFoundException;
import org.riddlewalk.domain.job.DistanceJob;
import org.riddlewalk.domain.job.JobQueue;
import org.riddlewalk.domain.matrix.MatrixVersion;
import org.riddlewalk.domain.matrix.MatrixVersions;
import org.riddlewalk.domain.matrix.internal.MatrixLayout;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.domain.snapshot.Snapshots;

/** Tells what restoring a matrix version would cost, without loading its distances, which can be 200 MB a profile. */
@ApplicationScoped
public class RestorePreview {
    @Inject
    Snapshots snapshots;

    @Inject
    MatrixVersions versions;

    @Inject
    JobQueue queue;

    @Inject
    StoredFiles files;

    public RestoreLosses of(String cityId, long versionId) {
        CitySnapshot city = snapshots.of(cityId);
        MatrixVersion version = versions.of(cityId).stream()
                .filter(each -> each.id() == versionId)
                .findFirst()
                .orElseThrow(() -> new NotFoundException(
                        "There is no matrix version %s; it may have been pruned.".formatted(versionId)));
        List<DistanceJob> jobs = queue.of(cityId, Integer.MAX_VALUE);
        Set<String> unreachableNow =
                versions.active(cityId).map(active -> unreachable(active, jobs)).orElse(Set.of());
        List<Poi> inTours = city.pois().stream()
                .filter(poi -> !city.waiting().contains(Place.of(poi)) && !unreachableNow.contains(poi.id()))
                .toList();
        Set<Place> measured = placesOf(version);
        Set<String> unreachable = unreachable(version, jobs);
        return new RestoreLosses(
                inTours.size(),
                inTours.stream()
                        .filter(poi -> !measured.contains(Place.of(poi)))
                        .toList(),
                version.source() != DistanceSource.FILE,
                inTours.stream()
                        .filter(poi -> measured.contains(Place.of(poi)) && unreachable.contains(poi.id()))
                        .toList(),
                city.profiles().stream()
                        .filter(profile -> version.part(profile).isEmpty())
                        .toList());
    }

    /** The ids that the report of the version's job names. Reports are cut short and pruned, so some may be missed. */
    private static Set<String> unreachable(MatrixVersion version, List<DistanceJob> jobs) {
        return jobs.stream()
                .filter(job -> Objects.equals(job.versionId(), version.id()))
                .flatMap(job -> job.findings().stream())
                .filter(found -> found.profile() == Profile.WALK && found.trouble() != DistanceJob.Trouble.ODD_DETOUR)
                .map(DistanceJob.Finding::poiId)
                .collect(Collectors.toSet());
    }

    /** Reads only the head of the matrix file, and so cannot check its checksum. */
    private Set<Place> placesOf(MatrixVersion version) {
        long fileId = version.part(Profile.WALK).orElseThrow().matrixFileId();
        try (InputStream file = files.open(fileId)) {
            return Set.copyOf(MatrixLayout.placesIn(file));
        } catch (IOException e) {
            throw new InvalidInputException(
                    "id", "Version %s is damaged; restore another, or run a full job.".formatted(version.id()));
        }
    }
}
