package org.riddlewalk.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.riddlewalk.planner.TestCity.at;
import static org.riddlewalk.planner.TestCity.request;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.request.Filter;
import org.riddlewalk.planner.request.Match;
import org.riddlewalk.planner.request.NoTourException;
import org.riddlewalk.planner.request.TourRequest;

class RefusalTest {
    private final CitySnapshot city = new TestCity()
            .add("a", 1000, 0, "art", Prominence.MAIN)
            .add("b", 2000, 0, "history")
            .snapshot();

    private NoTourException refusal(TourRequest request) {
        return catchThrowableOfType(NoTourException.class, () -> Planning.plan(city, request));
    }

    @Test
    void theLeastDurationThatIsNamedWorks() {
        int least = refusal(request(at(0, 0), at(0, 0), 10)).leastDurationMinutes();

        assertThat(least).isEqualTo(39);
        assertThat(TestCity.ids(Planning.plan(city, request(at(0, 0), at(0, 0), least))))
                .containsExactly("a");
        assertThat(refusal(request(at(0, 0), at(0, 0), least - 1)).field()).isEqualTo("durationMinutes");
    }

    @Test
    void theFilterThatEmptiedTheListIsNamed() {
        TourRequest request = request(at(0, 0), at(0, 0), 90);

        assertThat(refusal(request.filter(new Filter(Set.of("food"), Set.of(), Set.of(), Match.ALL))))
                .hasMessage("No riddle is left once categories is applied; add one of: art, history.");
        assertThat(refusal(request.filter(new Filter(Set.of("art"), Set.of(Difficulty.HARD), Set.of(), Match.ALL))))
                .hasMessageContaining("difficulties");
        assertThat(refusal(request.filter(new Filter(Set.of("art"), Set.of(), Set.of(Prominence.HIDDEN), Match.ALL))))
                .hasMessageContaining("prominences is applied; add one of: main.");
    }

    @Test
    void aMistypedCategoryIsRefusedWithTheChoices() {
        TourRequest request = request(at(0, 0), at(0, 0), 90)
                .filter(new Filter(Set.of("art", "histroy"), Set.of(), Set.of(), Match.ALL));

        assertThatThrownBy(() -> Planning.plan(city, request))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("\"histroy\"; choose from: art, history");
    }

    @Test
    void aStartElsewhereIsToldFromASwappedOne() {
        assertThat(refusal(request(new Position(16.37, 48.2), at(0, 0), 90)))
                .hasMessageContaining("start has latitude and longitude swapped");
        assertThat(refusal(request(at(0, 0), new Position(52.5, 13.4), 90)))
                .hasMessageContaining("end lies outside Testville");
    }
}
