package org.riddlewalk.distance.osm;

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
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.riddlewalk.distance.progress.Progress;
import org.riddlewalk.distance.street.StreetGraph;
import org.riddlewalk.distance.street.StreetWalks;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.input.InvalidInputException;

class OsmFileTest {
    private static final List<Place> ENDS = List.of(new Place("a", Town.at(0, 0)), new Place("b", Town.at(300, 400)));

    private final Town town = new Town()
            .way("highway=footway name=Gäßchen&amp;&lt;\"", 0, 0, 300, 0)
            .way("highway=path", 300, 0, 300, 400);

    @TempDir
    Path folder;

    @Test
    void everyFormatAndCompressionGivesTheSameWalk() throws IOException {
        for (byte[] plain : List.of(town.pbf(), town.xml().getBytes(UTF_8))) {
            for (byte[] file : packings(plain)) {
                assertThat(meters(file)).isEqualTo(700);
            }
        }
    }

    @Test
    void aFileCutShortIsRefused() throws IOException {
        for (byte[] plain : List.of(town.pbf(), town.xml().getBytes(UTF_8))) {
            for (byte[] file : packings(plain)) {
                assertRefused(Arrays.copyOf(file, file.length - 12), "cut short");
            }
        }
    }

    @Test
    @Timeout(120)
    void aMangledFileIsReadOrRefusedInWords() throws IOException {
        Random random = new Random(1);
        for (byte[] plain : List.of(town.pbf(), town.xml().getBytes(UTF_8))) {
            for (byte[] whole : packings(plain)) {
                for (int round = 0; round < 50; round++) {
                    byte[] file = whole.clone();
                    file[random.nextInt(file.length)] = (byte) random.nextInt();
                    try {
                        meters(file);
                    } catch (InvalidInputException refusal) {
                        assertThat(refusal.getMessage()).isNotBlank().doesNotContain("Exception");
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100_000})
    void aCodePageThatIsNotDeclaredIsNamedWhereverItShows(int padding) {
        String xml = "<?xml version='1.0' encoding='UTF-8'?>"
                + town.xml().replace("</osm>", " ".repeat(padding) + "<!-- Fähre --></osm>");
        assertThatThrownBy(() -> meters(xml.getBytes(Charset.forName("windows-1252"))))
                .hasMessageContaining("save it as UTF-8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "ISO-8859-1"})
    void xmlMayDeclareItsEncodingAndBeginWithAComment(String encoding) throws IOException {
        String xml = "<?xml version='1.0' encoding='%s'?>\r\n<!-- saved -->\r\n%s".formatted(encoding, town.xml());
        assertThat(meters(xml.getBytes(Charset.forName(encoding)))).isEqualTo(700);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkOutweighsTheDeclaration(String encoding) throws IOException {
        String xml = "\uFEFF<?xml version='1.0' encoding='UTF-8'?>" + town.xml();
        assertThat(meters(xml.getBytes(Charset.forName(encoding)))).isEqualTo(700);
    }

    @Test
    void xmlMayBeAsOverpassOrAnEditorSavesIt() throws IOException {
        String deleted = "<way id='9' action='delete'><nd ref='1'/><nd ref='3'/><tag k='highway' v='path'/></way>";
        for (String xml : List.of(
                "\uFEFF" + town.xml(),
                "<osm><note>ODbL</note>" + town.waysXml() + town.nodesXml() + "</osm>",
                town.xml().replace("id='", "id='-").replace("ref='", "ref='-"),
                town.xml().replace("</osm>", deleted + "</osm>"))) {
            assertThat(meters(xml.getBytes(UTF_8))).isEqualTo(700);
        }
    }

    @Test
    void otherFilesAreRefusedWithTheReason() {
        assertRefused("", "is empty");
        assertRefused("PK\3\4", "ZIP archive");
        assertRefused("poi_id,name", "not OpenStreetMap data");
        assertRefused("<html><body>Not found</body></html>", "not OpenStreetMap data");
        assertRefused("<osm/>", "no way that one may walk");
        assertRefused(new Town().way("highway=motorway", 0, 0, 9, 9).xml(), "no way that one may walk");
        assertRefused(
                town.xml().replace("</osm>", "<remark>runtime error: Query timed out</remark></osm>"), "timed out");
    }

    @Test
    void anExternalEntityIsNotRead() throws IOException {
        Path ways = Files.writeString(folder.resolve("ways.xml"), town.waysXml());
        assertRefused(
                "<!DOCTYPE osm [<!ENTITY ways SYSTEM '%s'>]><osm>%s&ways;</osm>"
                        .formatted(ways.toUri(), town.nodesXml()),
                "cannot be read");
    }

    @Test
    void aStoredGraphGivesTheSameWalksAndRefusesAnyDamage() throws IOException {
        Path scratch = folder.resolve("scratch");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        OsmStreets.read(town.writeTo(folder), scratch, Set.of(Profile.WALK), null, Progress.IGNORED)
                .get(Profile.WALK)
                .writeTo(out);
        byte[] stored = out.toByteArray();
        assertThat(scratch).doesNotExist();
        assertThat(StreetWalks.measure(StreetGraph.read(new ByteArrayInputStream(stored)), ENDS)
                        .meters(1, 0))
                .isEqualTo(700);
        for (int i = 0; i < stored.length; i++) {
            byte[] damaged = stored.clone();
            damaged[i] ^= 0x40;
            assertThatThrownBy(() -> StreetGraph.read(new ByteArrayInputStream(damaged)))
                    .isInstanceOf(IOException.class)
                    .hasMessageContaining("stored street graph");
        }
    }

    private static List<byte[]> packings(byte[] plain) throws IOException {
        ByteArrayOutputStream gzip = new ByteArrayOutputStream();
        ByteArrayOutputStream bzip2 = new ByteArrayOutputStream();
        // In two streams, as parallel compressors write them.
        for (byte[] part : List.of(Arrays.copyOf(plain, 50), Arrays.copyOfRange(plain, 50, plain.length))) {
            try (OutputStream first = new GZIPOutputStream(gzip);
                    OutputStream second = new BZip2CompressorOutputStream(bzip2)) {
                first.write(part);
                second.write(part);
            }
        }
        return List.of(plain, gzip.toByteArray(), bzip2.toByteArray());
    }

    private void assertRefused(String file, String reason) {
        assertRefused(file.getBytes(UTF_8), reason);
    }

    private void assertRefused(byte[] file, String reason) {
        assertThatThrownBy(() -> meters(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(reason);
    }

    private int meters(byte[] file) throws IOException {
        return OsmStreets.walks(Files.write(folder.resolve("upload"), file), ENDS)
                .meters(0, 1);
    }
}
