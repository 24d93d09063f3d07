package org.riddlewalk.distance.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.riddlewalk.distance.osm.Town.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.riddlewalk.distance.progress.Progress;
import org.riddlewalk.distance.street.StreetWalks;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.Walks;

class ProfilesTest {
    private static final List<Place> ENDS = List.of(new Place("a", at(0, 0)), new Place("b", at(0, 400)));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "WALK, highway=steps, highway=footway, 400",
        "STEP_FREE, highway=steps, highway=footway, 480",
        "STEP_FREE, highway=steps ramp:wheelchair=yes, highway=footway, 400",
        "STEP_FREE, highway=steps ramp=yes ramp:bicycle=yes, highway=footway, 480",
        "STEP_FREE, highway=footway step_count=1, highway=footway, 480",
        "STEP_FREE, highway=footway wheelchair=no, highway=footway, 480",
        "STEP_FREE, highway=elevator, highway=footway, 400",
        "STEP_FREE, highway=primary, highway=footway, 400",
        "WALK, highway=primary, highway=pedestrian, 400",
        "QUIET, highway=primary, highway=residential, 480",
        "QUIET, highway=residential, highway=footway, 480",
        "QUIET, highway=residential, highway=footway footway=sidewalk, 400",
        "QUIET, highway=footway, highway=pedestrian, 480"
    })
    void choosesBetweenAShortCutAndADetourAndGivesTrueMetres(Profile profile, String direct, String detour, int meters)
            throws IOException {
        assertThat(walks(twoWays(direct, detour).xml(), profile).meters(0, 1)).isEqualTo(meters);
    }

    @ParameterizedTest
    @EnumSource
    void noProfileTakesAFerryOrAPrivateWay(Profile profile) throws IOException {
        for (String closed : List.of("route=ferry foot=yes", "highway=pedestrian access=private")) {
            assertThat(walks(twoWays(closed, "highway=primary").xml(), profile).meters(0, 1))
                    .isEqualTo(480);
        }
    }

    @Test
    void quietPrefersAParkWhetherItIsOneWayOrARelation() throws IOException {
        String closedWay = twoWays("highway=footway", "highway=footway")
                .way("leisure=park", 10, -10, 60, -10, 60, 410, 10, 410, 10, -10)
                .xml();
        String halves = twoWays("highway=footway", "highway=footway")
                .way("barrier=fence", 10, -10, 60, -10, 60, 410)
                .way("barrier=wall", 10, -10, 10, 410, 60, 410)
                .xml();
        String relation = "<relation id='1'><member type='way' ref='3'/><member type='way' ref='%s'/>"
                + "<tag k='leisure' v='park'/></relation></osm>";
        assertThat(walks(closedWay, Profile.QUIET).meters(0, 1)).isEqualTo(480);
        assertThat(walks(halves.replace("</osm>", relation.replace("%s", "4")), Profile.QUIET)
                        .meters(0, 1))
                .isEqualTo(480);
        assertThat(walks(halves.replace("</osm>", relation.replace("%s", "99")), Profile.QUIET)
                        .meters(0, 1))
                .as("half an outline is no park")
                .isEqualTo(400);
    }

    @Test
    void aStepFreeWalkBeginsNeitherOnStairsNorWhereOnlyStairsLead() throws IOException {
        String town = twoWays("highway=footway", "highway=footway")
                .way("highway=steps", 0, 0, -30, 0)
                .way("highway=footway", -30, 0, -30, 50)
                .xml();
        assertThat(walks(town, Profile.WALK).metersToPath(at(-30, 20))).isCloseTo(0, within(0.1));
        Walks stepFree = walks(town, Profile.STEP_FREE);
        assertThat(stepFree.metersToPath(at(-30, 20))).isCloseTo(30, within(0.1));
        assertThat(stepFree.metersToPath(at(-20, 0))).isCloseTo(20, within(0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"barrier=stile", "barrier=step", "barrier=kerb kerb=raised", "entrance=yes step_count=2"})
    void aStepAtANodeBarsOnlyStepFreeWalks(String tags) throws IOException {
        String town = new Town()
                .way("highway=footway", 0, 0, 0, 200, 0, 400)
                .way("highway=footway", 0, 0, 40, 0, 40, 400, 0, 400)
                .node(tags, 0, 200)
                .xml();

        assertThat(walks(town, Profile.WALK).meters(0, 1)).isEqualTo(400);
        assertThat(walks(town, Profile.STEP_FREE).meters(0, 1)).isEqualTo(480);
    }

    @Test
    void aPlaceThatOnlyStairsReachIsNoStepFreeStop() throws IOException {
        String town = new Town()
                .way("highway=footway", 0, 0, 30, 0, 30, 370, 30, 500)
                .way("highway=steps", 30, 370, 0, 370)
                .way("highway=footway", 0, 370, 0, 420)
                .xml();

        assertThat(walks(town, Profile.WALK).meters(0, 1)).isEqualTo(460);
        assertThat(walks(town, Profile.STEP_FREE).meters(0, 1)).isEqualTo(Walks.UNREACHABLE);
    }

    private static Town twoWays(String direct, String detour) {
        return new Town().way(direct, 0, 0, 0, 400).way(detour, 0, 0, 40, 0, 40, 400, 0, 400);
    }

    private Walks walks(String xml, Profile profile) throws IOException {
        Path file = Files.writeString(folder.resolve("town.osm"), xml);
        return StreetWalks.measure(
                OsmStreets.read(file, folder, Set.of(profile), null, Progress.IGNORED)
                        .get(profile),
                ENDS);
    }
}
