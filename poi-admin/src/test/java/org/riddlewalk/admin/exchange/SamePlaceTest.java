package org.riddlewalk.admin.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.riddlewalk.admin.exchange.plan.ImportPlan;
import org.riddlewalk.domain.poi.Poi;

/** Which rows are one place, and which stored place that is. */
class SamePlaceTest {
    private final Imports town = new Imports();

    @ParameterizedTest
    @ValueSource(strings = {"id", "OBJECTID"})
    void anotherListsNumbersAreNotOurIds(String column) {
        String museums = column + ",name,lat,lon\n1,Button Museum,48.21,16.31\n2,Kite Museum,48.22,16.32";
        List<Poi> gates = town.add(column + ",name,lat,lon,question,answers\n1,Gate,48.2,16.3,Which bird?,heron")
                .created();

        assertThat(town.add(museums).created()).extracting(Poi::id).containsExactly("button-museum", "2");

        assertThat(town.pois()).containsAll(gates);
        assertThat(town.add(museums).unchanged()).hasSize(2);
    }

    @Test
    void aListsOwnIdFollowsAPlaceThatIsRenamedOrMovedFar() {
        town.add("id,name,lat,lon\n1,Gate,48.2,16.3\n2,Well,48.21,16.3");

        assertThat(town.add("id,name,lat,lon\n1,North Door,48.2,16.3\n2,Well,48.25,16.3")
                        .updated())
                .extracting(Poi::id)
                .containsExactly("1", "2");
    }

    @Test
    void withoutPositionsAListsIdAddsToAPlaceButDoesNotRenameIt() {
        town.add("id,name,lat,lon\n1,Gate,48.2,16.3");

        assertThat(town.add("id,name_de\n1,Tor").updated()).hasSize(1);
        assertThat(Imports.errors(town.add("id,name\n1,Museum")))
                .singleElement()
                .asString()
                .contains("poi_id");
    }

    @Test
    void theOnlyPlaceOfItsNameMayHaveMoved() {
        town.add("name,lat,lon\nWell,48.2,16.3\nHouse,48.21,16.3\nHouse,48.22,16.3\nMill,48.23,16.3");

        ImportPlan plan = town.add("name,lat,lon\nWELL,48.2005,16.3\nHouse,48.2105,16.3\nMill,48.24,16.3");

        assertThat(plan.updated()).extracting(Poi::id).containsExactly("well");
        assertThat(plan.created()).hasSize(2);
        assertThat(plan.problems()).anyMatch(problem -> problem.message().contains("moved by 56 m"));
    }

    @ParameterizedTest
    @CsvSource({
        "Wie¿a ¯urawia,Wieża Żurawia,1",
        "CafÃ© Mozart,Café Mozart,1",
        "M?hle,Mühle,1",
        "Áàøíÿ,Башня,1",
        "?????,時計師の門,1",
        "Ворота,Башня,2",
        "Museum,Museum Café,2"
    })
    void aMendedNameAtTheSameSpotIsTheSamePlace(String first, String second, int places) {
        town.add("name,lat,lon\n%s,48.2,16.3".formatted(first));
        town.add("name,lat,lon\n%s,48.2,16.3".formatted(second));

        assertThat(town.pois())
                .hasSize(places)
                .anyMatch(poi -> poi.name(List.of()).equals(second));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "House,M1,48.2,16.3,,#House,M2,48.2,16.3,,#2",
                "House,,48.2,16.3,,#House,,48.2001,16.3,,#2",
                "House,M1,48.2,16.3,,#House,M1,48.2,16.3,,#1",
                "House,M1,48.2,16.3,Who?,Otto#House,M2,48.2,16.3,When?,1900#1",
                "House,M1,48.2,16.3,Who?,Otto#House,M1,48.2001,16.3,When?,1900#1",
                "House,M1,48.2,16.3,Who?,Otto#House,M2,48.2001,16.3,Who?,Otto#2"
            })
    void rowsAreMergedOnlyIfNothingTellsThemApart(String one, String other, int places) {
        String file = "name,plaque,lat,lon,question,answers\n" + one + "\n" + other;

        assertThat(town.add(file).created()).hasSize(places);
        assertThat(town.add(file).unchanged()).hasSize(places);
    }

    @Test
    void eachPlaceThatIsLeftOutCountsOnce() {
        assertThat(town.add("name,lat,lon\nGate,48.2,16.3\n,0,0\n,0,0\nWell,0,0\nWell,0,0\nMill,,")
                        .rejected())
                .isEqualTo(4);
    }

    @Test
    void noOrderOfUnrelatedListsChangesAnEarlierListsPlaces() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            List<String> lists = new ArrayList<>();
            for (int list = 0; list < 4; list++) {
                lists.add(unrelatedList(list, random));
            }
            Collections.shuffle(lists, random);
            Imports city = new Imports();
            List<Poi> all = new ArrayList<>();
            for (String list : lists) {
                List<Poi> created = city.add(list).created();
                assertThat(created)
                        .as("seed %s", seed)
                        .hasSize((int) list.lines().count() - 1);
                all.addAll(created);
            }
            Collections.shuffle(lists, random);
            lists.forEach(city::add);

            assertThat(city.pois()).as("seed %s", seed).containsExactlyInAnyOrderElementsOf(all);
        }
    }

    /** All lists count from 1, and have some common names. Their places lie at least 110 m from those of the others. */
    private static String unrelatedList(int list, Random random) {
        String id = List.of("id", "OBJECTID", "place_id").get(random.nextInt(3));
        StringBuilder file = new StringBuilder(id + ",name,lat,lon,question,answers");
        for (int row = 1, rows = 5 + random.nextInt(8); row <= rows; row++) {
            String name = row % 3 == 0
                    ? List.of("Fountain", "Church").get(random.nextInt(2))
                    : "Sight %s of %s".formatted(row, list);
            file.append("\n%s,%s,%s,%s,%s"
                    .formatted(
                            row,
                            name,
                            48.2 + random.nextInt(900) * 1e-5,
                            16.3 + list * 0.0015,
                            random.nextBoolean() ? "," : "Who?,Otto"));
        }
        return file.toString();
    }
}
