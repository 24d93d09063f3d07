package org.riddlewalk.admin.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riddlewalk.admin.exchange.plan.ImportOptions;
import org.riddlewalk.admin.exchange.plan.ImportPlan;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.poi.Attribute;
import org.riddlewalk.domain.poi.Picture;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiText;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleKind;
import org.riddlewalk.domain.riddle.RiddleText;

class MergingTest {
    private static final String FULL = """
            poi_id,name,name_de,lat,lon,entrance_lat,entrance_lon,prominence,status,attributes,opening_hours,description,picture_url,picture_credit,riddle_id,riddle_status,category,difficulty,kind,question,choices,answers,tolerance,hints,explanation
            t,Tower,Turm,48.2,16.3,48.2001,16.3,main,published,indoor|ruhig,24/7,Tall,https://example.org/t.jpg,Town,t-a,,art,hard,choice,Which?,a\\|b|c\\\\,a\\|b,,Look up,Because
            t,,,,,,,,,,,,,,t-b,draft,history,,,How high?,,"136,4",2,,
            """;
    private final Imports town = new Imports();

    @Test
    void readsEveryColumn() {
        ImportPlan plan = town.add(FULL);
        RiddleText choice =
                new RiddleText("Which?", List.of("a|b", "c\\"), List.of("a|b"), List.of("Look up"), "Because");
        RiddleText number = new RiddleText("How high?", List.of(), List.of("136,4"), List.of(), "");
        assertThat(plan.created())
                .containsExactly(new Poi(
                        "t",
                        new Position(48.2, 16.3),
                        new Position(48.2001, 16.3),
                        Prominence.MAIN,
                        true,
                        "24/7",
                        Set.of(Attribute.INDOOR, Attribute.UNCROWDED),
                        new Picture("https://example.org/t.jpg", "Town"),
                        Map.of("en", new PoiText("Tower", "Tall"), "de", new PoiText("Turm", "")),
                        List.of(
                                new Riddle(
                                        "t-a",
                                        "art",
                                        Difficulty.HARD,
                                        RiddleKind.CHOICE,
                                        0,
                                        true,
                                        Map.of("en", choice)),
                                new Riddle(
                                        "t-b",
                                        "history",
                                        Difficulty.EASY,
                                        RiddleKind.NUMBER,
                                        2,
                                        false,
                                        Map.of("en", number)))));
        assertThat(plan.city().languages()).containsExactly("en", "de");
        assertThat(plan.newCategories()).extracting(Category::id).containsExactly("art", "history");
        assertThat(town.add(FULL).unchanged()).isEqualTo(plan.created());
    }

    @Test
    void unreadableHoursAreAWarningAndThePlaceIsKept() {
        ImportPlan plan = town.add("name,lat,lon,opening_hours\nMill,48.2,16.3,ask the miller\nWell,48.201,16.3,24/7");
        assertThat(plan.created()).extracting(Poi::openingHours).containsExactly("ask the miller", "24/7");
        assertThat(Imports.errors(plan)).isEmpty();
        assertThat(plan.problems())
                .filteredOn(problem -> problem.message().contains("hours unknown"))
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).contains("ask the miller"));
    }

    @Test
    void aBareListBecomesCheckIns() {
        byte[] file = "name,lat,lon\nAlte Mühle,48.2,16.3".getBytes(StandardCharsets.UTF_8);
        Poi draft =
                town.add(file, new ImportOptions(false, "Old Town")).created().get(0);
        assertThat(draft.published()).isFalse();
        assertThat(draft.prominence()).isEqualTo(Prominence.STANDARD);
        assertThat(draft.riddles()).containsExactly(Riddle.checkIn("alte-muehle-1", "old-town", Difficulty.EASY));
        assertThat(town.add(file, new ImportOptions(true)).updated()).containsExactly(draft.withPublished(true));
    }

    @Test
    void aRadiusAndAnExactMarkStayUntilAFileChangesThem() {
        Poi before = town.add(
                        "poi_id,name,lat,lon,radius_meters,question,answers,exact\nt,Tower,48.2,16.3,75 m,Spelled?,Thurm,TRUE")
                .created()
                .get(0);
        assertThat(before.radiusMeters()).isEqualTo(75);
        assertThat(before.riddles().get(0).exact()).isTrue();

        assertThat(town.add("poi_id,name,question,answers\nt,Tower,Spelled?,Thurm")
                        .unchanged())
                .containsExactly(before);
        assertThat(town.add("name,lat,lon,question,answers\nTower,48.2,16.3,Spelled?,Thurm")
                        .unchanged())
                .containsExactly(before);
        for (String bad : List.of("4", "501", "12.5", "40.000", "1 km")) {
            assertThat(town.add("poi_id,radius_meters\nt," + bad).problems())
                    .anyMatch(problem -> problem.message().contains("from 5 to 500"));
        }

        Poi after = town.add("poi_id,radius_meters,riddle_id,exact\nt,,t-1,")
                .updated()
                .get(0);
        assertThat(after.radiusMeters()).isEqualTo(Poi.DEFAULT_RADIUS_METERS);
        assertThat(after.riddles().get(0).exact()).isFalse();
    }

    @Test
    void absentColumnsLeaveValuesAloneAndEmptyCellsClearThem() {
        Poi before = town.add(FULL).created().get(0);
        assertThat(town.add("name,lat,lon,category\nTower,48.2,16.3,Art").unchanged())
                .containsExactly(before);
        assertThat(town.add("name,lat,lon,question\nTower,48.2,16.3,").unchanged())
                .containsExactly(before);
        Poi after = town.add("poi_id,opening_hours,prominence\nt,,").updated().get(0);
        assertThat(after.openingHours()).isEmpty();
        assertThat(after)
                .usingRecursiveComparison()
                .ignoringFields("openingHours")
                .isEqualTo(before);
    }

    @Test
    void renumberedIdsDoNotDoublePlacesAndDistinctIdsStayApart() {
        town.add("id,name,lat,lon,riddle_id\n1,Well,48.2,16.3,r1\n2,Well,48.2001,16.3,r2\n3,Gate,48.21,16.3,r3");
        assertThat(town.add("id,name,lat,lon,riddle_id\n8,Well,48.2001,16.3,r8\n9,Well,48.2,16.3,r9")
                        .unchanged())
                .extracting(Poi::id)
                .containsExactly("2", "1");
        assertThat(Imports.errors(town.add("poi_id,name,lat,lon\n1,Gate,48.21,16.3")))
                .singleElement()
                .asString()
                .contains("stored as \"3\"");
    }

    @Test
    void aRewordedQuestionReplacesItsRiddleAndANewOneIsAdded() {
        String header = "name,lat,lon,question,answer\n";
        town.add(header + "Gate,48.2,16.3,Who bilt it?,Otto");
        town.add(header + "Gate,48.2,16.3,When?,1900\nGate,48.2,16.3,Who built it?,Otto");
        assertThat(town.poi("gate").riddles())
                .extracting(Riddle::id, riddle -> riddle.text(List.of()).question())
                .containsExactly(tuple("gate-1", "Who built it?"), tuple("gate-2", "When?"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "a,Other,48.2,16.3,,new,,,#name_en differs from row 2", "a,A,48.3,16.3,,new,,,#lat differs from row 2",
                "a,,,,r,new,,,#riddle_id \"r\" too", "b,B,48.2,16.3,r,new,,,#taken by a riddle of \"a\"",
                "b,B,48.2,16.3,,new,Which?,x|y,z#not among the choices", "b,B,48.2,16.3,,new,,,z#no question"
            })
    void aRefusedRowLeavesNoTrace(String row, String fault) {
        String good = "poi_id,name,lat,lon,riddle_id,category,question,choices,answers\na,A,48.2,16.3,r,art,,,\n";
        ImportPlan plan = town.add(good + row);
        assertThat(Imports.errors(plan))
                .singleElement()
                .asString()
                .startsWith("3: ")
                .contains(fault);
        assertThat(plan.created()).isEqualTo(new Imports().add(good).created());
        assertThat(plan.newCategories()).extracting(Category::id).containsExactly("art");
    }

    @Test
    void importingAnyFileAgainChangesNothing() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            StringBuilder file = new StringBuilder("name,lat,lon,category,difficulty,question,answers\n");
            for (int row = 0; row < 12; row++) {
                file.append("%s,%s,16.3,%s,%s,%s\n"
                        .formatted(
                                pick(random, "Well", "Gate"),
                                48.2 + random.nextInt(8) * 1e-4,
                                pick(random, "art", "history", ""),
                                pick(random, "easy", "hard", ""),
                                pick(random, ",", "Who?,Otto", "When?,1900", "Whose?,Otto")));
            }
            Imports city = new Imports();
            List<Poi> first = city.add(file.toString()).created();
            city.add(file.toString());
            assertThat(city.pois())
                    .as("seed %s%n%s", seed, file)
                    .isNotEmpty()
                    .containsExactlyInAnyOrderElementsOf(first);
        }
    }

    private static String pick(Random random, String... values) {
        return values[random.nextInt(values.length)];
    }
}
