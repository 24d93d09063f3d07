package org.riddlewalk.web.api.city;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.riddlewalk.distance.osm.OsmStreets;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.snapshot.CitySnapshot;

class NameIndexTest {
    private static final List<String> STREETS = List.of(
            "Kärntner Straße", "Graben", "Tiefer Graben", "Grabnergasse", "Østergade", "St Mary's Lane", "Тверская");
    private static NameIndex index;

    @BeforeAll
    static void indexATown(@TempDir Path folder) throws IOException {
        StringBuilder osm = new StringBuilder("<osm>");
        for (int id = 1; id <= STREETS.size() + 1; id++) {
            osm.append("<node id='%s' lat='48.00%s' lon='16'/>".formatted(id, id));
        }
        osm.append(
                "<node id='99' lat='48.002' lon='16.001'><tag k='railway' v='station'/><tag k='name' v='Westbahnhof'/></node>");
        for (int id = 1; id <= STREETS.size(); id++) {
            osm.append(
                    "<way id='%s'><nd ref='%s'/><nd ref='%s'/><tag k='highway' v='residential'/><tag k='name' v=\"%s\"/></way>"
                            .formatted(id, id, id + 1, STREETS.get(id - 1)));
        }
        Path file = Files.writeString(folder.resolve("town.osm"), osm + "</osm>");
        index = new NameIndex(new CitySnapshot(
                City.named("town", "Town", ZoneOffset.UTC),
                List.of(),
                List.of(),
                Map.of(Profile.WALK, OsmStreets.walks(file, List.of()))));
    }

    @ParameterizedTest
    @CsvSource({
        "KARNTNER STRASSE, Kärntner Straße",
        "kaerntnerstr., Kärntner Straße",
        "strasse kärnt, Kärntner Straße",
        "kärtner, Kärntner Straße",
        "garben, Graben",
        "oster, Østergade",
        "st mary’s, St Mary's Lane",
        "тверск, Тверская",
        "bahnhof, Westbahnhof"
    })
    void aNameIsFoundAsPeopleTypeIt(String typed, String name) {
        assertThat(search(typed).get(0).name()).isEqualTo(name);
    }

    @Test
    void theSameNameComesBeforeALongerOneAndATypoLast() {
        assertThat(search("graben"))
                .extracting(NameIndex.Result::name)
                .containsExactly("Graben", "Tiefer Graben", "Grabnergasse");
    }

    @Test
    void aStationHasItsKindAndPosition() {
        assertThat(search("westb"))
                .containsExactly(new NameIndex.Result(NameIndex.Kind.STATION, "Westbahnhof", null, 48.002, 16.001));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " .* ", "xyz", "harbour"})
    void whatIsLikeNoNameFindsNothing(String typed) {
        assertThat(search(typed)).isEmpty();
    }

    @Test
    void anOverlongTextIsRefused() {
        assertThatThrownBy(() -> search("a".repeat(101))).hasMessageContaining("shorten it to 100");
    }

    private static List<NameIndex.Result> search(String typed) {
        return index.search(typed, List.of("en")).results();
    }
}
