package org.riddlewalk.planner.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.riddlewalk.planner.TestCity.at;

import org.junit.jupiter.api.Test;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.TestCity;

class MeasuresTest {
    @Test
    void aWalkAlongOneStreetScoresAsWorkedOutOnPaper() {
        CitySnapshot city = new TestCity()
                .add("a", 400, 0, "art")
                .add("b", 700, 0, "art")
                .add("c", 500, 0, "history")
                .add("d", 600, 0, "nature")
                .snapshot((from, to) -> (int) Math.round(from.metersTo(to)));
        Problem problem = Problems.of(city, TestCity.request(at(0, 0), at(1000, 0), 60));

        // Legs of 400, 300, 200 and 500 m.
        Measures measures = Measures.of(problem, new int[] {0, 1, 2});

        assertThat(measures.coverage()).isEqualTo(4 / 5.0);
        assertThat(measures.timeUse()).isCloseTo((1400 / 1.3 + 900) / 3600, within(1e-9));
        assertThat(measures.legError()).isCloseTo(Math.sqrt(12_500) / 350, within(1e-9));
        assertThat(measures.rmsde()).isCloseTo(Math.sqrt(2 / 27.0), within(1e-9));
        assertThat(measures.repeatRate()).isEqualTo(0.5);
        assertThat(measures.doubleBack()).isCloseTo(400 / 1400.0, within(1e-9));
        assertThat(measures.bunching()).isCloseTo((250 + 50 + 250) / 350.0 / 3, within(1e-9));
        assertThat(measures.penalty()).isCloseTo(1.56249, within(1e-4));
        assertThat(new Rules(problem).broken(new int[] {0, 1, 2})).contains("it crosses itself");
        assertThat(new Rules(problem).broken(new int[] {0, 2, 1})).isEmpty();
    }
}
