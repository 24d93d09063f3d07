package org.riddlewalk.admin.exchange.pictures.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riddlewalk.admin.exchange.PoiFiles;
import org.riddlewalk.admin.exchange.export.ExportFormat;
import org.riddlewalk.admin.exchange.plan.Catalogue;
import org.riddlewalk.admin.exchange.plan.ImportOptions;
import org.riddlewalk.admin.exchange.plan.ImportPlan;
import org.riddlewalk.admin.exchange.plan.Problem;
import org.riddlewalk.admin.picture.internal.Upload;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.file.Scratch;

class PictureZipTest {
    private static final City CITY = City.named("town", "Town", ZoneOffset.UTC);

    private final byte[] jpeg;
    private final Upload upload;

    @TempDir
    Path folder;

    PictureZipTest() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "jpeg", file);
        jpeg = file.toByteArray();
        upload = Upload.of(jpeg);
    }

    @Test
    void anExportBringsItsPicturesAndLeavesNothingOnDisk() throws IOException {
        ImportPlan source = plan(csv(upload));
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        ExportFormat.ZIP.write(new Catalogue(CITY, List.of(), source.created()), url -> Optional.of(jpeg), zip);

        try (IncomingFile file = receive(zip.toByteArray())) {
            assertThat(plan(file.list()).created()).isEqualTo(source.created());
            assertThat(file.picture(upload)).contains(jpeg);
        }
        assertThat(warnings(zip.toByteArray(), Set.of())).isEmpty();
        assertThatThrownBy(() -> receive(Arrays.copyOf(zip.toByteArray(), zip.size() - 30)))
                .hasMessageContaining("cut short");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void itMayHaveBeenUnpackedAndZippedAgainOnAMac() throws IOException {
        byte[] zip = zip(Map.of(
                "town/town-pois.csv",
                csv(upload),
                "town/pictures/" + upload.fileName(),
                jpeg,
                "__MACOSX/town/pictures/._" + upload.fileName(),
                new byte[4]));

        assertThat(warnings(zip, Set.of())).isEmpty();
    }

    @Test
    void aListAloneWarnsOnlyWhereTheServerLacksThePicture() throws IOException {
        assertThat(warnings(csv(upload), Set.of())).singleElement().asString().contains("\"Mill\"", "format=zip");
        assertThat(warnings(csv(upload), Set.of(upload))).isEmpty();
    }

    @Test
    void aListWithoutOurIdsKeepsItsUploads() {
        byte[] list = ("name,lat,lon,picture_url\nMill,1,10," + upload.url()).getBytes(UTF_8);

        assertThat(plan(list).created().get(0).picture().url()).isEqualTo(upload.url());
    }

    @Test
    void bytesThatNoServerMadeAreLeftOutWhateverTheirName() throws IOException {
        byte[] withMore = Arrays.copyOf(jpeg, jpeg.length + 10);
        for (Upload name : List.of(upload, Upload.of(withMore))) {
            assertThat(warnings(zip(Map.of("a.csv", csv(name), name.fileName(), withMore)), Set.of()))
                    .singleElement()
                    .asString()
                    .contains("changed or damaged");
        }
    }

    private List<String> warnings(byte[] bytes, Set<Upload> stored) throws IOException {
        try (IncomingFile file = receive(bytes)) {
            return PictureImport.withWarnings(plan(file.list()), file, stored).problems().stream()
                    .map(Problem::message)
                    .toList();
        }
    }

    private IncomingFile receive(byte[] bytes) throws IOException {
        return IncomingFile.receive(new ByteArrayInputStream(bytes), bytes.length, () -> Scratch.under(folder));
    }

    private static ImportPlan plan(byte[] list) {
        List<Category> categories = List.of(Category.next("sights", Map.of("en", "Sights"), 0));
        return PoiFiles.plan(list, new Catalogue(CITY, categories, List.of()), new ImportOptions(false));
    }

    private static byte[] csv(Upload picture) {
        return ("poi_id,name,lat,lon,riddle_picture_url\nmill,Mill,1,10," + picture.url()).getBytes(UTF_8);
    }

    private static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
