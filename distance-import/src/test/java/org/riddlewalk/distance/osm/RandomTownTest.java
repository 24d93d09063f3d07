package org.riddlewalk.distance.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.GraphHopper;
import com.graphhopper.json.Statement;
import com.graphhopper.util.CustomModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.riddlewalk.distance.progress.Progress;
import org.riddlewalk.distance.street.StreetGraph;
import org.riddlewalk.distance.street.StreetWalks;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.matrix.DistanceMatrix;

/** Our searches against GraphHopper's routes, and against each other. */
class RandomTownTest {
    private static final int SIDE = 8;
    private static final int FAR = 100_000;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void onPlainFootwaysTheMatrixHasTheLengthsOfGraphHoppersRoutesAndTheGaps(int seed) throws IOException {
        Random random = new Random(seed);
        Path file = Town.randomGrid(random, SIDE).writeTo(folder);
        Walks walks = StreetWalks.measure(graph(file, Profile.WALK), places(random));
        GraphHopper hopper = new GraphHopper()
                .setOSMFile(file.toString())
                .setGraphHopperLocation(folder.resolve("graph").toString())
                .setStoreOnFlush(false)
                .setEncodedValuesString("foot_access")
                .setProfiles(new com.graphhopper.config.Profile("foot")
                        .setCustomModel(new CustomModel()
                                .addToSpeed(Statement.If("true", Statement.Op.LIMIT, "5"))
                                .addToPriority(Statement.If("!foot_access", Statement.Op.MULTIPLY, "0"))))
                .importOrLoad();

        int asymmetric = 0;
        for (int from = 0; from < walks.places().size(); from++) {
            for (int to = 0; to < walks.places().size(); to++) {
                Position a = walks.places().get(from).position();
                Position b = walks.places().get(to).position();
                GHResponse route = hopper.route(new GHRequest(a.lat(), a.lon(), b.lat(), b.lon())
                        .setProfile("foot")
                        .putHint("instructions", false));
                double gaps = Math.max(0, walks.metersToPath(a) - 25) + Math.max(0, walks.metersToPath(b) - 25);
                if (a.metersTo(b) < gaps) {
                    continue;
                }
                double expected =
                        route.hasErrors() ? Walks.UNREACHABLE : route.getBest().getDistance() + gaps;
                assertThat((double) walks.meters(from, to))
                        .as("%s to %s", from, to)
                        .isCloseTo(expected, within(2.0));
                asymmetric += walks.meters(from, to) == walks.meters(to, from) ? 0 : 1;
            }
        }
        hopper.close();
        assertThat(asymmetric).isPositive();
    }

    @ParameterizedTest
    @CsvSource({"5,WALK", "6,WALK", "7,STEP_FREE", "8,QUIET", "9,QUIET"})
    void everySearchAndEveryPathAgreesWithTheMatrix(int seed, Profile profile) throws IOException {
        Random random = new Random(seed);
        StreetGraph graph =
                graph(Town.randomGrid(random, SIDE).withSquares(random, SIDE).writeTo(folder), profile);
        // A walker on stairs starts from the nearest step-free way, but a place there is out of reach.
        Walks walks = StreetWalks.measure(
                graph,
                places(random).stream()
                        .filter(place -> StreetWalks.measure(graph, List.of(place))
                                        .metersBetween(place.position(), beside(place), FAR)
                                < FAR)
                        .toList());
        for (int from = 0; from < walks.places().size(); from++) {
            for (int to = 0; to < walks.places().size(); to++) {
                Position start = beside(walks.places().get(from));
                Position end = beside(walks.places().get(to));
                int meters = walks.meters(from, to);
                if (from == to) {
                    continue;
                }
                for (int limit : new int[] {FAR, 400, meters}) {
                    int expected = meters <= limit ? meters : Walks.UNREACHABLE;
                    assertThat(walks.metersFrom(start, limit)[to]).isEqualTo(expected);
                    assertThat(walks.metersTo(end, limit)[from]).isEqualTo(expected);
                    assertThat(walks.metersBetween(start, end, limit)).isEqualTo(expected);
                }
                assertThat(walks.metersFrom(walks.places().get(from).position(), FAR)[to])
                        .isEqualTo(meters);
                assertThat(walks.metersTo(walks.places().get(to).position(), FAR)[from])
                        .isEqualTo(meters);
                if (meters != Walks.UNREACHABLE) {
                    List<Position> path = walks.path(start, end);
                    assertThat(path).hasSizeGreaterThan(1);
                    double drawn = IntStream.range(1, path.size())
                            .mapToDouble(i -> path.get(i - 1).metersTo(path.get(i)))
                            .sum();
                    assertThat(drawn).isCloseTo(meters, within(1.0));
                    assertThat(path.get(0).metersTo(start)).isLessThan(Math.min(25, walks.metersToPath(start)) + 0.1);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void anUpdateEqualsAFullRebuildAndSearchesOnlyWhatChanged(Profile profile) throws IOException {
        Random random = new Random(profile.name().hashCode());
        StreetGraph graph =
                graph(Town.randomGrid(random, SIDE).withSquares(random, SIDE).writeTo(folder), profile);
        List<Place> places = places(random);
        DistanceMatrix matrix = StreetWalks.measure(graph, places).matrix();
        for (int round = 0; round < 60; round++) {
            for (int edits = random.nextInt(round % 10 == 0 ? 80 : 5); edits > 0; edits--) {
                edit(places, random);
            }
            List<Place> known = matrix.places();
            long changed =
                    places.stream().filter(place -> !known.contains(place)).count();
            AtomicLong searches = new AtomicLong();
            matrix = StreetWalks.measure(graph, places, matrix, (done, total) -> searches.set(done))
                    .matrix();
            assertThat(bytes(matrix))
                    .isEqualTo(bytes(StreetWalks.measure(graph, places).matrix()));
            assertThat(searches).hasValue(Math.min(2 * changed, places.size()));
        }
    }

    @Test
    void aCancelOnAWorkerThreadStopsTheSearchesAndIsThrownAsItIs() throws IOException {
        Random random = new Random(1);
        StreetGraph graph = graph(Town.randomGrid(random, SIDE).writeTo(folder), Profile.WALK);
        int cores = Runtime.getRuntime().availableProcessors();
        List<Place> places = IntStream.range(0, 100 + cores)
                .mapToObj(i -> new Place("p" + i, Town.at(i, i)))
                .toList();
        CancellationException cancel = new CancellationException();
        AtomicLong searches = new AtomicLong();
        assertThatThrownBy(() -> StreetWalks.measure(graph, places, null, (done, total) -> {
                    searches.set(done);
                    if (done >= 3) {
                        throw cancel;
                    }
                }))
                .isSameAs(cancel);
        assertThat(searches).hasValueLessThan(3L + cores);
    }

    /** Some places land off the streets, and some on another place. */
    private static void edit(List<Place> places, Random random) {
        int at = random.nextInt(places.size());
        Position position = random.nextInt(6) == 0
                ? places.get(random.nextInt(places.size())).position()
                : Town.at(random.nextDouble(-250, 100 * SIDE), random.nextDouble(100 * SIDE));
        switch (random.nextInt(places.size() > 5 ? 4 : 3)) {
            case 0 -> places.add(at, new Place("new" + random.nextLong(), position));
            case 1 -> places.set(at, new Place(places.get(at).id(), position));
            case 2 -> Collections.swap(places, at, 0);
            default -> places.remove(at);
        }
    }

    private static byte[] bytes(DistanceMatrix matrix) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        matrix.writeTo(out);
        return out.toByteArray();
    }

    private StreetGraph graph(Path file, Profile profile) throws IOException {
        return OsmStreets.read(file, folder, Set.of(Profile.values()), null, Progress.IGNORED)
                .get(profile);
    }

    /** A nanometre off, so that the answer comes from a search and not from the matrix. */
    private static Position beside(Place place) {
        return new Position(
                Math.nextUp(place.position().lat()), place.position().lon());
    }

    /** In close pairs, which often share an edge. GraphHopper refuses points outside the streets' bounds. */
    private static List<Place> places(Random random) {
        List<Place> places = new ArrayList<>();
        for (int pair = 0; pair < 15; pair++) {
            Position first = Town.at(random.nextDouble(40, 100 * SIDE - 120), random.nextDouble(40, 100 * SIDE - 120));
            places.add(new Place("a" + pair, first));
            places.add(new Place("b" + pair, first.moved(random.nextDouble(20), random.nextDouble(20))));
        }
        return places;
    }
}
