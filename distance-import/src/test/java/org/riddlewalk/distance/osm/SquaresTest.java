package org.riddlewalk.distance.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.riddlewalk.distance.osm.Town.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.internal.Streets;
import org.riddlewalk.domain.distance.internal.Trail;
import org.riddlewalk.domain.distance.internal.WayKind;
import org.riddlewalk.domain.geo.Position;

class SquaresTest {
    /** A street leads to the middle of the west side of a square of 200 m, and another leaves its east side. */
    private final Town town =
            new Town().way("highway=footway", 100, -50, 100, 0).way("highway=footway", 100, 200, 100, 250);

    @TempDir
    Path folder;

    private void outline(String tags) {
        town.way(tags, 0, 0, 100, 0, 200, 0, 200, 200, 100, 200, 0, 200, 0, 0);
    }

    @Test
    void aSquareIsCrossedAndPlacesInItAreReachedInStraightLines() throws IOException {
        outline("highway=pedestrian area=yes name=Market");
        Streets walks = walks(town.xml(), at(100, -50), at(100, 250), at(130, 40), at(160, 80));

        assertThat(walks.metersFrom(at(100, -50), 1000)).containsExactly(0, 300, 100, 150);
        assertThat(walks.meters(2, 3)).isEqualTo(50);
        assertThat(walks.trail(at(130, 40), at(160, 80)).stretches())
                .extracting(Trail.Stretch::name, Trail.Stretch::kind)
                .containsExactly(tuple("Market", WayKind.SQUARE));
    }

    @Test
    void aRingThatIsNoAreaIsWalkedRound() throws IOException {
        outline("highway=pedestrian");

        assertThat(walks(town.xml(), at(100, -50), at(100, 250)).meters(0, 1)).isEqualTo(500);
    }

    @Test
    void anOutlineThatGoesInAndOutIsASquareThoughNotTaggedAsOne() throws IOException {
        town.way("highway=pedestrian", 0, 0, 100, 0, 200, 0, 200, 100, 150, 100, 150, 200, 100, 200, 0, 200, 0, 0);

        assertThat(walks(town.xml(), at(100, -50), at(100, 250)).meters(0, 1)).isEqualTo(300);
    }

    @ParameterizedTest
    @ValueSource(strings = {"building=yes", "natural=water", "barrier=fence"})
    void whatStandsInItIsWalkedRound(String tags) throws IOException {
        outline("highway=pedestrian area=yes");
        town.box(tags, 60, 30, 140, 170);

        assertThat(walks(town.xml(), at(100, -50), at(100, 250)).meters(0, 1)).isBetween(338, 342);
    }

    @Test
    void aMultipolygonInPiecesIsCrossedAroundItsHole() throws IOException {
        town.way("source=survey", 0, 0, 100, 0, 200, 0, 200, 200)
                .way("source=survey", 0, 0, 0, 200, 100, 200, 200, 200)
                .box("landuse=grass", 60, 30, 140, 170);
        String xml = town.xml().replace("</osm>", """
                <relation id='1'><member type='way' ref='5'/><member type='way' ref='3'/><member type='way' ref='4'/>
                <tag k='type' v='multipolygon'/><tag k='highway' v='pedestrian'/></relation></osm>""");

        assertThat(walks(xml, at(100, -50), at(100, 250)).meters(0, 1)).isEqualTo(340);
    }

    @Test
    void aTunnelBelowItIsNotEnteredFromAbove() throws IOException {
        outline("highway=pedestrian area=yes");
        town.way("highway=footway tunnel=yes layer=-1", 100, 250, 300, 250, 300, 100, 190, 100);

        assertThat(walks(town.xml(), at(100, -50), at(100, 250))
                        .trail(at(180, 100), at(100, 250))
                        .stretches())
                .noneMatch(stretch -> stretch.kind() == WayKind.TUNNEL);
    }

    private Streets walks(String xml, Position... places) throws IOException {
        return (Streets) OsmStreets.walks(
                Files.writeString(folder.resolve("town.osm"), xml),
                Stream.of(places)
                        .map(place -> new Place(place.toString(), place))
                        .toList());
    }
}
