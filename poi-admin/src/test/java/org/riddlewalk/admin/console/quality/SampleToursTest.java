package org.riddlewalk.admin.console.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.riddlewalk.admin.console.quality.Town.ORIGIN;
import static org.riddlewalk.admin.console.quality.Town.poi;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.riddlewalk.admin.console.quality.SampleTours.Sample;
import org.riddlewalk.admin.console.quality.SampleTours.Verdict;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.planner.TourPlanner;

class SampleToursTest {
    @Test
    void toursAreGoodAmongPlacesAndPoorFarFromThem() {
        List<Poi> pois = new ArrayList<>();
        for (int row = 0; row < 7; row++) {
            for (int column = 0; column < 7; column++) {
                pois.add(poi(row + "-" + column, "Place", row * 150, column * 150));
            }
        }
        pois.add(poi("lone", "Place", 6000, 6000));

        List<Sample> samples = sample(pois);

        assertThat(samples).hasSizeLessThanOrEqualTo(SampleTours.MOST);
        assertThat(verdictAt(samples, 450, 450)).isEqualTo(Verdict.GOOD);
        assertThat(verdictAt(samples, 3000, 3000)).isEqualTo(Verdict.POOR);
        assertThat(verdictAt(samples, 5900, 5900)).isEqualTo(Verdict.POOR);
    }

    @Test
    void aCityOfNoneOrOnePlaceIsNoFault() {
        assertThat(sample(List.of())).isEmpty();
        assertThat(sample(List.of(poi("a", "Mill", 0, 0))))
                .extracting(Sample::verdict)
                .containsExactly(Verdict.POOR);
    }

    private static List<Sample> sample(List<Poi> pois) {
        return SampleTours.of(Town.snapshot(Town.CITY, pois), new TourPlanner()::plan);
    }

    private static Verdict verdictAt(List<Sample> samples, double north, double east) {
        Position at = ORIGIN.moved(north, east);
        return samples.stream()
                .filter(sample -> sample.square().contains(at.lat(), at.lon()))
                .findFirst()
                .orElseThrow()
                .verdict();
    }
}
