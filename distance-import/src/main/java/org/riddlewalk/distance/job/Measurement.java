package org.riddlewalk.distance.job;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.riddlewalk.distance.osm.OsmStreets;
import org.riddlewalk.distance.osm.Scratch;
import org.riddlewalk.distance.street.StreetGraph;
import org.riddlewalk.distance.street.StreetWalks;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.file.StoredFiles;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.matrix.DistanceJob;
import org.riddlewalk.domain.matrix.MatrixVersion;
import org.riddlewalk.domain.matrix.MatrixVersions;
import org.riddlewalk.domain.matrix.StreetFile;
import org.riddlewalk.domain.matrix.StreetFiles;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.Pois;

/** The work of one job: streets, then the matrix, then the switch to both. */
@ApplicationScoped
class Measurement {
    private static final int NAMED_PLACES = 20;

    @Inject
    Pois pois;

    @Inject
    StreetFiles streetFiles;

    @Inject
    StoredFiles files;

    @Inject
    MatrixVersions versions;

    @Inject
    Activation activation;

    void run(DistanceJob job) throws IOException {
        Streets streets = streets(job);
        List<Place> places = pois.of(job.city()).stream()
                .filter(Poi::published)
                .map(Place::of)
                .toList();
        StreetWalks walks = StreetWalks.measure(streets.graph(), places);
        List<Place> offStreets = walks.offStreets();
        if (!places.isEmpty() && offStreets.size() == places.size()) {
            throw new InvalidInputException(
                    "streets",
                    "No published POI is within %s m of a path in the street file; upload the file that covers this city."
                            .formatted(StreetWalks.MAX_PLACE_GAP_METERS));
        }
        activation.complete(job, streets, walks.matrix(), report(places.size(), offStreets));
    }

    private Streets streets(DistanceJob job) throws IOException {
        long latestUpload = streetFiles.of(job.city()).orElseThrow().id();
        Optional<MatrixVersion> reusable = versions.active(job.city(), Profile.WALK)
                .filter(version -> !job.full() && version.streetFileId() == latestUpload);
        if (reusable.isPresent()) {
            long graphFileId = reusable.get().graphFileId();
            try (InputStream in = files.open(graphFileId)) {
                return new Streets(StreetGraph.read(in), latestUpload, graphFileId);
            }
        }
        try (Scratch scratch = Scratch.under(StreetUploads.scratchFolder())) {
            Path file = scratch.folder().resolve("upload");
            StreetFile upload = streetFiles.copy(job.city(), file);
            return new Streets(OsmStreets.read(file, scratch.folder()), upload.id(), null);
        }
    }

    private static String report(int places, List<Place> offStreets) {
        String measured = "Published POIs measured: %s.".formatted(places - offStreets.size());
        if (offStreets.isEmpty()) {
            return measured;
        }
        return "%s Over %s m from any path, and left out of tours: %s%s."
                .formatted(
                        measured,
                        StreetWalks.MAX_PLACE_GAP_METERS,
                        offStreets.stream().limit(NAMED_PLACES).map(Place::id).collect(Collectors.joining(", ")),
                        offStreets.size() > NAMED_PLACES
                                ? " and %s more".formatted(offStreets.size() - NAMED_PLACES)
                                : "");
    }
}
