package org.riddlewalk.distance.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.riddlewalk.distance.osm.Town.at;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riddlewalk.distance.progress.Progress;
import org.riddlewalk.distance.street.StreetGraph;
import org.riddlewalk.distance.street.StreetWalks;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.internal.Streets;
import org.riddlewalk.domain.distance.internal.WayKind;
import org.riddlewalk.domain.file.BinaryFormat;

class StoredGraphTest {
    private static final List<Place> PLACES = List.of(new Place("a", at(0, -60)), new Place("b", at(50, 250)));

    @TempDir
    Path folder;

    @Test
    void namesKindsHoursAndOutlinesComeBack() throws IOException {
        Path file = new Town()
                .way("highway=residential name=Mill Street", 0, 0, 0, 100, 0, 200)
                .way("highway=footway", 0, 0, 8, 0)
                .way("highway=footway", 8, 0, 8, 200)
                .way("highway=steps opening_hours=06:00-20:00", 0, 100, -30, 100)
                .way("highway=pedestrian area=yes", 0, 200, 100, 200, 100, 300, 0, 300, 0, 200)
                .box("building=yes", 20, 20, 40, 40)
                .box("leisure=park name=Green", -90, 0, -50, 50)
                .node("railway=station name=Central", 70, 70)
                .writeTo(folder);
        StreetGraph imported = OsmStreets.read(file, folder, Set.of(Profile.WALK), null, Progress.IGNORED)
                .get(Profile.WALK);

        StreetGraph graph = StreetGraph.read(new ByteArrayInputStream(bytes(imported)));

        Streets walks = StreetWalks.measure(graph, PLACES);
        assertThat(bytes(graph)).isEqualTo(bytes(imported));
        assertThat(walks.outdated()).isFalse();
        assertThat(walks.meters(0, 1)).isEqualTo(35 + 200 + 71);
        assertThat(walks.ways())
                .extracting(Streets.Way::name, Streets.Way::kind)
                .contains(
                        tuple("Mill Street", WayKind.STREET),
                        tuple("Mill Street", WayKind.PAVEMENT),
                        tuple("", WayKind.STAIRS));
        assertThat(walks.restrictions())
                .extracting(each -> each.when(ZoneOffset.UTC))
                .containsExactly("open 06:00-20:00");
        assertThat(walks.features())
                .extracting(feature -> feature.kind() + " " + feature.name())
                .containsExactly("SQUARE ", "BUILDING ", "PARK Green", "STATION Central");
    }

    @Test
    void aGraphOfTheFirstFormatKeepsItsRulesAndItsFormat() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        int[][] columns = {
            {0},
            {1},
            {20_000},
            {20_000},
            {1},
            {0, 2},
            {480_000_000, 480_000_000},
            {160_000_000, 160_026_880},
            {0, 20_000}
        };
        new BinaryFormat("street graph", "RWSG", 1).write(file, out -> {
            for (int[] column : columns) {
                BinaryFormat.writeCount(out, column.length);
                for (int value : column) {
                    out.writeInt(value);
                }
            }
        });

        StreetGraph graph = StreetGraph.read(new ByteArrayInputStream(file.toByteArray()));

        assertThat(graph.outdated()).isTrue();
        assertThat(StreetWalks.measure(graph, PLACES).meters(0, 1)).isEqualTo(200);
        assertThat(bytes(graph)).isEqualTo(file.toByteArray());
    }

    private static byte[] bytes(StreetGraph graph) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        graph.writeTo(out);
        return out.toByteArray();
    }
}
