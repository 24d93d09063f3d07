package org.riddlewalk.admin.console.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.riddlewalk.admin.console.quality.Town.ORIGIN;
import static org.riddlewalk.admin.console.quality.Town.poi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.riddlewalk.admin.console.quality.Coverage.Square;
import org.riddlewalk.admin.console.quality.SampleTours.Verdict;
import org.riddlewalk.domain.city.Pace;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.snapshot.Network;

class CoverageTest {
    @Test
    void straysNeitherStretchTheSquaresNorFillTheLandBetween() {
        List<Poi> pois = block(7, 0, 150);
        pois.add(poi("stray", "Place", 40_000, 9000));

        Coverage coverage = coverage(pois);

        assertThat(coverage.grid().sideMeters()).isEqualTo(200);
        assertThat(verdictAt(coverage, 450, 450)).contains(Verdict.RICH);
        assertThat(verdictAt(coverage, 0, 0)).contains(Verdict.GOOD);
        assertThat(verdictAt(coverage, 40_000, 9000)).contains(Verdict.POOR);
        assertThat(verdictAt(coverage, 1300, 450)).isEmpty();
        assertThat(coverage.centre()).hasSize(coverage.squares().size() - 1);
    }

    @Test
    void manyPlacesOnOneSpotAreOneStop() {
        assertThat(coverage(block(7, 0, 2)).squares())
                .extracting(Square::verdict)
                .containsExactly(Verdict.POOR);
    }

    @Test
    void theBestOpeningIsTheGapBetweenTwoQuarters() {
        List<Poi> pois = block(3, 0, 200);
        pois.addAll(block(3, 1200, 200));
        Coverage coverage = coverage(pois);

        assertThat(Openings.in(coverage)).containsExactly(coverage.grid().cellOf(ORIGIN.moved(200, 800)));
    }

    @Test
    void theLargestCityIsCutToItsMiddle() {
        Coverage coverage = coverage(block(100, 0, 300));

        assertThat(coverage.isCutShort()).isTrue();
        assertThat(coverage.squares()).hasSize(Coverage.MOST_SQUARES);
        assertThat(verdictAt(coverage, 15_000, 15_000)).isPresent();
        assertThat(Openings.in(coverage)).hasSize(Openings.MOST);
    }

    @Test
    void aCityWithoutPlacesIsNoFault() {
        assertThat(CoverageMap.of(Town.snapshot(Town.CITY, List.of())).counts()).isEmpty();
    }

    private static List<Poi> block(int side, int east, int apart) {
        return new ArrayList<>(IntStream.range(0, side * side)
                .mapToObj(i -> poi(
                        east + "-" + i,
                        "Place",
                        Math.floorDiv(i, side) * (double) apart,
                        east + i % side * (double) apart))
                .toList());
    }

    private static Coverage coverage(List<Poi> pois) {
        Network network = Town.snapshot(Town.CITY, pois).network(Profile.WALK);
        return new Coverage(network.walks(), network.sites(), Pace.DEFAULT.legMeters());
    }

    private static Optional<Verdict> verdictAt(Coverage coverage, double north, double east) {
        Grid.Cell cell = coverage.grid().cellOf(ORIGIN.moved(north, east));
        return coverage.squares().stream()
                .filter(square -> square.cell().equals(cell))
                .map(Square::verdict)
                .findFirst();
    }
}
