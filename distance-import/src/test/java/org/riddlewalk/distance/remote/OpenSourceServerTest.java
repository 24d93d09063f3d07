package org.riddlewalk.distance.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riddlewalk.distance.progress.Progress;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.matrix.DistanceMatrix;

class OpenSourceServerTest {
    private static final Place SOUTH = new Place("south", at(0, 0));
    private static final Place NORTH = new Place("north", at(100, 0));
    private static final Place MID_BLOCK = new Place("mid-block", at(0, 120));
    private static final Place MARKET = new Place("market", at(0, -400));
    private static final Place ISLAND = new Place("island", at(600, 0));
    private static final Place FIELD = new Place("field", at(400, -400));
    private static final Place ABROAD = new Place("abroad", at(9000, 0));
    private static final Place LANE_END = new Place("lane-end", at(-100, 200));

    private static GraphHopperProcess hopper;

    private static Position at(double north, double east) {
        return new Position(48, 16).moved(north, east);
    }

    /** Ways are laid out in metres north and east, and join where they share a point. */
    private static String town() {
        Map<String, List<Integer>> ways = Map.of(
                "highway=steps", List.of(0, 0, 100, 0),
                "highway=footway", List.of(0, 0, 0, 200, 100, 200, 100, 0),
                "highway=residential", List.of(0, 0, 0, -400),
                "highway=pedestrian", List.of(0, 0, -40, 0, -40, -400, 0, -400),
                "highway=footway oneway:foot=yes", List.of(0, 200, -100, 200),
                "highway=footway name=Back", List.of(-100, 200, -100, 300, 0, 300, 0, 200),
                "route=ferry foot=yes", List.of(100, 0, 550, 0),
                "highway=footway name=Island", List.of(550, 0, 700, 0));
        List<Position> nodes = new ArrayList<>();
        StringBuilder wayXml = new StringBuilder();
        ways.forEach((tags, line) -> {
            wayXml.append("<way id='%s'>".formatted(wayXml.length() + 1));
            for (int i = 0; i < line.size(); i += 2) {
                Position point = at(line.get(i), line.get(i + 1));
                if (!nodes.contains(point)) {
                    nodes.add(point);
                }
                wayXml.append("<nd ref='%s'/>".formatted(nodes.indexOf(point) + 1));
            }
            wayXml.append(tags.replaceAll("(\\S+)=(\\S+)", "<tag k='$1' v='$2'/>"))
                    .append("</way>");
        });
        return nodes.stream()
                .map(node ->
                        "<node id='%s' lat='%s' lon='%s'/>".formatted(nodes.indexOf(node) + 1, node.lat(), node.lon()))
                .collect(Collectors.joining("", "<?xml version='1.0'?><osm version='0.6'>", wayXml + "</osm>"));
    }

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException, InterruptedException {
        hopper = GraphHopperProcess.start(Files.writeString(folder.resolve("town.osm"), town()), folder);
    }

    @AfterAll
    static void stop() {
        hopper.close();
    }

    private static DistanceMatrix measure(Profile profile, Place... places) {
        return RemoteMatrix.measure(
                hopper.server(), profile, List.of(places), null, new MemoryBlocks(), Progress.IGNORED);
    }

    private static int[] row(DistanceMatrix matrix, int from) {
        return IntStream.range(0, matrix.places().size())
                .map(to -> matrix.meters(from, to))
                .toArray();
    }

    @Test
    void walksHaveTheirLengthsEachWayAndSomePlacesHaveNone() {
        DistanceMatrix matrix = measure(
                Profile.WALK,
                SOUTH,
                NORTH,
                MID_BLOCK,
                LANE_END,
                ISLAND,
                FIELD,
                ABROAD,
                new Place("twin", SOUTH.position()));

        int none = Walks.UNREACHABLE;
        assertThat(row(matrix, 0)).containsExactly(0, 100, 120, 300, none, none, none, 0);
        assertThat(row(matrix, 3)).containsExactly(500, 600, 380, 0, none, none, none, 500);
        assertThat(row(matrix, 4)).containsExactly(none, none, none, none, 0, none, none, none);
    }

    @Test
    void placesThatAreCutOffDoNotMultiplyTheCalls() throws IOException {
        List<Place> places = new ArrayList<>(List.of(ABROAD, FIELD, ISLAND, new Place("jetty", at(650, 0))));
        IntStream.range(10, 30).forEach(i -> places.add(new Place("stall-" + i, at(0, 5 * i))));
        long before = hopper.refusals();

        DistanceMatrix matrix = measure(Profile.STEP_FREE, places.toArray(Place[]::new));

        assertThat(matrix.meters(2, 3)).isEqualTo(50);
        assertThat(matrix.meters(23, 4)).isEqualTo(95);
        assertThat(matrix.meters(23, 3)).isEqualTo(Walks.UNREACHABLE);
        assertThat(hopper.refusals() - before).isLessThan(2L * places.size());
    }

    @Test
    void eachProfileTakesItsOwnWay() {
        assertThat(row(measure(Profile.WALK, SOUTH, NORTH, MARKET), 0)).containsExactly(0, 100, 400);
        assertThat(measure(Profile.STEP_FREE, SOUTH, NORTH).meters(0, 1)).isEqualTo(500);
        assertThat(measure(Profile.QUIET, SOUTH, MARKET).meters(0, 1)).isEqualTo(480);
    }

    @Test
    void anUpdateAsksOnlyAboutTheNewPlace() {
        DistanceMatrix earlier = DistanceMatrix.measure(List.of(SOUTH, NORTH), from -> new int[] {777, 777});

        DistanceMatrix matrix = RemoteMatrix.measure(
                hopper.server(),
                Profile.WALK,
                List.of(LANE_END, NORTH, SOUTH),
                earlier,
                new MemoryBlocks(),
                Progress.IGNORED);

        assertThat(row(matrix, 2)).containsExactly(300, 777, 0);
        assertThat(row(matrix, 0)).containsExactly(0, 600, 500);
    }

    @Test
    void aTourGetsMeasuredEndsAndRealPaths() {
        Walks tour = new RemoteWalks(measure(Profile.STEP_FREE, NORTH, LANE_END), hopper.server(), Profile.STEP_FREE)
                .forOneTour();
        Position start = at(0, 50);

        assertThat(tour.metersFrom(start, 5000)).containsExactly(450, 250);
        assertThat(tour.metersTo(start, 5000)).containsExactly(450, 450);
        assertThat(tour.metersBetween(start, at(50, 200), 5000)).isEqualTo(200);
        assertThat(tour.estimates(start, NORTH.position())).isFalse();
        List<Position> path = tour.path(start, NORTH.position());
        assertThat(IntStream.range(1, path.size())
                        .mapToDouble(i -> path.get(i - 1).metersTo(path.get(i)))
                        .sum())
                .isCloseTo(450, within(3.0));
    }

    @Test
    void takingItForTheHostedServiceIsExplained() {
        RemoteServer mistaken = new RemoteServer(true, hopper.server().url(), "", 5);

        assertThatThrownBy(() -> RemoteMatrix.measure(
                        mistaken, Profile.WALK, List.of(SOUTH, NORTH), null, new MemoryBlocks(), Progress.IGNORED))
                .hasMessageContaining("only the hosted service has /matrix");
    }
}
