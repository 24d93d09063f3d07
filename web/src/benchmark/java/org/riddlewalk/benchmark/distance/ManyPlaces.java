package org.riddlewalk.benchmark.distance;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.riddlewalk.benchmark.Report;
import org.riddlewalk.distance.osm.OsmStreets;
import org.riddlewalk.distance.progress.Progress;
import org.riddlewalk.distance.street.StreetGraph;
import org.riddlewalk.distance.street.StreetWalks;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.file.Scratch;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.matrix.DistanceMatrix;

/** Matrices of generated places on a large file, in a JVM of their own with a fixed heap. */
public final class ManyPlaces {
    private static final List<Integer> COUNTS = List.of(750, 7500);
    private static final String HEAP = "-Xmx1g";
    private static final int MAX_METERS_TO_PATH = 50;

    private ManyPlaces() {}

    static void report(Path osmFile) throws IOException, InterruptedException {
        Report.section("Many POIs");
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        HEAP,
                        "-cp",
                        System.getProperty("java.class.path"),
                        ManyPlaces.class.getName(),
                        osmFile.toString())
                .inheritIO()
                .start();
        if (child.waitFor() != 0) {
            throw new IOException("The run with " + HEAP + " failed; its error is above.");
        }
    }

    public static void main(String[] words) throws IOException {
        Logger.getLogger("").setLevel(Level.SEVERE);
        Path osmFile = Path.of(words[0]);
        try (Scratch scratch = Scratch.under(DistanceBenchmark.TEMP)) {
            long began = System.nanoTime();
            StreetGraph graph = OsmStreets.read(osmFile, scratch.folder(), Set.of(Profile.WALK), null, Progress.IGNORED)
                    .get(Profile.WALK);
            Report.text(
                    "%s, imported in %s ms, with %s. POIs lie at random within %d m of a path. Each step is timed once.",
                    osmFile.getFileName(), millisSince(began), HEAP, MAX_METERS_TO_PATH);
            Bounds bounds = Bounds.around(StreetWalks.measure(graph, List.of())
                            .streets()
                            .map(line -> line.get(0))
                            .toList())
                    .orElseThrow();
            StreetWalks.measure(graph, scattered(graph, bounds, COUNTS.get(0)));
            Report.table("POIs", "full matrix, ms", "one new POI, ms", "write, ms", "read, ms", "file, MB");
            for (int count : COUNTS) {
                measure(
                        graph,
                        scattered(graph, bounds, count + 1),
                        scratch.folder().resolve("matrix"));
            }
        }
    }

    /** The last place is the new one. As in a job, the old matrix stays in memory beside the next. */
    private static void measure(StreetGraph graph, List<Place> places, Path file) throws IOException {
        long began = System.nanoTime();
        DistanceMatrix matrix =
                StreetWalks.measure(graph, places.subList(0, places.size() - 1)).matrix();
        String full = millisSince(began);
        began = System.nanoTime();
        StreetWalks.measure(graph, places, matrix, Progress.IGNORED);
        String added = millisSince(began);
        began = System.nanoTime();
        try (OutputStream out = Files.newOutputStream(file)) {
            matrix.writeTo(out);
        }
        String written = millisSince(began);
        began = System.nanoTime();
        try (InputStream in = Files.newInputStream(file)) {
            DistanceMatrix.read(in);
        }
        String read = millisSince(began);
        Report.row(matrix.places().size(), full, added, written, read, Report.decimal(Files.size(file) / 1e6, 1));
    }

    private static List<Place> scattered(StreetGraph graph, Bounds bounds, int count) {
        Walks streets = StreetWalks.measure(graph, List.of());
        SplittableRandom chance = new SplittableRandom(1);
        List<Place> places = new ArrayList<>();
        while (places.size() < count) {
            Position position = new Position(
                    chance.nextDouble(bounds.south(), bounds.north()), chance.nextDouble(bounds.west(), bounds.east()));
            if (streets.metersToPath(position) <= MAX_METERS_TO_PATH) {
                places.add(new Place("poi-" + places.size(), position));
            }
        }
        return places;
    }

    private static String millisSince(long nanos) {
        return Report.decimal((System.nanoTime() - nanos) / 1e6, 0);
    }
}
