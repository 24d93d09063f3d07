package org.riddlewalk.web.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.riddlewalk.admin.exchange.PoiFiles;
import org.riddlewalk.admin.exchange.plan.Catalogue;
import org.riddlewalk.admin.exchange.plan.ImportOptions;
import org.riddlewalk.admin.exchange.plan.ImportPlan;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleKind;
import org.riddlewalk.domain.riddle.RiddleText;

class DemoCityTest {
    private final ImportPlan plan = PoiFiles.plan(
            DemoCity.file(), new Catalogue(DemoCity.CITY, DemoCity.CATEGORIES, List.of()), new ImportOptions(true));
    private final List<Poi> pois = plan.created();
    private final List<Riddle> riddles =
            pois.stream().flatMap(poi -> poi.riddles().stream()).toList();

    @Test
    void theFileGoesInWithoutAProblem() {
        assertThat(plan.problems()).isEmpty();
        assertThat(pois).hasSizeGreaterThanOrEqualTo(80).allMatch(Poi::published);
    }

    @Test
    void everyCategoryProminenceAndDifficultyIsThere() {
        assertThat(DemoCity.CATEGORIES).hasSize(6);
        assertThat(riddles)
                .extracting(Riddle::category)
                .hasSameElementsAs(
                        DemoCity.CATEGORIES.stream().map(Category::id).toList());
        assertThat(riddles).extracting(Riddle::difficulty).contains(Difficulty.values());
        assertThat(pois).extracting(Poi::prominence).contains(Prominence.values());
    }

    @Test
    void everyRiddleIsARealOneInBothLanguages() {
        assertThat(riddles).allSatisfy(riddle -> {
            assertThat(riddle.published()).isTrue();
            assertThat(riddle.kind()).isNotEqualTo(RiddleKind.CHECK_IN);
            assertThat(riddle.texts()).containsOnlyKeys("en", "de");
            assertThat(riddle.texts().values())
                    .extracting(RiddleText::question)
                    .doesNotContain("")
                    .doesNotHaveDuplicates();
        });
    }

    @Test
    void everyPlaceIsInTheInnerCityWithANeighbourToWalkTo() {
        Position cathedral = new Position(48.2085, 16.3731);
        assertThat(pois).allSatisfy(poi -> {
            assertThat(poi.position().metersTo(cathedral)).as(poi.id()).isLessThan(2500);
            assertThat(pois)
                    .anyMatch(other -> !other.equals(poi) && other.position().metersTo(poi.position()) < 600);
        });
    }

    @Test
    void knowsFixedAndMovableHolidays() {
        assertThat(Stream.of("2031-10-26", "2026-04-06", "2027-05-06", "2029-05-21", "2030-06-20")
                        .map(LocalDate::parse))
                .allMatch(DemoCity.CITY::isHoliday);
        assertThat(DemoCity.CITY.isHoliday(LocalDate.parse("2027-04-06"))).isFalse();
    }
}
