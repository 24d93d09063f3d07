package org.riddlewalk.distance.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.riddlewalk.distance.osm.Town.at;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;

class WalkingRulesTest {
    /** Three sides of a square of 200 m; the tests add the fourth. */
    private final Town town = new Town()
            .way("highway=residential", 0, 0, 200, 0)
            .way("highway=residential", 200, 0, 200, 200)
            .way("highway=residential", 200, 200, 0, 200);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "highway=footway",
                "highway=steps",
                "highway=primary",
                "highway=residential oneway=-1",
                "highway=footway tunnel=yes",
                "highway=service access=private foot=yes"
            })
    void takesAShortCutThatIsAllowed(String tags) throws IOException {
        town.way(tags, 0, 0, 0, 200);
        assertThat(walks(at(0, 0), at(0, 200)).meters(0, 1)).isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "highway=motorway",
                "route=ferry foot=yes",
                "highway=footway access=private",
                "highway=service foot=private",
                "highway=path foot=no",
                "highway=path sac_scale=alpine_hiking"
            })
    void goesRoundOneThatIsNot(String tags) throws IOException {
        town.way(tags, 0, 0, 0, 200);
        assertThat(walks(at(0, 0), at(0, 200)).meters(0, 1)).isEqualTo(600);
    }

    @Test
    void twoPlacesOnAOneWayFootwayAreCloseInOneDirectionOnly() throws IOException {
        town.way("highway=footway oneway:foot=yes", 0, 0, 0, 200);
        Walks walks = walks(at(0, 50), at(0, 80));
        assertThat(walks.meters(0, 1)).isEqualTo(30);
        assertThat(walks.meters(1, 0)).isEqualTo(770);
        assertThat(walks.path(at(0, 80), at(0, 50))).hasSize(6);
    }

    @Test
    void aLoopIsWalkedTheShorterWayRound() throws IOException {
        town.way("highway=footway", 0, 0, 0, -100, -100, -100, -100, 0, 0, 0);
        assertThat(walks(at(0, -30), at(-40, 0)).meters(0, 1)).isEqualTo(70);
    }

    @Test
    void aPlaceAboveATunnelStartsFromTheNearestStreet() throws IOException {
        town.way("highway=footway tunnel=yes", 0, 0, 0, 200);
        Walks walks = walks(at(0, 60), at(100, 0));
        assertThat(walks.meters(0, 1)).isEqualTo(100);
        assertThat(walks.metersToPath(at(0, 60))).isCloseTo(60, within(0.1));
    }

    @Test
    void anIslandIsIgnored() throws IOException {
        town.way("highway=footway", 100, 40, 110, 40);
        assertThat(walks(at(100, 40), at(0, 0)).meters(0, 1)).isEqualTo(100);
    }

    @Test
    void aPlaceOver150MetersFromAPathIsUnreachable() throws IOException {
        Walks walks = walks(at(0, 0), at(100, -149), at(100, -151));
        assertThat(walks.metersFrom(at(10, 0), 5000)).containsExactly(10, 90, Walks.UNREACHABLE);
        assertThat(walks.metersFrom(at(100, -151), 5000)).containsExactly(Walks.UNREACHABLE, Walks.UNREACHABLE, 0);
        assertThat(walks.metersBetween(at(100, -151), at(0, 0), 5000)).isEqualTo(Walks.UNREACHABLE);
    }

    @Test
    void aPositionFarFromAllStreetsHasNoWalk() throws IOException {
        Walks walks = walks(at(0, 0));
        for (Position far : List.of(at(5000, 0), new Position(90, 180), new Position(-90, -180))) {
            assertThat(walks.metersToPath(far)).isInfinite();
            assertThat(walks.metersTo(far, Integer.MAX_VALUE)).containsExactly(Walks.UNREACHABLE);
            assertThat(walks.path(far, at(0, 0))).containsExactly(far, at(0, 0));
        }
    }

    @Test
    void theMiddleOfALongDiagonalIsFound() throws IOException {
        town.way("highway=path", 200, 200, 3200, 4200);
        assertThat(walks(at(200, 200), at(1700, 2200)).meters(0, 1)).isCloseTo(2500, within(2));
    }

    private Walks walks(Position... positions) throws IOException {
        return OsmStreets.walks(
                town.writeTo(folder),
                Stream.of(positions)
                        .map(position -> new Place(position.toString(), position))
                        .toList());
    }
}
