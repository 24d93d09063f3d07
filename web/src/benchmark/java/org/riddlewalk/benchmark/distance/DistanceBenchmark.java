package org.riddlewalk.benchmark.distance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.riddlewalk.benchmark.Arguments;
import org.riddlewalk.benchmark.CityFolder;
import org.riddlewalk.benchmark.Report;
import org.riddlewalk.distance.osm.OsmStreets;
import org.riddlewalk.distance.osm.PairRouter;
import org.riddlewalk.distance.progress.Progress;
import org.riddlewalk.distance.street.StreetGraph;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.file.Scratch;
import org.riddlewalk.domain.input.InvalidInputException;

/** How fast the matrix is built, and how its walks differ from GraphHopper's. */
public final class DistanceBenchmark {
    public static final String USAGE = "CITY_FOLDER [LARGE_OSM_FILE]";

    static final Path TEMP = Path.of(System.getProperty("java.io.tmpdir"));

    private DistanceBenchmark() {}

    public static void run(Arguments arguments) throws IOException, InterruptedException {
        Path path = Path.of(arguments.next("a city folder"));
        Path large = arguments.rest().isEmpty() ? null : Path.of(arguments.next("an OpenStreetMap file"));
        arguments.end();
        if (large != null && !Files.isRegularFile(large)) {
            throw new InvalidInputException("file", large + " is not a file; give an OpenStreetMap file.");
        }
        CityFolder folder = CityFolder.load(path);
        List<Place> places = folder.snapshot().pois().stream().map(Place::of).toList();
        Report.title("Distances in " + folder.snapshot().city().name());
        long began = System.nanoTime();
        Map<Profile, StreetGraph> graphs =
                OsmStreets.read(folder.streets(), TEMP, EnumSet.allOf(Profile.class), null, Progress.IGNORED);
        Report.text(
                "%d POIs. Importing the streets for all profiles took %.1f s, which no figure below includes.",
                places.size(), (System.nanoTime() - began) / 1e9);
        try (Scratch scratch = Scratch.under(TEMP);
                PairRouter router = new PairRouter(folder.streets(), scratch)) {
            Agreement.report(graphs.get(Profile.WALK), places, router);
            Speed.report(graphs.get(Profile.WALK), places, router);
        }
        Speed.reportTours(graphs.get(Profile.WALK), places, folder);
        if (large != null) {
            ManyPlaces.report(large);
        }
    }
}
