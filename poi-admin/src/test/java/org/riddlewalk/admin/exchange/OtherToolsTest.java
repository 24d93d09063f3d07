package org.riddlewalk.admin.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.riddlewalk.admin.exchange.plan.ImportOptions;
import org.riddlewalk.admin.exchange.plan.ImportPlan;
import org.riddlewalk.admin.exchange.table.Table;
import org.riddlewalk.distance.csv.MatrixCsv;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleKind;

/** Lists as other countries and tools write them. */
class OtherToolsTest {
    private static final ImportOptions DRAFTS = new ImportOptions(false);
    private static final Position GATE = new Position(48.8561, 2.3512);

    private final Imports paris = new Imports("Europe/Paris");

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "lists/expected.tsv", delimiter = '\t', numLinesToSkip = 1, quoteCharacter = '`')
    void eachKindOfListGivesItsPlaces(
            String files, String zone, int places, String name, double lat, double lon, String warning)
            throws IOException {
        Imports town = new Imports(zone);
        List<String> said = new ArrayList<>();
        for (String file : files.split(" ", -1)) {
            ImportPlan plan = town.add(list(file), DRAFTS);
            assertThat(Imports.errors(plan)).isEmpty();
            plan.problems().forEach(problem -> said.add(problem.message()));
            said.addAll(PoiFiles.guess(PoiFiles.read(list(file), plan.city()), plan.city())
                    .notes());
        }

        assertThat(town.pois()).hasSize(places).anySatisfy(poi -> isAt(poi, name, new Position(lat, lon)));
        if (!warning.equals("-")) {
            assertThat(said).anyMatch(message -> message.contains(warning));
        }
    }

    /** A tilde ends a line, and an apostrophe in JSON stands for a quotation mark. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Nom de la commune;Nom du monument;Adresse;Latitude du site;Longitude du site~Paris;Gate;1 rue X;48,8561;2,3512",
                "Objektname;X;Y;WGS84_LAT;WGS84_LON~Gate;652000;6862000;48.8561;2.3512",
                "nom;x;y;geo_shape;geo_point_2d~Gate;652000;6862000;;48.8561, 2.3512",
                "施設名,所在地,緯度（世界測地系）,経度（世界測地系）~Gate,Paris,48.8561,2.3512",
                "Название объекта;Широта;Долгота~Gate;48,8561;2,3512",
                "Jina;Bei;Kwanza;Pili~Gate;12,50;2,3512;48,8561",
                "2.3512,48.8561,Gate",
                "Nom du site;Kwanza;Pili;Open;Seen~Gate;48,8561;2,3512;x;y",
                "Nom,2019,2020,2021,geometry~Gate,1,2,3,POINT (2.3512 48.8561)",
                "Gate;48,8561;2,3512",
                "name,lnglat~Gate,\"2.3512,48.8561\"",
                "name,where~Gate,\"[2.3512, 48.8561]\"",
                "name,Location 1~Gate,\"1 Main St~(48.8561, 2.3512)\"",
                "name,link~Gate,\"geo:48.8561,2.3512;u=35\"",
                "name,link~Gate,\"https://example.org/maps/place/Gate/@48.9,2.4,17z/data=!3d48.8561!4d2.3512\"",
                "name,coordinates~Gate,N48 51.366 E2 21.072",
                "name;coordinates~Gate;N 48° 51,366', E 2° 21,072'",
                "name;coordinates~Gate;48° 51′ 21.96″ N, 2° 21′ 4.32″ E",
                "name;lat;lon~Gate;N 48° 51.366;E 002° 21.072",
                "name;wkt~Gate;POLYGON ((2.3511 48.856, 2.3513 48.856, 2.3513 48.8562, 2.3511 48.856))",
                "name,geom~Gate,SRID=3857;POINT(261734.39 6250479.75)",
                "name,geom~Gate,0101000020E6100000WKB",
                "{'results':{'bindings':[{'itemLabel':{'type':'literal','value':'Gate'},'c':{'type':'literal','value':'Point(2.3512 48.8561)'}}]}}",
                "{'records':[{'recordid':'a1','fields':{'nom':'Gate','geo_point_2d':[48.8561,2.3512]}}]}",
                "{'total_count':1,'results':[{'nom':'Gate','geo_point_2d':{'lon':2.3512,'lat':48.8561}}]}",
                "{'results':[{'name':'Gate','geometry':{'location':{'lat':48.8561,'lng':2.3512},'viewport':{'ne':{'lat':48.8661,'lng':2.3612}}}}]}",
                "{'title':'Trip','center':{'lat':48.9,'lng':2.4},'data':{'stops':[{'title':'Gate','pos':[48.8561,2.3512]}]}}",
                "[{'name':'Gate','location':{'type':'Point','coordinates':[2.3512,48.8561]},'photos':[{'by':'Ann'},{'by':'Bo'}]}]",
                "{'type':'FeatureCollection','features':[{'geometry':{'type':'Point','coordinates':[2.3512,48.8561]},"
                        + "'properties':{'date':'2024-05-28','location':{'address':'1 rue X','country_code':'FR','name':'Gate'}}}]}",
                "{'features':[{'attributes':{'NOM':'Gate'},'geometry':{'rings':[[[261724.39,6250469.75],[261744.39,6250489.75]]]}}],"
                        + "'spatialReference':{'wkid':102100}}",
                "{'elements':[{'type':'way','id':1,'center':{'lat':48.8561,'lon':2.3512},'tags':{'name':'Gate'}}]}",
                "{'elements':[{'type':'way','id':1,'nodes':[1,2],'tags':{'name':'Gate'}},"
                        + "{'type':'node','id':1,'lat':48.856,'lon':2.3511},{'type':'node','id':2,'lat':48.8562,'lon':2.3513}]}",
                "{'type':'Feature','geometry':{'type':'LineString','coordinates':[[2.3511,48.856],[2.3513,48.8562]]},'properties':{'name':'Gate'}}",
                "{'spatialReference':{'wkid':4326.0},'features':[{'attributes':{'NAME':'Gate'},'geometry':{'x':'2.3512','y':'48.8561'}}]}",
                "[{'name':'Gate','lat':48.8561,'lon':2.3512,'properties':{'height':3}}]",
                "/* Sights */ const sights = [{name: 'Gate', lat: 48.8561, lng: 2.3512},];"
            })
    void everyWayOfWritingGivesTheGate(String text) {
        String wkb = HexFormat.of()
                .formatHex(ByteBuffer.allocate(16)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putDouble(GATE.lon())
                        .putDouble(GATE.lat())
                        .array());
        ImportPlan plan = paris.add((text.contains("{") ? text.replace('\'', '"') : text)
                .replace('~', '\n')
                .replace("WKB", wkb));

        assertThat(Imports.errors(plan)).isEmpty();
        assertThat(plan.created()).singleElement().satisfies(poi -> isAt(poi, "Gate", GATE));
    }

    @Test
    void readsSeveralListsAndObjectsKeyedById() {
        String gate = "{'name':'Gate','lat':48.8561,'lon':2.3512}";
        String well = "{'name':'Well','lat':48.8571,'lon':2.3512}";
        for (String json : List.of("{'gates':[%s],'wells':[%s]}", "{'places':{'a':%s,'b':%s}}", "{'a':%s,'b':%s}")) {
            assertThat(new Imports("Europe/Paris")
                            .add(json.formatted(gate, well))
                            .created())
                    .extracting(Poi::id)
                    .containsExactly("gate", "well");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1250,Europe/Prague,Staroměstská věž",
        "windows-1250,Europe/Budapest,Hősök tere",
        "windows-1250,UTC,Wieża Żurawia św. Łucji",
        "ISO-8859-2,Europe/Warsaw,Brama Książęca świętej",
        "windows-1250,Europe/Bucharest,Piaţa Sfântă",
        "windows-1251,Europe/Moscow,Красная площадь",
        "windows-1251,UTC,Музей истории города",
        "KOI8-R,Europe/Moscow,Красная площадь",
        "IBM866,Europe/Moscow,Красная площадь",
        "windows-1251,Europe/Kiev,Софійський собор",
        "windows-1253,Europe/Athens,Εθνικό Μουσείο",
        "windows-1254,Europe/Istanbul,Kız Kulesi Beşiktaş",
        "windows-1255,Asia/Jerusalem,מגדל דוד",
        "windows-1256,Africa/Cairo,المتحف المصري",
        "windows-1257,Europe/Riga,Brīvības piemineklis",
        "windows-874,Asia/Bangkok,วัดพระแก้ว",
        "Shift_JIS,UTC,金閣寺の門",
        "EUC-JP,Asia/Tokyo,金閣寺の門",
        "GBK,Asia/Shanghai,故宫博物院",
        "Big5,Asia/Taipei,國立故宮博物院",
        "GBK,UTC,北京故宫博物院 天安门广场",
        "EUC-KR,UTC,경복궁 광화문 국립중앙박물관",
        "windows-1253,UTC,Εθνικό Αρχαιολογικό Μουσείο",
        "EUC-KR,Asia/Seoul,경복궁 광화문",
        "windows-1252,Asia/Tokyo,Cafés Größe",
        "windows-1252,Europe/Moscow,Café",
        "windows-1252,Europe/Vienna,Crème à la Señora",
        "windows-1252,UTC,King’s Smørrebrød",
        "IBM850,Europe/Berlin,Große Mühle",
        "MacRoman,Europe/Berlin,Große Mühle am Café"
    })
    void detectsLegacyEncodings(String encoding, String zone, String name) {
        byte[] file = ("name,lat,lon\n" + name + ",10,10").getBytes(Charset.forName(encoding));

        assertThat(PoiFiles.read(file, new Imports(zone).catalogue().city())
                        .rows()
                        .get(0)
                        .cell(0))
                .isEqualTo(name);
    }

    @Test
    void theEditorOverrulesTheEncodingAndIgnoresColumns() {
        byte[] file = "name,lat,lon,description\nVěž,48.8561,2.3512,Tall".getBytes(Charset.forName("IBM852"));
        Poi poi = paris.add(file, DRAFTS.withEncoding("cp852").withIgnored(Set.of("Description")))
                .created()
                .get(0);

        isAt(poi, "Věž", GATE);
        assertThat(poi.description(List.of())).isEmpty();
        assertThatThrownBy(() -> DRAFTS.withEncoding("polish")).hasMessageContaining("windows-1250");
        assertThatThrownBy(() -> paris.add(file, DRAFTS.withIgnored(Set.of("phone"))))
                .hasMessageContainingAll("\"phone\"", "\"lat\"");
    }

    @ParameterizedTest
    @CsvSource({"windows-1250,wieża", "windows-1251,музей", "Shift_JIS,時計師の門", "UTF-8,門"})
    void aMatrixFindsItsIdsInAnyEncoding(String encoding, String id) {
        byte[] file = "from,to,meters\na,%s,120\n%s,a,120".formatted(id, id).getBytes(Charset.forName(encoding));
        List<Place> places = List.of(new Place("a", GATE), new Place(id, GATE.moved(100, 0)));

        assertThat(MatrixCsv.read(new ByteArrayInputStream(file), places)
                        .matrix()
                        .meters(0, 1))
                .isEqualTo(120);
    }

    @ParameterizedTest
    @CsvSource({
        "Europe/Vienna,48°12'N;16°22'O,16.3667",
        "Europe/Paris,47°13'N;1°33'O,-1.55",
        "Europe/Amsterdam,52°22'N;4°54'O,4.9",
        "Europe/Rome,41°54'N;12°30'O,12.5",
        "America/Lima,12°3'S;77°3'O,-77.05"
    })
    void theLetterOIsEastOrWestByWhereTheCityLies(String zone, String position, double lon) {
        for (String file : List.of("name;lat;lon\nA;" + position, "name,position\nA," + position.replace(';', ' '))) {
            assertThat(new Imports(zone).add(file).created().get(0).position().lon())
                    .isBetween(lon - 1e-4, lon + 1e-4);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Option A,Option B,Option C,Correct answer~heron,owl,swan,B",
                "A,B,C,Answer~heron,owl,swan,owl",
                "Option C,Option A,Option B,Answer~swan,heron,owl,B",
                "Antwort 1,Antwort 2,Antwort 3,Antwort 4,Richtige Antwort~heron,owl,swan,,2",
                "Correct answer,Wrong answer 1,Wrong answer 2~owl,swan,heron"
            })
    void aQuizSheetGivesAChoiceRiddle(String quiz) {
        Riddle riddle = paris.add("name,lat,lon,Question," + quiz.replace("~", "\nGate,48.8561,2.3512,Which bird?,"))
                .created()
                .get(0)
                .riddles()
                .get(0);

        assertThat(riddle.kind()).isEqualTo(RiddleKind.CHOICE);
        assertThat(riddle.text(List.of()).choices()).containsExactly("heron", "owl", "swan");
        assertThat(riddle.text(List.of()).answers()).containsExactly("owl");
    }

    @Test
    void difficultiesCountFromOneToThreeAndNoFurther() throws IOException {
        assertThat(paris.add(list("difficulty-num.csv"), DRAFTS).created())
                .extracting(poi -> poi.riddles().get(0).difficulty())
                .containsExactly(Difficulty.EASY, Difficulty.HARD);
        assertThat(new Imports()
                        .add("name,lat,lon,difficulty\nA,48.2,16.3,3\nB,48.21,16.3,1\nC,48.22,16.3,5")
                        .created())
                .extracting(poi -> poi.riddles().get(0).difficulty())
                .containsExactly(Difficulty.EASY, Difficulty.EASY, Difficulty.EASY);
    }

    @Test
    void aToleranceThatCanBeReadInTwoWaysIsRefused() {
        ImportPlan plan = paris.add(
                "name;lat;lon;question;answers;tolerance\nA;48.85;2.35;How many?;9000;1.000\nB;48.86;2.35;How long?;9;1.125");

        assertThat(Imports.errors(plan)).singleElement().asString().contains("write 1000 for thousands");
        assertThat(plan.created().get(0).riddles().get(0).tolerance()).isEqualTo(1.125);
    }

    @Test
    void anIdThatAllRowsShareIsLeftOut() {
        assertThat(paris.add("Id,name,lat,lon\n0,Gate,48.85,2.35\n0,Well,48.86,2.35")
                        .created())
                .extracting(Poi::id)
                .containsExactly("gate", "well");
    }

    @Test
    void aFirstFileOnReunionIsNotSwappedButOneOfMumbaiIs() {
        assertThat(paris.add("name,lat,lon\nMuseum,-21.04,55.32").created()).hasSize(1);
        assertThat(Imports.errors(new Imports("Asia/Kolkata").add("name,lat,lon\nGate,72.83,18.92")))
                .singleElement()
                .asString()
                .contains("swapped");
    }

    @Test
    void joinsAnArchivesListsWhateverTheirHeaders() throws IOException {
        ImportPlan plan = paris.add(
                FormatsTest.zip(new TreeMap<>(Map.of(
                        "README.txt", "Our lists, with names".getBytes(UTF_8),
                        "a.csv", "id;Nom;Latitude;Longitude\n1;Gate;48,8561;2,3512".getBytes(UTF_8),
                        "a.json", "[{\"name\":\"Gate\",\"lat\":48.8561,\"lon\":2.3512}]".getBytes(UTF_8),
                        "b.csv", "id,title,wkt\n1,Well,POINT (2.36 48.86)\n2,Mill,POINT (2.37 48.86),x".getBytes(UTF_8),
                        "fields.csv", "field,meaning\nid,A number".getBytes(UTF_8)))),
                DRAFTS);

        assertThat(plan.created()).extracting(Poi::id).containsExactly("gate", "well");
        assertThat(Imports.errors(plan)).singleElement().asString().startsWith("5: ");
        assertThat(plan.problems().toString())
                .contains("\"fields.csv\"", "\"a.json\"")
                .doesNotContain("README");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "SQLite format 3\0x#GeoPackage",
                "%PDF-1.4#PDF",
                "GIF89a#photo",
                "<!DOCTYPE html><p>a & b#web page",
                "{\"type\":\"Topology\",\"objects\":{}}#TopoJSON",
                "Nom;Adresse~Gate;1 rue X#addresses but no positions",
                "name,address,lat,lon~Gate,1 Main St,,#addresses but no positions",
                "Title,Note,URL~Gate,,https://www.google.com/maps/place/Gate/data=!4m2#links to Google Maps",
                "Jina,Mtaa,lat,lon~Gate,North,48.85,2.35~Well,South,48.86,2.35#names",
                "name;lat;lon~A;40°25'N;3°42'O#east (Ost) or west",
                "<kml><Placemark><LineString><coordinates>2.3,48.8 2.4,48.9</coordinates></LineString></Placemark></kml>#only routes",
                "{\"crs\":\"EPSG:99999\",\"features\":[{\"geometry\":{\"x\":1,\"y\":2}}]}#cannot be converted"
            })
    void whatIsNotReadIsNamed(String file, String advice) {
        assertThatThrownBy(() -> new Imports("UTC").add(file.replace('~', '\n')))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(advice);
    }

    @Test
    void readsRepeatedCellsAndStyledTextOfAnOpenDocumentSheet() throws IOException {
        String content = """
                <office:document-content><office:spreadsheet><table:table table:name="Places">
                <table:table-row table:number-rows-repeated="2"><table:table-cell table:number-columns-repeated="16384"/></table:table-row>
                <table:table-row><table:table-cell table:number-columns-repeated="2"/><table:table-cell><text:p>name</text:p></table:table-cell>
                <table:table-cell><text:p>lat</text:p></table:table-cell><table:table-cell><text:p>lon</text:p></table:table-cell></table:table-row>
                <table:table-row><table:table-cell/><table:covered-table-cell/><table:table-cell>
                <office:annotation><text:p>Check</text:p></office:annotation><text:p>Old<text:s/><text:span>Gate</text:span></text:p></table:table-cell>
                <table:table-cell office:value="9.8765" table:number-columns-repeated="2"><text:p>9,88</text:p></table:table-cell>
                <table:table-cell table:number-columns-repeated="16379"/></table:table-row>
                <table:table-row table:number-rows-repeated="1048572"><table:table-cell/></table:table-row>
                </table:table></office:spreadsheet></office:document-content>""";

        assertThat(PoiFiles.read(
                                FormatsTest.zip(Map.of("content.xml", content.getBytes(UTF_8))),
                                paris.catalogue().city())
                        .rows())
                .containsExactly(new Table.Row(4, List.of("", "", "Old Gate", "9.8765", "9.8765")));
    }

    @Test
    void placemarksWithOnlyAddressesGetAdvice() {
        assertThatThrownBy(() -> paris.add(list("kml-address-only.kml"), DRAFTS))
                .hasMessageContaining("geocode");
    }

    private static void isAt(Poi poi, String name, Position position) {
        assertThat(poi.name(List.of())).isEqualTo(name);
        assertThat(poi.position().metersTo(position)).isLessThan(1);
    }

    static byte[] list(String name) throws IOException {
        try (InputStream in = OtherToolsTest.class.getResourceAsStream("lists/" + name)) {
            return in.readAllBytes();
        }
    }
}
