package org.riddlewalk.admin.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.riddlewalk.admin.exchange.plan.ImportOptions;
import org.riddlewalk.admin.exchange.plan.ImportPlan;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.TooLargeException;
import org.riddlewalk.domain.poi.Poi;

class SavedFormsTest {
    private static final String CLEAN = "name,lat,lon,category,difficulty\nCafé Größe,48.21,16.37,art,hard\n";
    private final List<Poi> expected = new Imports().add(CLEAN).created();

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void encodingsGiveTheSamePlace(String charset, boolean marked) {
        byte[] file = ((marked ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(charset));
        assertThat(new Imports().add(file, new ImportOptions(false)).created())
                .isEqualTo(expected)
                .extracting(poi -> poi.name(List.of()))
                .containsExactly("Café Größe");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Bezeichnung;Breitengrad;Längengrad;Kategorie;Schwierigkeit\r\nCafé Größe;48,21;16,37;Art;Schwer\r\n",
                "NAME\tLatitude (WGS84)\tLONGITUDE\tCategory\tDifficulty\r\"Café Größe\"\t48.21\t16.37\tART\tHARD",
                "name\tdescription\thints\tlat\tlon\tcategory\tdifficulty\n\"Café Größe\"\t\t\"\"\t48.21\t16.37\tart\thard",
                "Our places, May\n\n,,,\nname,lat,lon,category,difficulty,,\n\nCafé Größe,48.21,16.37,art,hard,,\n,,,,\n",
                "sep=;\nname;lat;lon;category;difficulty\n Cafe\u0301 Größe\u00A0; 48.21 ;16.37;art;hard",
                "name, lat, lon, category, difficulty\n\"Café Größe\", \"48,21\", \"16,37\", art, hard",
                "name,lat,lon,category,difficulty\nCafé\u00A0Größe\0,４８.２１,16.37,art,ｈａｒｄ",
                "name,WKT,category,difficulty\nCafé Größe,POINT (16.37 48.21),art,hard",
                "name;Koordinaten;category;difficulty\nCafé Größe;48,21, 16,37;art;hard",
                "Name (EN),lat,lon,category,difficulty\nCafé Größe,48.21° N,16.37°E,art,hard"
            })
    void layoutsGiveTheSamePlace(String file) {
        ImportPlan plan = new Imports().add(file);
        assertThat(Imports.errors(plan)).isEmpty();
        assertThat(plan.created()).isEqualTo(expected);
    }

    @Test
    void readsDegreesMinutesAndSeconds() {
        Poi poi = new Imports("America/Lima")
                .add("name;lat;lon\nPlaza;12°2'42\"S;77°1'48\"W")
                .created()
                .get(0);
        assertThat(poi.position().metersTo(new Position(-12.045, -77.03))).isLessThan(0.01);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "B;16.37;48.21#swapped", "B;139.7;35.6#swapped", "B;16.37 E;48.21 N#swapped",
                        "B;341234.5;2950.1#projected",
                "B;48.210.123;16.37#one decimal point", "B;0;0#unknown place", "B;48.2;#lon is empty",
                        "B;;#no position",
                "B;NaN;16.37#WGS 84", ";48.2;16.3#name is empty", "B;48;2;16;3#5 cells"
            })
    void aBadRowIsNamedAndTheOthersGoIn(String row, String fault) {
        ImportPlan plan = new Imports().add("Title\nname;lat;lon\n\"A\nA\";48.2;16.3\n\n" + row + "\nC;48.22;16.3");
        assertThat(Imports.errors(plan))
                .singleElement()
                .asString()
                .startsWith("5: ")
                .contains(fault);
        assertThat(plan.created()).extracting(Poi::id).containsExactly("a-a", "c");
        assertThat(plan.rejected()).isEqualTo(1);
    }

    @Test
    void aWhollySwappedFileShowsByTheTimeZoneOrByStoredPlaces() {
        String swapped = "name,lat,lon\nA,16.37,48.21\nB,16.38,48.22";
        assertThat(Imports.errors(new Imports().add(swapped))).hasSize(2).allMatch(error -> error.contains("swapped"));
        assertThat(new Imports("Asia/Aden").add(swapped).created()).hasSize(2);
        Imports withoutZone = new Imports("UTC");
        withoutZone.add(CLEAN);
        assertThat(withoutZone.add(swapped).rejected()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "FID,SHAPE,CODE~1,POINT (16 48),x1#\"FID\", \"SHAPE\", \"CODE\"",
                "name,lat~A,48#latitude and longitude",
                "name,lat,lon~#no rows",
                "~~#is empty",
                "PK\3\4\24\0\6\0workbook#cannot be unpacked",
                "name,Name,lat,lon~A,B,48,16#both stand for name_en",
                "name,lat,lon~A,48,16~\"B,48,16~C,48,16#Row 3",
                "name,lat,lon~\"A,48,16~\"B\",48,16#Row 2",
                "<?xml version=\"1.0\"?><html/>#XML"
            })
    void aFaultOfTheWholeFileIsNamed(String file, String fault) {
        assertThatThrownBy(() -> new Imports().add(file.replace('~', '\n')))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(fault);
    }

    @Test
    void warnsOfDamagedLettersUnusedColumnsAndFarPlaces() {
        ImportPlan plan = new Imports().add("name,lat,lon,phone\nK\uFFFDnig,48.2,16.3,1\nB,48.21,16.3,\nC,4.82,16.3,");
        assertThat(plan.created()).hasSize(3);
        assertThat(plan.problems().toString()).contains("damaged", "not imported: \"phone\"", "km from");
    }

    @Test
    void refusesWhatIsPastALimit() {
        assertThatThrownBy(() -> new Imports().add(new byte[PoiFiles.MAX_BYTES + 1], new ImportOptions(false)))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContaining("20 MB");
        assertThatThrownBy(() -> new Imports().add("name,lat,lon\n" + "A,48,16\n".repeat(100_001)))
                .isInstanceOf(TooLargeException.class);
    }
}
