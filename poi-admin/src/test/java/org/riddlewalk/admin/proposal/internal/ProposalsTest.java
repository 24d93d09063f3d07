package org.riddlewalk.admin.proposal.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riddlewalk.admin.exchange.plan.Catalogue;
import org.riddlewalk.admin.exchange.plan.ImportPlan;
import org.riddlewalk.admin.exchange.plan.Problem;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;

class ProposalsTest {
    private static final String WELL = "amenity=fountain|name=Well|start_date=1900|material=bronze";

    @Test
    void duplicatesPoolsAndStraysAreLeftOutAndLonelyPlacesAreNotTaken() {
        Proposals proposals = new TownMap()
                .node(0, "tourism=artwork|name=Giants")
                .node(40, "tourism=artwork|name=Giants|start_date=1914")
                .node(900, "tourism=artwork|name=Giants")
                .way(100, "historic=citywalls|name=Old Wall")
                .way(800, "historic=citywalls|name=Old wall")
                .way(300, "historic=ruins|name=Ruine Wolfsgraben")
                .way(305, "historic=ruins|name=Burgstall (Wolfsgraben)")
                .way(200, "leisure=park|sport=swimming|name=Lido")
                .node(7000, "historic=castle|name=Hill Fort")
                .node(40_000, "tourism=museum|name=Far Museum")
                .propose();

        assertThat(proposals.all())
                .extracting(TownMap::nameOf)
                .containsExactlyInAnyOrder("Giants", "Giants", "Old Wall", "Ruine Wolfsgraben", "Hill Fort");
        assertThat(proposals.all())
                .filteredOn(Proposal::lonely)
                .extracting(TownMap::nameOf)
                .containsExactly("Hill Fort");
        assertThat(proposals.all())
                .filteredOn(proposal -> proposal.draft().isPresent())
                .hasSize(1);
        ImportPlan plan = proposals.plan(Catalogue.empty(TownMap.CITY), proposal -> !proposal.lonely());
        assertThat(plan.created()).hasSize(4).noneMatch(Poi::published);
        assertThat(plan.problems())
                .extracting(Problem::message)
                .anyMatch(text -> text.contains("far from the city: 1"))
                .hasSize(2);
        assertThat(plan.newCategories())
                .extracting(Category::labels)
                .containsExactlyInAnyOrder(
                        Map.of("en", "Art", "de", "Kunst"), Map.of("en", "History", "de", "Geschichte"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            historic=castle|tourism=attraction|heritage=2 ; MAIN     ; []
            tourism=museum|building=yes|wikipedia=en:X    ; MAIN     ; [INDOOR]
            tourism=museum                                ; STANDARD ; [INDOOR]
            historic=castle|ruins=yes                     ; STANDARD ; [OUTDOOR]
            tourism=artwork                               ; HIDDEN   ; [OUTDOOR]
            tourism=artwork|level=-1|wikidata=Q1          ; STANDARD ; [INDOOR]
            """)
    void prominenceAndShelterComeFromTheTags(String tags, Prominence prominence, String attributes) {
        Poi place =
                new TownMap().way(0, tags + "|name=X").propose().all().get(0).place();
        assertThat(place.prominence()).isEqualTo(prominence);
        assertThat(place.attributes()).hasToString(attributes);
    }

    @Test
    void aStoredPlaceOnlyGainsAQuestionAndOnlyOnce() {
        TownMap map = new TownMap().node(WELL);
        Poi ours = map.propose()
                .all()
                .get(0)
                .place()
                .withId("ours")
                .withPublished(true)
                .withRiddles(List.of(Riddle.checkIn("find", "water", Difficulty.EASY)));

        ImportPlan plan = map.propose(holding(ours), Set.of()).plan(holding(ours), any -> true);

        assertThat(plan.created()).isEmpty();
        assertThat(plan.newCategories()).isEmpty();
        Poi drafted = plan.updated().get(0);
        assertThat(drafted.withRiddles(ours.riddles())).isEqualTo(ours);
        assertThat(drafted.riddles()).extracting(Riddle::id).containsExactly("find", "ours-map-material");
        assertThat(map.propose(holding(drafted), Set.of()).unchanged()).containsExactly(drafted);
        assertThat(Reviews.accepted(drafted, drafted.riddles().get(1)).riddles())
                .singleElement()
                .matches(Riddle::published)
                .extracting(Riddle::category)
                .isEqualTo("water");
        assertThat(map.propose(holding(ours), Set.of("ours-map-material"))
                        .all()
                        .get(0)
                        .draft())
                .map(Riddle::id)
                .hasValue("ours-map-year");
        assertThat(map.propose(holding(ours), Set.of())
                        .plan(holding(ours.withPublished(false)), any -> true)
                        .updated())
                .isEmpty();
    }

    @Test
    void oneBadSightHoldsUpNoOther() {
        Proposals proposals = new TownMap()
                .node(WELL)
                .node("tourism=artwork|name=" + "x".repeat(400))
                .propose();
        assertThat(proposals.all()).hasSize(1);
        assertThat(proposals.notes()).singleElement().asString().contains("node-2");
    }

    private static Catalogue holding(Poi place) {
        return new Catalogue(TownMap.CITY, List.of(Category.next("water", Map.of(), 0)), List.of(place));
    }
}
