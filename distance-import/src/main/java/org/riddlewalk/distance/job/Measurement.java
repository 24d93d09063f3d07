package org.riddlewalk.distance.job;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.riddlewalk.distance.check.MatrixCheck;
import org.riddlewalk.distance.street.StreetWalks;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.internal.Heap;
import org.riddlewalk.domain.job.DistanceJob.Finding;
import org.riddlewalk.domain.job.DistanceJob.Kind;
import org.riddlewalk.domain.matrix.DistanceMatrix;
import org.riddlewalk.domain.matrix.DistanceSettings;
import org.riddlewalk.domain.matrix.StoredDistanceSettings;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.Pois;

/** The work of one job: the matrices, their check, and the switch to them. */
@ApplicationScoped
class Measurement {
    private static final int MAX_FINDINGS = 500;

    @Inject
    Cities cities;

    @Inject
    Pois pois;

    @Inject
    StoredDistanceSettings settings;

    @Inject
    ActiveMatrices activeMatrices;

    @Inject
    StreetMeasurement streets;

    @Inject
    RemoteMeasurement remote;

    @Inject
    Activation activation;

    @Inject
    Storing storing;

    /** What the check has to say of a job's matrices. */
    record Verdict(String summary, List<String> doubts, List<Finding> findings) {}

    void run(Run run) throws IOException {
        String cityId = run.job.city();
        DistanceSettings chosen = settings.of(cityId);
        List<Poi> catalogue = pois.of(cityId);
        List<Place> places = places(catalogue);
        Optional<Measured> active = activeMatrices.measured(cityId);
        DistanceSource source = switch (run.job.kind()) {
            case AUTOMATIC -> active.map(Measured::source).orElse(DistanceSource.ESTIMATE);
            case DOWNLOAD, OVERPASS -> DistanceSource.STREETS;
            default -> chosen.source();
        };
        // A remote matrix is gathered in one array, and then copied.
        requireHeap(places.size(), chosen.profiles().size(), source == DistanceSource.REMOTE ? 1 : 0, active);
        Measured measured = switch (source) {
            case STREETS ->
                streets.measure(
                        run,
                        chosen,
                        places,
                        Bounds.around(catalogue.stream().map(Poi::walkTarget).toList()),
                        active);
            case REMOTE -> remote.measure(run, chosen, places, active);
            default ->
                throw new InvalidInputException(
                        "source",
                        "The active distances cannot be added to; send a new matrix file, or run a full job.");
        };
        run.enter("Checking");
        Verdict verdict = check(cityId, run.job.kind(), measured, catalogue, List.of());
        run.enter("Storing");
        storing.store(cityId, measured, written -> activation.complete(run.job, written, verdict));
    }

    /** Tours keep the active matrices until the new ones are whole, so every job after the first needs room for both. */
    static void requireHeap(int places, int profiles, int scratchMatrices, Optional<Measured> active) {
        long matrixBytes = Heap.matrixBytes(places);
        long activeBytes = active.stream()
                .flatMap(known -> known.matrices().values().stream())
                .mapToLong(matrix -> Heap.matrixBytes(matrix.places().size()))
                .sum();
        Heap.require(
                "Measuring %s places with %s".formatted(places, profiles == 1 ? "one profile" : profiles + " profiles"),
                (profiles + scratchMatrices) * matrixBytes,
                Math.max(0, profiles * matrixBytes - activeBytes));
    }

    static List<Place> places(List<Poi> catalogue) {
        return catalogue.stream().filter(Poi::published).map(Place::of).toList();
    }

    Verdict check(String cityId, Kind kind, Measured measured, List<Poi> catalogue, List<String> notes) {
        List<Place> places = places(catalogue);
        List<String> languages = cities.get(cityId).languages();
        Map<String, String> names = catalogue.stream().collect(Collectors.toMap(Poi::id, poi -> poi.name(languages)));
        Map<Profile, DistanceMatrix> active =
                activeMatrices.measured(cityId).map(Measured::matrices).orElse(Map.of());
        List<String> doubts = new ArrayList<>();
        Map<String, Finding> findings = new LinkedHashMap<>();
        measured.matrices().forEach((profile, matrix) -> {
            List<Place> offStreets =
                    measured.streetWalks(profile).map(StreetWalks::offStreets).orElse(List.of());
            if (profile == Profile.WALK
                    && kind != Kind.AUTOMATIC
                    && !places.isEmpty()
                    && offStreets.size() == places.size()) {
                throw new InvalidInputException(
                        "streets",
                        "No published POI is within %s m of a path in the street file; use the file that covers this city, or fetch the streets again."
                                .formatted(StreetWalks.MAX_PLACE_GAP_METERS));
            }
            MatrixCheck check = new MatrixCheck(matrix, places, offStreets, active.get(profile));
            check.doubts()
                    .forEach(doubt -> doubts.add(
                            profile == Profile.WALK ? doubt : "For %s: %s".formatted(Keys.of(profile), doubt)));
            check.troubles()
                    .forEach((place, trouble) -> findings.putIfAbsent(
                            place.id(),
                            new Finding(
                                    place.id(),
                                    names.getOrDefault(place.id(), place.id()),
                                    trouble,
                                    profile,
                                    measured.endsBefore(place) ? true : null)));
        });
        String summary = "Published places: %s. Findings: %s.".formatted(places.size(), findings.size());
        long beyond = places.stream().filter(measured::endsBefore).count();
        if (beyond > 0) {
            String cure =
                    "Places at or beyond the edge of the streets: %s. Fetch the streets again, or bring in a file that covers them."
                            .formatted(beyond);
            summary += " " + cure;
            if (!doubts.isEmpty()) {
                doubts.add(cure);
            }
        }
        return new Verdict(
                Stream.concat(Stream.of(summary), notes.stream()).collect(Collectors.joining(" ")),
                doubts,
                findings.values().stream().limit(MAX_FINDINGS).toList());
    }
}
