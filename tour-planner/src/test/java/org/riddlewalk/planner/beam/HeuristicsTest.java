package org.riddlewalk.planner.beam;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.riddlewalk.domain.poi.Prominence;

/** In each scenario the method picks "a", and with that one heuristic turned off it picks "b". */
class HeuristicsTest {
    private static void decides(String heuristic, Fork fork) throws ReflectiveOperationException {
        assertThat(fork.choice(Heuristics.STANDARD, 1)).as("with " + heuristic).isEqualTo("a");
        assertThat(fork.choice(without(heuristic), 1))
                .as("without " + heuristic)
                .isEqualTo("b");
    }

    private static Heuristics without(String name) throws ReflectiveOperationException {
        List<Object> sizes = new ArrayList<>();
        for (RecordComponent component : Heuristics.class.getRecordComponents()) {
            Object off = component.getType() == boolean.class ? (Object) false : (Object) 0.0;
            sizes.add(
                    component.getName().equals(name)
                            ? off
                            : component.getAccessor().invoke(Heuristics.STANDARD));
        }
        return (Heuristics) Heuristics.class.getDeclaredConstructors()[0].newInstance(sizes.toArray());
    }

    @Test
    void aPreferenceNotYetCoveredIsWorthADetour() throws Exception {
        decides(
                "preference",
                new Fork("art").option("a", "art", Prominence.HIDDEN, 350, 100).option("b", "art", 350, 0));
    }

    @Test
    void theNearerStopWins() throws Exception {
        decides("proximity", new Fork("art").option("a", "art", 300, 100).option("b", "art", 400, 0));
    }

    @Test
    void theStopWithTheLowerAStarCostWins() throws Exception {
        decides("cost", new Fork("art").option("a", "art", 400, 0).option("b", "art", 300, 500));
    }

    @Test
    void thePreviousCategoryIsAvoided() throws Exception {
        decides(
                "sameCategory",
                new Fork("art", "history").option("a", "art", 350, 100).option("b", "history", 350, 0));
    }

    @Test
    void aLegNearTheTargetBeatsAShortOne() throws Exception {
        decides("legVariance", new Fork("art").option("a", "art", 350, 0).option("b", "art", 100, 0));
    }

    @Test
    void aNewCategoryIsWorthALongDetour() throws Exception {
        decides(
                "newCategory",
                new Fork("art", "history").option("a", "nature", 350, 2800).option("b", "art", 350, 0));
    }

    @Test
    void theCategoryWithFewerStopsWins() throws Exception {
        decides(
                "imbalance",
                new Fork("art", "art", "history", "nature")
                        .option("a", "history", 350, 100)
                        .option("b", "art", 350, 0));
    }

    @Test
    void aRareCategoryIsPickedUpFirst() throws Exception {
        decides(
                "weighRarity",
                new Fork("art")
                        .option("a", "nature", 350, 100)
                        .option("b", "history", 350, 0)
                        .elsewhere("history", 5));
    }

    @Test
    void theWalkLeadsAwayFromTheStart() throws Exception {
        decides("leadOn", new Fork("art", "art").option("a", "art", 350, 100).optionBehind("b", "art"));
    }

    @Test
    void aNearTieGoesToTheLowerLegVariance() throws Exception {
        decides("nearTie", new Fork("art").option("a", "art", 350, 0).option("b", "art", 345, 0));
    }

    @Test
    void aNearTieGoesToAnUnseenCategoryBeforeThat() {
        Shortlist shortlist = new Shortlist(2, 0.01);
        shortlist.add(new Extension(null, 1, 1.000, false, 0.0, 0));
        shortlist.add(new Extension(null, 2, 0.995, true, 0.5, 0));
        shortlist.add(new Extension(null, 3, 0.900, true, 0.0, 0));

        assertThat(shortlist.best()).extracting(Extension::stop).containsExactly(2, 1);
    }

    @Test
    void aFullTieGoesByTheSeed() {
        Fork fork = new Fork("art").option("a", "art", 350, 0).option("b", "art", 350, 0);

        assertThat(LongStream.range(0, 20).mapToObj(seed -> fork.choice(Heuristics.STANDARD, seed)))
                .contains("a", "b");
    }

    @Test
    void aStopFromWhichTheEndIsOutOfReachIsDropped() {
        Fork fork = new Fork("art", "art", "art", "art", "art", "art", "art", "art")
                .option("a", "art", 350, 0)
                .option("b", "nature", 350, 2500);

        assertThat(fork.choice(Heuristics.STANDARD, 1)).isEqualTo("a");
    }
}
