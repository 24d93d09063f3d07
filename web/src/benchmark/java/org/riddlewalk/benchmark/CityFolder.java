package org.riddlewalk.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.riddlewalk.admin.exchange.PoiFiles;
import org.riddlewalk.admin.exchange.plan.Catalogue;
import org.riddlewalk.admin.exchange.plan.ImportOptions;
import org.riddlewalk.admin.exchange.plan.ImportPlan;
import org.riddlewalk.distance.osm.OsmStreets;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.snapshot.CitySnapshot;

/** A folder with {@code pois.csv}, {@code streets.osm.*} and {@code requests.jsonl}, loaded as the product would. */
public record CityFolder(CitySnapshot snapshot, Path streets, List<Case> cases) {
    public static CityFolder load(Path folder) throws IOException {
        Path requests = file(folder, "requests.jsonl");
        List<Case> cases = cases(requests, cityOf(folder));
        return new CityFolder(snapshotOf(folder), file(folder, "streets.osm"), cases);
    }

    private static City cityOf(Path folder) throws IOException {
        return City.named("benchmark", folder.toRealPath().getFileName().toString(), ZoneOffset.UTC);
    }

    /** The places on their streets. The folder need not have requests yet. */
    public static CitySnapshot snapshotOf(Path folder) throws IOException {
        Path pois = file(folder, "pois.csv");
        Path streets = file(folder, "streets.osm");
        City city = cityOf(folder);
        ImportPlan plan = PoiFiles.plan(Files.readAllBytes(pois), Catalogue.empty(city), new ImportOptions(true));
        if (plan.rejected() > 0) {
            System.err.println(plan.rejected() + " POIs of pois.csv cannot be imported, and are left out.");
        }
        Walks walks =
                OsmStreets.walks(streets, plan.created().stream().map(Place::of).toList());
        return new CitySnapshot(plan.city(), plan.newCategories(), plan.created(), Map.of(Profile.WALK, walks));
    }

    /** With only the first requests. */
    public CityFolder limitedTo(int requests) {
        return new CityFolder(snapshot, streets, cases.stream().limit(requests).toList());
    }

    /** The requests that means are taken over. */
    public List<Case> scored() {
        return cases.stream().filter(each -> !each.free()).toList();
    }

    private static List<Case> cases(Path file, City city) throws IOException {
        List<String> lines =
                Files.readString(file).replace("\uFEFF", "").lines().toList();
        List<Case> cases = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            try {
                if (!lines.get(i).isBlank()) {
                    cases.add(Case.parse(lines.get(i), city));
                }
            } catch (InvalidInputException e) {
                throw new InvalidInputException("requests", "%s, line %s: %s".formatted(file, i + 1, e.getMessage()));
            }
        }
        if (cases.isEmpty()) {
            throw new InvalidInputException("requests", file + " is empty; write one request on each line.");
        }
        return List.copyOf(cases);
    }

    private static Path file(Path folder, String name) throws IOException {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return files.filter(file -> file.getFileName().toString().startsWith(name))
                    .min(Comparator.naturalOrder())
                    .orElseThrow(() -> new InvalidInputException(
                            "folder",
                            "%s has no %s; give a folder with pois.csv, streets.osm.* and requests.jsonl, or make one with the command city."
                                    .formatted(folder, name)));
        }
    }
}
