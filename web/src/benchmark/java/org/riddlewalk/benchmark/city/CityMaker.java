package org.riddlewalk.benchmark.city;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.riddlewalk.benchmark.Arguments;
import org.riddlewalk.benchmark.CityFolder;
import org.riddlewalk.distance.osm.OsmStreets;
import org.riddlewalk.distance.osm.StreetCut;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Difficulty;

/** Makes a city folder from the part of an OpenStreetMap file that has most sights. The same seed gives the same folder. */
public final class CityMaker {
    public static final String USAGE = "OSM_FILE NEW_FOLDER [--radius=METERS] [--requests=N] [--seed=N]";

    private static final int LEAST_SIGHTS = 10;
    private static final int MOST_SIGHTS = 10_000;
    private static final int STREET_MARGIN_METERS = 1000;
    /** Trying every sight of a country as the centre would take hours. */
    private static final int CENTRES_TRIED = 1000;

    private CityMaker() {}

    public static void run(Arguments arguments) throws IOException {
        int radius = arguments.count("radius", 2000);
        int requests = arguments.count("requests", 100);
        Random chance = new Random(arguments.count("seed", 1));
        Path osmFile = Path.of(arguments.next("an OpenStreetMap file"));
        Path folder = Path.of(arguments.next("a folder to make"));
        arguments.end();
        if (!Files.isRegularFile(osmFile)) {
            throw new InvalidInputException("file", osmFile + " is not a file; give an OpenStreetMap extract.");
        }
        if (Files.exists(folder) && !(Files.isDirectory(folder) && PathUtils.isEmptyDirectory(folder))) {
            throw new InvalidInputException("folder", folder + " exists; give a new or empty folder.");
        }
        List<Sight> sights = enough(densest(Sight.allOf(osmFile), radius));
        Path streets = Files.createDirectories(folder).resolve("streets.osm.gz");
        Path pois = folder.resolve("pois.csv");
        try {
            Bounds area =
                    Bounds.around(sights.stream().map(Sight::position).toList()).orElseThrow();
            StreetCut.write(osmFile, area.widened(STREET_MARGIN_METERS), streets);
            List<Sight> joined = enough(joined(sights, streets));
            writePois(joined, pois, chance);
            Files.write(
                    folder.resolve("requests.jsonl"),
                    new Requests(CityFolder.snapshotOf(folder), chance).draw(requests));
            System.out.printf(
                    "%s holds %d places and %d requests. The data is © OpenStreetMap contributors, under the ODbL.%n",
                    folder, joined.size(), requests);
        } catch (IOException | RuntimeException e) {
            // So that the same command can be tried again.
            Files.deleteIfExists(streets);
            Files.deleteIfExists(pois);
            throw e;
        }
    }

    private static List<Sight> enough(List<Sight> sights) {
        if (sights.size() < LEAST_SIGHTS) {
            throw new InvalidInputException(
                    "file",
                    "A city needs %s named sights that streets join, and only %s were found; give a larger --radius, or another file."
                            .formatted(LEAST_SIGHTS, sights.size()));
        }
        return sights;
    }

    private static List<Sight> densest(List<Sight> sights, int radius) {
        int step = 1 + sights.size() / CENTRES_TRIED;
        Position centre = IntStream.iterate(0, at -> at < sights.size(), at -> at + step)
                .mapToObj(at -> sights.get(at).position())
                .map(point -> Map.entry(point, near(point, radius, sights).count()))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        return near(centre, radius, sights)
                .sorted(Comparator.comparingDouble(sight -> centre.metersTo(sight.position())))
                .limit(MOST_SIGHTS)
                .toList();
    }

    private static Stream<Sight> near(Position centre, int radius, List<Sight> sights) {
        return sights.stream().filter(sight -> centre.metersTo(sight.position()) <= radius);
    }

    /** The largest group of sights with walks to and from each other. */
    private static List<Sight> joined(List<Sight> sights, Path streets) throws IOException {
        Walks walks =
                OsmStreets.walks(streets, sights.stream().map(Sight::place).toList());
        List<Sight> largest = List.of();
        for (int hub = 0; hub < sights.size() && largest.size() <= sights.size() / 2; hub++) {
            List<Sight> group = new ArrayList<>();
            for (int other = 0; other < sights.size(); other++) {
                if (Math.max(walks.meters(hub, other), walks.meters(other, hub)) < Walks.UNREACHABLE) {
                    group.add(sights.get(other));
                }
            }
            largest = group.size() > largest.size() ? group : largest;
        }
        return largest;
    }

    /** A map knows no riddles, so difficulties and prominences are drawn. Every fourth place gets a second riddle. */
    private static void writePois(List<Sight> sights, Path file, Random chance) throws IOException {
        try (CsvWriter csv = CsvWriter.builder().build(file)) {
            csv.writeRecord(
                    "poi_id",
                    "name",
                    "lat",
                    "lon",
                    "prominence",
                    "opening_hours",
                    "riddle_id",
                    "category",
                    "difficulty");
            for (Sight sight : sights) {
                Prominence prominence = Requests.oneOf(List.of(Prominence.values()), chance);
                int riddles = chance.nextInt(4) == 0 ? 2 : 1;
                for (int riddle = 1; riddle <= riddles; riddle++) {
                    csv.writeRecord(
                            sight.id(),
                            sight.name(),
                            degrees(sight.position().lat()),
                            degrees(sight.position().lon()),
                            Keys.of(prominence),
                            sight.openingHours(),
                            sight.id() + "-" + riddle,
                            (riddle == 1 ? sight : Requests.oneOf(sights, chance)).category(),
                            Keys.of(Requests.oneOf(List.of(Difficulty.values()), chance)));
                }
            }
        }
    }

    private static String degrees(double value) {
        return BigDecimal.valueOf(value).toPlainString();
    }
}
