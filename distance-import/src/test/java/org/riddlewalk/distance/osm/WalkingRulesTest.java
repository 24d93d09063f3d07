package org.riddlewalk.distance.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.riddlewalk.distance.osm.Town.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.riddlewalk.distance.street.StreetWalks;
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
                "highway=service access=private foot=yes",
                "highway=corridor indoor=yes",
                "highway=elevator",
                "highway=footway foot:forward=yes foot:backward=yes",
                "highway=steps conveying=forward",
                "highway=trunk tunnel=yes sidewalk=both",
                "highway=footway access=no access:conditional=yes @ (Su 10:00-12:00)"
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
                "highway=construction construction=footway foot=designated",
                "highway=proposed foot=yes",
                "highway=corridor access=private",
                "highway=steps conveying=backward",
                "highway=primary foot=use_sidepath",
                "highway=trunk tunnel=yes sidewalk=no",
                "highway=footway access=no access:conditional=yes @ (2001 Jan-2002 Mar)",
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
        assertThat(walks.meters(0, 1)).isEqualTo(135);
        assertThat(walks.metersToPath(at(0, 60))).isCloseTo(60, within(0.1));
    }

    @Test
    void anIslandIsIgnored() throws IOException {
        town.way("highway=footway", 100, 40, 110, 40);
        assertThat(walks(at(100, 40), at(0, 0)).meters(0, 1)).isEqualTo(115);
    }

    @Test
    void aPlaceOver150MetersFromAPathIsUnreachable() throws IOException {
        Walks walks = walks(at(0, 0), at(100, -149), at(100, -151));
        assertThat(walks.metersFrom(at(10, 0), 5000)).containsExactly(10, 214, Walks.UNREACHABLE);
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

    @Test
    void aLastResortIsTakenWhereThereIsNoOther() throws IOException {
        town.way("highway=primary foot=use_sidepath", 0, 0, -300, 0).way("highway=footway", -300, 0, -400, 0);
        Walks walks = walks(at(-400, 0));

        assertThat(walks.metersFrom(at(10, 0), 410)).containsExactly(410);
        assertThat(walks.metersFrom(at(10, 0), 409)).containsExactly(Walks.UNREACHABLE);
    }

    @ParameterizedTest
    @CsvSource({
        "barrier=gate, 200",
        "barrier=bollard access=no, 200",
        "barrier=wall entrance=yes, 200",
        "barrier=gate access=private foot=yes, 200",
        "barrier=wall, 600",
        "barrier=gate locked=yes, 600",
        "entrance=yes access=private, 600",
        "entrance=emergency, 600"
    })
    void aNodeMayBarTheWay(String tags, int meters) throws IOException {
        town.way("highway=footway", 0, 0, 0, 100, 0, 200).node(tags, 0, 100);

        assertThat(walks(at(0, 0), at(0, 200)).meters(0, 1)).isEqualTo(meters);
    }

    @Test
    void aGateWhereAPathLeavesAStreetBarsOnlyThePath() throws IOException {
        town.way("highway=residential", 0, 0, 0, 100, 0, 200)
                .way("highway=footway", 0, 100, 200, 200)
                .node("barrier=gate access=private", 0, 100);
        Walks walks = walks(at(0, 10), at(0, 190), at(200, 200));

        assertThat(walks.metersFrom(at(0, 10), 1000)).containsExactly(0, 180, 390);
    }

    @ParameterizedTest
    @CsvSource({"waterway=river, 385", "natural=cliff, 385", "barrier=wall, 385", "waterway=river tunnel=culvert, 105"})
    void aPlaceDoesNotJoinAStreetAcrossAnObstacle(String tags, int meters) throws IOException {
        town.way("highway=footway", 200, 0, 200, 70, 0, 70).way(tags, 0, 15, 190, 15);
        Walks walks = walks(at(0, 0), at(100, 30));

        assertThat(walks.meters(0, 1)).isEqualTo(meters);
    }

    @Test
    void anIslandThatCameWithoutItsLakeIsNoWater() throws IOException {
        town.box("natural=islet", 80, -60, 120, -40);
        String lake =
                "<relation id='1'><member type='way' ref='99'/><member type='way' ref='4'/><tag k='type' v='multipolygon'/><tag k='natural' v='water'/></relation>";
        Path file = Files.writeString(folder.resolve("lake.osm"), town.xml().replace("</osm>", lake + "</osm>"));

        StreetWalks walks = (StreetWalks) OsmStreets.walks(file, List.of(new Place("shore", at(0, 0))));

        assertThat(walks.features())
                .extracting(feature -> feature.kind().name())
                .containsExactly("SHORE");
    }

    @Test
    void aPlaceOnAnIslandIsOutOfReachThoughAPathIsNear() throws IOException {
        town.box("natural=water", 50, -100, 150, -10).box("natural=islet", 80, -60, 120, -40);
        Path file = Files.writeString(
                folder.resolve("lake.osm"),
                town.xml()
                        .replace("<tag k='natural' v='water'/>", "")
                        .replace(
                                "</osm>",
                                "<relation id='1'><member type='way' ref='4'/><member type='way' ref='5'/><tag k='type' v='multipolygon'/><tag k='natural' v='water'/></relation></osm>"));

        StreetWalks walks = (StreetWalks) OsmStreets.walks(
                file,
                List.of(
                        new Place("shore", at(0, 0)),
                        new Place("island", at(100, -50)),
                        new Place("boat", at(100, -20))));

        assertThat(walks.metersFrom(at(0, 0), 1000)).containsExactly(0, Walks.UNREACHABLE, 100);
        assertThat(walks.offStreets()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "highway=secondary bridge=yes layer=1, 100",
        "railway=platform layer=-2, 100",
        "highway=footway tunnel=building_passage, 312"
    })
    void aPlaceJoinsNeitherABridgeAboveNorAPlatformBelow(String tags, int meters) throws IOException {
        town.way(tags, 200, 0, 200, 10, 100, 10, 100, -20);

        assertThat(walks(at(0, 0), at(100, 8)).meters(0, 1)).isEqualTo(meters);
    }

    private Walks walks(Position... positions) throws IOException {
        return OsmStreets.walks(
                town.writeTo(folder),
                Stream.of(positions)
                        .map(position -> new Place(position.toString(), position))
                        .toList());
    }
}
