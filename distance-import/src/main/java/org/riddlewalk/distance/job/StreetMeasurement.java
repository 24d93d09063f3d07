package org.riddlewalk.distance.job;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.riddlewalk.distance.download.Downloads;
import org.riddlewalk.distance.osm.OsmFormat;
import org.riddlewalk.distance.osm.OsmStreets;
import org.riddlewalk.distance.street.StreetWalks;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.file.Scratch;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.job.DistanceJob;
import org.riddlewalk.domain.job.DistanceJob.Kind;
import org.riddlewalk.domain.matrix.DistanceMatrix;
import org.riddlewalk.domain.matrix.DistanceSettings;
import org.riddlewalk.domain.matrix.StreetFile;
import org.riddlewalk.domain.matrix.StreetFiles;
import org.riddlewalk.domain.store.Settings;

/** Measures on streets: those of the active matrix where they still serve, else freshly imported ones. */
@ApplicationScoped
class StreetMeasurement {
    /** Streets are cut this far around the POIs, which is as far out as a tour may start. */
    private static final int AREA_MARGIN_METERS = 3000;

    /** A POI needs streets this far around it; a download takes no more, to spare the server. */
    private static final int NEEDED_MARGIN_METERS = 1000;

    private static final String PUBLIC_OVERPASS = "https://overpass-api.de/api/interpreter";

    @Inject
    StreetFiles streetFiles;

    /** {@code extent} is the box around the city's POIs. */
    Measured measure(
            Run run, DistanceSettings settings, List<Place> places, Optional<Bounds> extent, Optional<Measured> active)
            throws IOException {
        Optional<Measured> reusable = active.filter(known -> serves(known, run.job, settings, places));
        Measured streets = reusable.isPresent() ? reusable.get() : imported(run, settings, extent);
        Map<Profile, Measured.Graph> graphs = new EnumMap<>(streets.graphs());
        graphs.keySet().retainAll(settings.profiles());
        Map<Profile, DistanceMatrix> matrices = new EnumMap<>(Profile.class);
        graphs.forEach((profile, graph) -> matrices.put(
                profile,
                StreetWalks.measure(
                                graph.streets(), places, streets.matrices().get(profile), run.enterMeasuring(profile))
                        .matrix()));
        return new Measured(DistanceSource.STREETS, streets.origin(), streets.area(), graphs, matrices);
    }

    /** An automatic update stays on the streets in use: a newer file may be bad, and is an operator's to bring in. */
    private boolean serves(Measured active, DistanceJob job, DistanceSettings settings, List<Place> places) {
        Bounds area = active.area();
        Optional<Bounds> needed = Bounds.around(
                        places.stream().map(Place::position).toList())
                .map(box -> box.widened(NEEDED_MARGIN_METERS));
        // Importing a fetched file again would bring no more than it did.
        boolean covers = area == null
                || streetFiles.fetchedArea(job.city()).equals(Optional.of(area))
                || needed.map(box -> area.contains(box.south(), box.west()) && area.contains(box.north(), box.east()))
                        .orElse(true);
        boolean latest = streetFiles
                .of(job.city())
                .filter(file -> origin(file).equals(active.origin()))
                .isPresent();
        return active.source() == DistanceSource.STREETS
                && switch (job.kind()) {
                    case AUTOMATIC -> covers || !latest;
                    case UPDATE ->
                        covers
                                && latest
                                && active.graphs().values().stream()
                                        .noneMatch(graph -> graph.streets().outdated())
                                && active.graphs().keySet().containsAll(settings.profiles());
                    default -> false;
                };
    }

    private Measured imported(Run run, DistanceSettings settings, Optional<Bounds> extent) throws IOException {
        DistanceJob job = run.job;
        try (Scratch scratch = Scratch.inDataFolder()) {
            Path file = scratch.folder().resolve("streets");
            StreetFile stored = null;
            Bounds fetched = null;
            if (job.kind() == Kind.DOWNLOAD) {
                Downloads.file(
                        Downloads.checkUrl("streetsUrl", settings.streetsUrl()),
                        file,
                        run.enter("Downloading streets"));
            } else if (job.kind() == Kind.OVERPASS) {
                Bounds box = extent.orElseThrow(() -> new InvalidInputException(
                        "pois", "The city has no POI yet to tell where it lies; add one first."));
                fetched = box.widened(NEEDED_MARGIN_METERS);
                Downloads.overpass(overpassServer(), fetched, file, run.enter("Downloading streets"));
            } else {
                stored = streetFiles.copy(job.city(), file);
                fetched = streetFiles.fetchedArea(job.city()).orElse(null);
            }
            // A fetched file has the whole of each way that touches its box.
            Bounds cut = fetched == null
                    ? extent.map(box -> box.widened(AREA_MARGIN_METERS)).orElse(null)
                    : fetched.widened(AREA_MARGIN_METERS - NEEDED_MARGIN_METERS);
            Map<Profile, Measured.Graph> graphs = new EnumMap<>(Profile.class);
            OsmStreets.read(file, scratch.folder(), settings.profiles(), cut, run.enter("Importing streets"))
                    .forEach((profile, graph) -> graphs.put(profile, new Measured.Graph(graph, null)));
            if (stored == null) {
                // Only now, so that a bad download does not replace a good file.
                stored = streetFiles.replace(job.city(), file, Keys.of(OsmFormat.of(file)), job.requestedBy(), fetched);
            }
            return new Measured(
                    DistanceSource.STREETS, origin(stored), fetched == null ? cut : fetched, graphs, Map.of());
        }
    }

    static URI overpassServer() {
        return Downloads.checkUrl(
                "RIDDLEWALK_OVERPASS_URL", Settings.text("overpass.url").orElse(PUBLIC_OVERPASS));
    }

    private static String origin(StreetFile file) {
        return "file " + file.id();
    }
}
