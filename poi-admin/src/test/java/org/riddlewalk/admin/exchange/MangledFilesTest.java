package org.riddlewalk.admin.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.riddlewalk.admin.exchange.export.ExportFormat;
import org.riddlewalk.admin.exchange.plan.Catalogue;
import org.riddlewalk.admin.exchange.plan.ImportOptions;
import org.riddlewalk.distance.csv.MatrixCsv;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.TooLargeException;

/** Every reader of the import pages either reads a damaged file or refuses it in words. */
@Timeout(120)
class MangledFilesTest {
    private static final int SEEDS = 300;
    private static final String OSM = """
            <osm version="0.6"><node id="1" lat="48.2" lon="16.37"><tag k="tourism" v="museum"/><tag k="name" v="Mill"/></node>
            <node id="2" lat="48.21" lon="16.38"/><way id="3"><nd ref="1"/><nd ref="2"/><tag k="historic" v="castle"/>
            <tag k="name" v="Keep"/></way></osm>
            """;

    @ParameterizedTest
    @EnumSource
    void poiFiles(ExportFormat format) throws IOException {
        Catalogue source = new RandomCatalogue(new Random(1), text -> text).next();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        format.write(source, file);
        readsOrRefuses(file.toByteArray(), MangledFilesTest::plan);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "umap-backup.umap",
                "overpass.json",
                "esri.json",
                "geometry-json.csv",
                "west-o.csv",
                "quiz-options.csv",
                "shift-jis.csv"
            })
    void listsOfOtherTools(String name) throws IOException {
        readsOrRefuses(OtherToolsTest.list(name), MangledFilesTest::plan);
    }

    @Test
    void openStreetMap() {
        readsOrRefuses(OSM.getBytes(UTF_8), MangledFilesTest::plan);
    }

    @Test
    void matrices() {
        List<Place> places = List.of(new Place("a", new Position(48, 16)), new Place("b", new Position(48.01, 16)));
        readsOrRefuses(
                "from,to,meters\na,b,1250\n\"b\",a,1.3E3\na,a,0\n".getBytes(UTF_8),
                file -> MatrixCsv.read(new ByteArrayInputStream(file), places));
    }

    private static void plan(byte[] file) {
        new Imports().add(file, new ImportOptions(false));
    }

    private static void readsOrRefuses(byte[] whole, Consumer<byte[]> reader) {
        reader.accept(whole);
        for (int seed = 0; seed < SEEDS; seed++) {
            try {
                reader.accept(mangled(whole, new Random(seed)));
            } catch (InvalidInputException | TooLargeException refusal) {
                assertThat(refusal.getMessage())
                        .as("seed %s", seed)
                        .isNotBlank()
                        .doesNotContain("Exception");
            } catch (RuntimeException crash) {
                throw new AssertionError("seed " + seed, crash);
            }
        }
    }

    /** Drops or repeats a stretch, then overwrites some bytes with noise or with others of the file. */
    private static byte[] mangled(byte[] whole, Random random) {
        int cut = random.nextInt(whole.length);
        int resume = random.nextBoolean() ? cut : random.nextInt(whole.length + 1);
        byte[] file = Arrays.copyOf(whole, cut + whole.length - resume);
        System.arraycopy(whole, resume, file, cut, whole.length - resume);
        for (int left = random.nextInt(4); left > 0 && file.length > 0; left--) {
            file[random.nextInt(file.length)] =
                    random.nextBoolean() ? (byte) random.nextInt() : whole[random.nextInt(whole.length)];
        }
        return file;
    }
}
