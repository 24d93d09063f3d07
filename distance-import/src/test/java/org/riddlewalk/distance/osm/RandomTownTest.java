package org.riddlewalk.distance.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.GraphHopper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;

/** Our searches against GraphHopper's routes, and against each other. */
class RandomTownTest {
    private static final int SIDE = 8;
    private static final int FAR = 100_000;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void theMatrixHasTheLengthsOfGraphHoppersRoutes(int seed) throws IOException {
        Random random = new Random(seed);
        Path file = Town.randomGrid(random, SIDE).writeTo(folder);
        Walks walks = OsmStreets.walks(file, places(random));
        GraphHopper hopper = FootHopper.on(file, folder.resolve("graph")).importOrLoad();
        int asymmetric = 0;
        for (int from = 0; from < walks.places().size(); from++) {
            for (int to = 0; to < walks.places().size(); to++) {
                Position a = walks.places().get(from).position();
                Position b = walks.places().get(to).position();
                GHResponse route = hopper.route(new GHRequest(a.lat(), a.lon(), b.lat(), b.lon())
                        .setProfile(FootHopper.PROFILE)
                        .putHint("instructions", false));
                double expected =
                        route.hasErrors() ? Walks.UNREACHABLE : route.getBest().getDistance();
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
    @ValueSource(ints = {5, 6, 7, 8})
    void everySearchAndEveryPathAgreesWithTheMatrix(int seed) throws IOException {
        Random random = new Random(seed);
        Walks walks = OsmStreets.walks(Town.randomGrid(random, SIDE).writeTo(folder), places(random));
        for (int from = 0; from < walks.places().size(); from++) {
            for (int to = 0; to < walks.places().size(); to++) {
                Position start = beside(walks.places().get(from));
                Position end = beside(walks.places().get(to));
                int meters = walks.meters(from, to);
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
                    assertThat(path.get(0).metersTo(start)).isCloseTo(walks.metersToPath(start), within(0.1));
                }
            }
        }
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
