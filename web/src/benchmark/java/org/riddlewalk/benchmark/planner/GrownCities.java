package org.riddlewalk.benchmark.planner;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.riddlewalk.benchmark.Case;
import org.riddlewalk.benchmark.CityFolder;
import org.riddlewalk.distance.osm.OsmStreets;
import org.riddlewalk.distance.street.StreetGraphBuilder;
import org.riddlewalk.distance.street.StreetWalks;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.snapshot.CitySnapshot;

/** Larger cities made from a real one, with its mix of riddles and its clusters. The same on every run. */
final class GrownCities {
    static final int POIS = 7500;
    static final int TILES = 10;
    static final int BLOCK_METERS = 50;

    private static final int TILES_ACROSS = 5;
    private static final int SCATTER_METERS = 100;
    private static final int MAX_METERS_TO_PATH = 50;
    private static final int MAX_ATTEMPTS = 100;

    private final CityFolder folder;
    private final List<Poi> originals;
    private final Bounds area;
    private final Walks walks;
    private final SplittableRandom chance = new SplittableRandom(1);

    GrownCities(CityFolder folder) {
        this.folder = folder;
        originals = folder.snapshot().pois();
        area = folder.snapshot().bounds().orElseThrow();
        walks = folder.snapshot().network(Profile.WALK).walks();
    }

    /** The city's POIs and scattered copies of them, on its own streets. */
    CitySnapshot dense() throws IOException {
        List<Poi> pois =
                IntStream.range(0, POIS).mapToObj(number -> copy(number, 0)).toList();
        return snapshot(pois, OsmStreets.walks(folder.streets(), places(pois)));
    }

    /** Copies of the city side by side, on one street grid. */
    CitySnapshot wide() {
        return onGrid(IntStream.range(0, POIS)
                .mapToObj(number -> copy(number / TILES, number % TILES))
                .toList());
    }

    /** The city itself on such a grid, which tells the effect of size from that of other streets. */
    CitySnapshot ownOnGrid() {
        return onGrid(originals);
    }

    /** The city's requests, dealt out over the copies in {@link #wide()}. */
    List<Case> wideCases() {
        return IntStream.range(0, folder.cases().size())
                .mapToObj(i -> folder.cases().get(i).moved(point -> inTile(point, i % TILES)))
                .toList();
    }

    private Poi copy(int number, int tile) {
        Poi original = originals.get(number % originals.size());
        Position position = number < originals.size() ? original.walkTarget() : scattered(original.walkTarget());
        String id = tile + "-" + number;
        List<Riddle> riddles = original.riddles().stream()
                .map(riddle -> Riddle.checkIn(id + "-" + riddle.id(), riddle.category(), riddle.difficulty()))
                .toList();
        return original.withId(id)
                .withPosition(inTile(position, tile))
                .withEntrance(null)
                .withRiddles(riddles);
    }

    private Position scattered(Position origin) {
        return Stream.generate(() ->
                        origin.moved(chance.nextGaussian() * SCATTER_METERS, chance.nextGaussian() * SCATTER_METERS))
                .limit(MAX_ATTEMPTS)
                .filter(point ->
                        area.contains(point.lat(), point.lon()) && walks.metersToPath(point) <= MAX_METERS_TO_PATH)
                .findFirst()
                .orElse(origin);
    }

    private Position inTile(Position point, int tile) {
        int row = tile / TILES_ACROSS;
        int column = tile % TILES_ACROSS;
        return new Position(
                point.lat() + row * (area.north() - area.south()), point.lon() + column * (area.east() - area.west()));
    }

    private CitySnapshot onGrid(List<Poi> pois) {
        Bounds box = Bounds.around(pois.stream().map(Poi::walkTarget).toList())
                .orElseThrow()
                .widened(2 * BLOCK_METERS);
        Position corner = new Position(box.south(), box.west());
        int rows = 2 + (int) (corner.metersTo(new Position(box.north(), box.west())) / BLOCK_METERS);
        int columns = 2 + (int) (corner.metersTo(new Position(box.south(), box.east())) / BLOCK_METERS);
        Position[] junctions = new Position[rows * columns];
        StreetGraphBuilder streets = new StreetGraphBuilder();
        for (int node = 0; node < junctions.length; node++) {
            int row = node / columns;
            int column = node % columns;
            // On a perfect grid, countless walks would tie.
            junctions[node] = corner.moved(
                    (row + chance.nextDouble(-0.3, 0.3)) * BLOCK_METERS,
                    (column + chance.nextDouble(-0.3, 0.3)) * BLOCK_METERS);
            if (column > 0) {
                streets.add(node - 1, node, List.of(junctions[node - 1], junctions[node]), 1, 1, true);
            }
            if (row > 0) {
                streets.add(node - columns, node, List.of(junctions[node - columns], junctions[node]), 1, 1, true);
            }
        }
        return snapshot(pois, StreetWalks.measure(streets.build(), places(pois)));
    }

    private static List<Place> places(List<Poi> pois) {
        return pois.stream().map(Place::of).toList();
    }

    private CitySnapshot snapshot(List<Poi> pois, Walks measured) {
        return new CitySnapshot(
                folder.snapshot().city(), folder.snapshot().categories(), pois, Map.of(Profile.WALK, measured));
    }
}
