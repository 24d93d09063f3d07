package org.riddlewalk.distance.osm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.riddlewalk.distance.osm.Town.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riddlewalk.distance.progress.Progress;
import org.riddlewalk.distance.street.StreetGraph;
import org.riddlewalk.distance.street.StreetWalks;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.input.InvalidInputException;

class OsmCutTest {
    private static final Bounds AREA =
            Bounds.around(List.of(at(-50, -50), at(350, 450))).orElseThrow();
    private static final List<Place> ENDS = List.of(new Place("a", at(0, 0)), new Place("b", at(0, 400)));

    /** The second way leaves the area and comes back, and must not become a short cut of 400 m. */
    private final Town town = new Town()
            .way("highway=footway", 0, 0, 300, 0, 300, 400, 0, 400)
            .way("highway=footway", 0, 0, 0, 100, -100, 200, 0, 300, 0, 400)
            .way("highway=footway", 300, 400, 5000, 400);

    @TempDir
    Path folder;

    @Test
    void streetsEndAtTheEdgeOfTheAreaInEveryFormatAndOrder() throws IOException {
        String waysFirst = "<osm>" + town.waysXml() + town.nodesXml() + "</osm>";
        String repeated = "<osm>" + (town.nodesXml() + town.waysXml()).repeat(2) + "</osm>";
        for (byte[] file :
                List.of(town.pbf(), town.xml().getBytes(UTF_8), waysFirst.getBytes(UTF_8), repeated.getBytes(UTF_8))) {
            Walks whole = StreetWalks.measure(read(file, null, Progress.IGNORED), ENDS);
            assertThat(whole.meters(0, 1)).isEqualTo(483);
            assertThat(whole.metersToPath(at(4000, 400))).isLessThan(1);
            Walks cut = StreetWalks.measure(read(file, AREA, Progress.IGNORED), ENDS);
            assertThat(cut.meters(0, 1)).isEqualTo(1000);
            assertThat(cut.metersToPath(at(4000, 400))).isInfinite();
        }
    }

    @Test
    void aGateOnAWayIsKept() throws IOException {
        String gated = town.xml()
                .replaceFirst("(<node id='6'[^/]*)/>", "$1><tag k='barrier' v='gate'/><tag k='foot' v='no'/></node>");
        assertThat(StreetWalks.measure(read(gated.getBytes(UTF_8), null, Progress.IGNORED), ENDS)
                        .meters(0, 1))
                .isEqualTo(1000);
    }

    @Test
    void aFileOfAnotherCityIsRefusedWithWhereItLies() {
        assertThatThrownBy(() -> read(town.pbf(), new Bounds(60.1, 24.9, 60.2, 25), Progress.IGNORED))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("another city", "latitude 47.999 to 48.045", "longitude 16.000 to 16.005");
    }

    @Test
    void aPbfFileIsRefusedWhereverItIsCutOff() throws IOException {
        byte[] whole = town.pbf();
        for (int length = 0; length < whole.length; length++) {
            byte[] part = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> read(part, AREA, Progress.IGNORED)).isInstanceOf(InvalidInputException.class);
        }
    }

    @Test
    void progressRisesToItsEndAndACancelAtAnyPointIsThrownAsItIs() throws IOException {
        for (byte[] file : List.of(town.pbf(), town.xml().getBytes(UTF_8))) {
            List<Double> shares = new ArrayList<>();
            read(file, AREA, (done, total) -> shares.add((double) done / total));
            assertThat(shares).isSorted().endsWith(1.0);
            for (int calls = 1; calls <= shares.size(); calls++) {
                AtomicInteger left = new AtomicInteger(calls);
                CancellationException cancel = new CancellationException();
                assertThatThrownBy(() -> read(file, AREA, (done, total) -> {
                            if (left.decrementAndGet() == 0) {
                                throw cancel;
                            }
                        }))
                        .isSameAs(cancel);
                assertThat(folder.resolve("scratch")).doesNotExist();
            }
        }
    }

    private StreetGraph read(byte[] file, Bounds area, Progress progress) throws IOException {
        Path upload = Files.write(folder.resolve("upload"), file);
        return OsmStreets.read(upload, folder.resolve("scratch"), Set.of(Profile.WALK), area, progress)
                .get(Profile.WALK);
    }
}
