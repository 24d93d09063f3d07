package org.riddlewalk.admin.exchange;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.riddlewalk.admin.exchange.plan.ImportOptions;
import org.riddlewalk.admin.exchange.plan.ImportPlan;
import org.riddlewalk.admin.exchange.table.Limits;
import org.riddlewalk.admin.exchange.table.Table;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.TooLargeException;
import org.riddlewalk.domain.poi.Poi;

class FormatsTest {
    private static final String KML = """
            <?xml version="1.0" encoding="UTF-8"?>
            <kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>Trip</name><Folder><name>All</name>
            <Folder><name>History</name><Placemark><name>Mühle</name><app:icon>1</app:icon>
            <description><![CDATA[<p>Old &amp; <b>tall</b></p><script>x()</script>Open]]></description>
            <Polygon><coordinates>16.36,48.1,0 16.38, 48.3,0
              16.36,48.1,0</coordinates></Polygon></Placemark></Folder></Folder></Document></kml>""";
    private static final String GPX = """
            <gpx><wpt lat="48,2" lon="16,37"><name>Mühle</name><desc>Old &amp; <b>tall</b><br/>Open</desc>
            <type>History</type></wpt><trk><trkseg><trkpt lat="1" lon="2"/></trkseg></trk></gpx>""";
    private static final String GEOJSON = """
            {"features": [{"id": 0, "geometry": {"type": "Point", "coordinates": ["16.37", 48.2, 170]}, "properties":
            {"TITEL": "Mühle", "Beschreibung": "Old &amp; tall<br>Open", "Kategorie": "History", "bild": null}}]}""";
    private static final String OSM = """
            <osm><way id="7"><nd ref="1"/><nd ref="2"/><tag k="name" v="Mühle"/><tag k="historic" v="mill"/>
            <tag k="description" v="Old &amp; tall&#10;Open"/></way>
            <node id="1" lat="48.1" lon="16.36"/><node id="2" lat="48.3" lon="16.38"/></osm>""";
    private static final ImportOptions DRAFTS = new ImportOptions(false);

    @ParameterizedTest
    @ValueSource(strings = {KML, GPX, GEOJSON, OSM})
    void everyWayOfSavingGivesTheSamePlace(String text) throws IOException {
        for (byte[] file : List.of(
                text.getBytes(UTF_8),
                ("\uFEFF\r\n" + text).getBytes(UTF_8),
                ("```text\n" + text + "\n```\n").getBytes(UTF_8),
                text.getBytes(UTF_16),
                text.getBytes(Charset.forName("windows-1252")),
                gzip(text.getBytes(UTF_8)),
                zip(Map.of("places", text.getBytes(UTF_8), "__MACOSX/._places", new byte[1])))) {
            Imports town = new Imports();
            assertThat(town.add(file, DRAFTS).created()).singleElement().satisfies(FormatsTest::isTheMill);
            assertThat(town.add(text).unchanged()).hasSize(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {KML, GPX, GEOJSON, OSM})
    void aFileCutAnywhereIsRefused(String text) {
        for (int length = 0; length < text.length(); length += 7) {
            String start = text.substring(0, length);
            assertThatThrownBy(() -> new Imports().add(start)).as(start).isInstanceOf(InvalidInputException.class);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {KML, GPX, OSM})
    void entitiesAreNotExpanded(String text, @TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "Elsewhere");
        for (String entity : List.of("SYSTEM '" + other.toUri() + "'", "'Elsewhere'")) {
            String file = "<!DOCTYPE x [<!ENTITY e %s>]>".formatted(entity)
                    + text.replaceFirst("<\\?.*\\?>", "").replace("Mühle", "&e;");
            assertThatThrownBy(() -> new Imports().add(file))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("entity");
        }
    }

    @Test
    void aStrayByteSpoilsNoOtherLetterOfItsLine() {
        byte[] file = "<gpx><wpt lat='48.2' lon='16.37'><name>Größe~s</name></wpt></gpx>".getBytes(UTF_8);
        file[new String(file, ISO_8859_1).indexOf('~')] = (byte) 0x92;
        assertThat(new Imports().add(file, DRAFTS).created().get(0).name(List.of()))
                .isEqualTo("Größe’s");
    }

    @Test
    void readsKmzBesideItsIcons() throws IOException {
        byte[] kmz = zip(Map.of("doc.kml", KML.getBytes(UTF_8), "files/icon.png", new byte[9]));
        isTheMill(new Imports().add(kmz, DRAFTS).created().get(0));
    }

    @Test
    void refusesWhatUnpacksPastTheLimit() throws IOException {
        byte[] half = new byte[Limits.MAX_UNPACKED_BYTES / 2 + 1];
        for (byte[] file :
                List.of(gzip(new byte[Limits.MAX_UNPACKED_BYTES + 1]), zip(Map.of("xl/a", half, "xl/b", half)))) {
            assertThatThrownBy(() -> new Imports().add(file, DRAFTS)).isInstanceOf(TooLargeException.class);
        }
    }

    @Test
    void findsTheSheetAndHeaderOfAWorkbook() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(file, "Test", null)) {
            book.newWorksheet("Notes").value(0, 0, "Read me");
            Worksheet sheet = book.newWorksheet("Orte");
            sheet.value(0, 0, "Unsere Orte");
            List<String> headers = List.of("NAME", "Breite", "Länge", "Frage", "Antwort");
            headers.forEach(header -> sheet.value(2, 1 + headers.indexOf(header), header));
            sheet.value(4, 1, 1516);
            sheet.value(4, 2, "48,2");
            sheet.value(4, 3, 16.37);
            sheet.value(4, 4, "Wann?");
            sheet.value(4, 5, LocalDate.of(1955, 5, 15));
            sheet.style(4, 5).format("dd.mm.yyyy").set();
            sheet.value(6, 1, "Nowhere");
        }
        ImportPlan plan = new Imports().add(file.toByteArray(), DRAFTS);
        Poi poi = plan.created().get(0);
        assertThat(poi.name(List.of())).isEqualTo("1516");
        assertThat(poi.position()).isEqualTo(new Position(48.2, 16.37));
        assertThat(poi.riddles().get(0).text(List.of()).answers()).containsExactly("1955-05-15");
        assertThat(Imports.errors(plan)).singleElement().asString().startsWith("7: ");
        assertThat(plan.problems().get(0).message()).contains("\"Orte\"");
        assertThatThrownBy(() -> new Imports().add(Arrays.copyOf(file.toByteArray(), 900), DRAFTS))
                .hasMessageContaining("cut short");
    }

    @Test
    void namesBadCoordinatesByFeatureAndKeepsTheRest() {
        ImportPlan plan = new Imports().add("""
                // Saved by a script.
                [{"geometry": {"coordinates": [48.2, 16.37]}, "properties": {"name": "A"}},
                 {"geometry": {"coordinates": [2950.1, 341020.5]}, "properties": {"name": "B"}},
                 {"geometry": null, "properties": {"name": "C"}}, null,
                 {"geometry": {"coordinates": [16.37, 48.2]}, "properties": {"Name": "D", "height": NaN}}]""");
        assertThat(String.join("\n", Imports.errors(plan)))
                .matches("1: .*swapped.*\n2: .*projected.*\n3: .*no position.*\n4: .*no position.*");
        assertThat(plan.created()).extracting(Poi::id).containsExactly("d");
    }

    @Test
    void aMissingTagLeavesTheEditorsWorkAlone() {
        Imports town = new Imports();
        String cafes = """
                <osm><node id="1" lat="48.2" lon="16.37"><tag k="amenity" v="cafe"/><tag k="name" v="A"/></node>
                <way id="1"><center lat="48.21" lon="16.37"/><tag k="amenity" v="cafe"/><tag k="name" v="B"/>
                <tag k="opening_hours" v="24/7"/></way></osm>""";
        town.add(cafes);
        town.add("poi_id,opening_hours\nosm-node-1,Mo 10:00-12:00");
        assertThat(town.add(cafes).unchanged()).extracting(Poi::openingHours).containsExactly("Mo 10:00-12:00", "24/7");
    }

    @Test
    void proposesEachNamedSightOnceInTheCitysLanguages() {
        String map = """
                <osm><node id="1" lat="48.2" lon="16.37"/><node id="2" lat="48.2002" lon="16.3702"/>
                <node id="3" lat="48.2" lon="16.37"><tag k="amenity" v="cafe"/><tag k="name" v="Eck"/></node>
                <node id="4" lat="48.2" lon="16.37"><tag k="tourism" v="artwork"/></node>
                <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="99"/><tag k="highway" v="residential"/></way>
                <relation id="1"><member type="way" ref="1"/><tag k="tourism" v="museum"/><tag k="name" v="Burg"/>
                <tag k="name:en" v="Castle"/><tag k="name:fr" v="Château"/></relation>
                <relation id="2"><member type="node" ref="1"/><tag k="historic" v="yes"/><tag k="name" v="Burg"/>
                </relation></osm>""";
        City city = new Imports().catalogue().city().withLanguages(List.of("en", "de"));
        Table table = PoiFiles.proposals(new ByteArrayInputStream(map.getBytes(UTF_8)), city);
        assertThat(table.columns()).containsExactly("osm_id", "name_en", "name_de", "category", "lat", "lon");
        assertThat(table.rows())
                .extracting(Table.Row::cells)
                .containsExactly(List.of("osm-relation-1", "Castle", "Burg", "museums", "48.2001", "16.3701"));
        assertThat(PoiFiles.read(map.getBytes(UTF_8), city).rows()).isEqualTo(table.rows());
    }

    @Test
    void aChosenColumnOverrulesTheGuesses() {
        byte[] file = "name,Name,type,lat,lon\na,b,Well,48.2,16.37".getBytes(UTF_8);
        Poi poi = new Imports()
                .add(file, new ImportOptions(false, "sights", Map.of("name", "TYPE")))
                .created()
                .get(0);
        assertThat(poi.name(List.of())).isEqualTo("Well");
        assertThat(poi.riddles().get(0).category()).isEqualTo("sights");
        assertThatThrownBy(() -> new Imports().add(file, new ImportOptions(false, "sights", Map.of("name", "label"))))
                .hasMessageContainingAll("nameColumn", "\"label\"", "\"type\"");
    }

    private static void isTheMill(Poi poi) {
        assertThat(poi.name(List.of())).isEqualTo("Mühle");
        assertThat(poi.position()).isEqualTo(new Position(48.2, 16.37));
        assertThat(poi.description(List.of())).isEqualTo("Old & tall\nOpen");
        assertThat(poi.riddles().get(0).category()).isEqualTo("history");
    }

    private static byte[] gzip(byte[] plain) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(file)) {
            out.write(plain);
        }
        return file.toByteArray();
    }

    static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(file)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return file.toByteArray();
    }
}
