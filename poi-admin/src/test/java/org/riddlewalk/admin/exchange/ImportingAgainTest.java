package org.riddlewalk.admin.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.riddlewalk.admin.exchange.plan.ImportPlan;
import org.riddlewalk.admin.exchange.plan.Problem;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.riddle.Riddle;

/** A list without our ids comes again, after editors have worked on its places. */
class ImportingAgainTest {
    private static final String HEADER = "name,lat,lon,category,description,question,answers\n";
    private static final String LIST = HEADER + "Gate,48.2,16.3,gates,Old,,\nWell,48.21,16.3,water,Deep,How deep?,12\n";

    private final Imports town = new Imports();
    private List<Poi> edited;

    @BeforeEach
    void importAndEdit() {
        town.add(LIST);
        town.add("""
                poi_id,riddle_id,name,lat,lon,description,category,question,answers
                gate,gate-1,North Gate,48.205,16.3,Very old,history,Which bird?,heron
                well,well-1,Well,48.21,16.3,Deep,water,How many metres deep is it?,12""");
        edited = town.pois();
    }

    @Test
    void theSameListChangesNothing() {
        ImportPlan plan = town.add(LIST);

        assertThat(plan.unchanged()).isEqualTo(edited);
        assertThat(clashes(plan)).isEmpty();
    }

    @Test
    void whatOnlyTheListChangedComesIn() {
        ImportPlan plan = town.add(LIST.replace("Deep,", "Dry,").replace(",12", ",13"));

        assertThat(plan.unchanged()).containsExactly(edited.get(0));
        assertThat(town.poi("well").description(List.of())).isEqualTo("Dry");
        assertThat(town.poi("well").riddles())
                .extracting(
                        riddle -> riddle.text(List.of()).question(),
                        riddle -> riddle.text(List.of()).answers())
                .containsExactly(tuple("How many metres deep is it?", List.of("13")));
        assertThat(clashes(plan)).isEmpty();
    }

    @Test
    void whatBothChangedIsTheListsAndShownOnce() {
        String changed = LIST.replace("gates,Old", "walls,Ancient");

        assertThat(clashes(town.add(changed)))
                .satisfiesExactly(
                        clash -> assertThat(clash).contains("description_en", "Very old", "Ancient"),
                        clash -> assertThat(clash).contains("category", "history", "walls"));
        assertThat(town.poi("gate").name(List.of())).isEqualTo("North Gate");
        assertThat(town.poi("gate").riddles()).extracting(Riddle::category).containsExactly("walls");
        assertThat(clashes(town.add(changed))).isEmpty();
    }

    @Test
    void theListsOwnNewQuestionDoesNotReplaceAWrittenOne() {
        town.add(LIST.replace("Old,,", "Old,When?,1900"));

        assertThat(town.poi("gate").riddles())
                .extracting(riddle -> riddle.text(List.of()).question())
                .containsExactly("Which bird?", "When?");
    }

    @Test
    void anotherListAddsNoCheckInBesideAWrittenRiddle() {
        assertThat(town.add("name,lat,lon,category\nWell,48.21,16.3,drinking").unchanged())
                .containsExactly(edited.get(1));
    }

    @Test
    void aPlaceThatNoListHadIsNotClearedOrOverwrittenUnseen() {
        town.add("poi_id,name,lat,lon,description\nmill,Mill,48.22,16.3,Mine\nhut,Hut,48.23,16.3,Mine too");

        ImportPlan plan = town.add("name,lat,lon,description\nMill,48.22,16.3,\nHut,48.23,16.3,Theirs");

        assertThat(town.poi("mill").description(List.of())).isEqualTo("Mine");
        assertThat(clashes(plan)).singleElement().asString().contains("Mine too", "Theirs");
    }

    private static List<String> clashes(ImportPlan plan) {
        return plan.problems().stream()
                .map(Problem::message)
                .filter(message -> message.startsWith("Clash"))
                .toList();
    }
}
