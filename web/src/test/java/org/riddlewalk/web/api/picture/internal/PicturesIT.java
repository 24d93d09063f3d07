package org.riddlewalk.web.api.picture.internal;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.riddlewalk.admin.picture.internal.Upload;
import org.riddlewalk.web.api.distance.Town;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.Browser;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class PicturesIT {
    @RegisterExtension
    final Browser browser = new Browser();

    private final Server server;
    private final Api admin;

    PicturesIT(Server server) {
        this.server = server;
        admin = server.admin();
    }

    @Test
    void anUploadIsServedAndShownInTours() throws IOException {
        Town town = Town.create(server, "pictured");
        String gate = town.path("places/gate");
        String tag = admin.get(gate).header("ETag");
        byte[] png = Drawn.picture("png", 2000, 1000);

        String url = admin.with("If-Match", tag)
                .put(gate + "/picture?credit=Archive&alt=A+tower", png)
                .expect(200)
                .json()
                .at("/picture/url")
                .asText();
        admin.with("If-Match", tag).put(gate + "/picture", png).expect(412);
        admin.put(gate + "/picture?riddle=gate-1", png).expect(200);

        assertThat(ImageIO.read(new ByteArrayInputStream(server.anonymous().download(url)))
                        .getWidth())
                .isEqualTo(1600);
        Api.Reply served = server.anonymous().get(url);
        assertThat(served.header("Content-Type")).startsWith("image/jpeg");
        assertThat(served.header("Cache-Control")).contains("immutable");
        server.anonymous().with("If-None-Match", served.header("ETag")).get(url).expect(304);
        JsonNode stop = server.anonymous()
                .with("X-Forwarded-Proto", "https")
                .post(
                        "/api/v1/cities/pictured/tours",
                        Map.of("start", Map.of("lat", 0.0009, "lon", 10), "durationMinutes", 8))
                .expect(200)
                .json()
                .at("/stops/0");
        String whole = "https://" + server.url().getAuthority() + url;
        assertThat(stop.get("picture"))
                .hasToString("{\"url\":\"%s\",\"credit\":\"Archive\",\"alt\":\"A tower\"}".formatted(whole));
        assertThat(stop.at("/riddle/picture/url").asText()).isEqualTo(whole);

        JsonNode replaced = admin.put(gate + "/picture", Drawn.picture("gif", 30, 20))
                .expect(200)
                .json();
        assertThat(replaced.at("/picture/credit").asText()).isEmpty();
        assertThat(replaced.at("/picture/url").asText()).isNotEqualTo(url);
    }

    @Test
    void aRefusedUploadStoresNothing() {
        String gate = Town.create(server, "unpictured").path("places/gate");
        byte[] jpeg = Drawn.picture("jpeg", 31, 20);

        assertThat(admin.put(gate + "/picture?riddle=none", jpeg).expect(400).body())
                .contains("gate-1");
        admin.put(gate + "/picture?language=xx&alt=a", jpeg).expect(400);
        admin.put(gate + "way/picture", jpeg).expect(404);
        assertThat(admin.put(gate + "/picture", "<svg/>".getBytes(UTF_8))
                        .expect(400)
                        .body())
                .contains("save it as JPEG");

        assertThat(server.anonymous().get(Upload.of(jpeg).url()).expect(404).header("Cache-Control"))
                .isEqualTo("no-store");
        server.anonymous().get(Upload.FOLDER + "a.png").expect(404);
    }

    @Test
    void aZipCarriesPicturesThatADryRunLeavesOut() throws IOException {
        Town town = Town.create(server, "zipped");
        byte[] jpeg = Drawn.picture("jpeg", 32, 20);
        Upload upload = Upload.of(jpeg);
        String importing = town.path("pois/import");

        assertThat(admin.post(importing, list(upload)).expect(200).body()).contains("format=zip");
        assertThat(admin.post(importing + "?dryRun=true", zip(jpeg, 0))
                        .expect(200)
                        .json()
                        .get("problems"))
                .isEmpty();
        server.anonymous().get(upload.url()).expect(404);
        admin.post(importing, zip(jpeg, 0)).expect(200);

        Map<String, byte[]> exported = new HashMap<>();
        try (ZipInputStream zip =
                new ZipInputStream(new ByteArrayInputStream(admin.download(town.path("pois/export?format=zip"))))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                exported.put(entry.getName(), zip.readAllBytes());
            }
        }
        assertThat(exported)
                .hasSize(2)
                .containsEntry("zipped-pois.csv", admin.download(town.path("pois/export")))
                .containsEntry("pictures/" + upload.fileName(), jpeg);
    }

    @Test
    void theConsoleTakesAZipThatIsLargerThanOneRequest(@TempDir Path folder) throws IOException {
        Town.create(server, "bulky");
        byte[] jpeg = Drawn.picture("jpeg", 33, 20);
        Page page = browser.logIn(server);
        page.navigate("/admin/import?city=bulky");
        Browser.screenshot(page, "pictures-import");

        page.setInputFiles("input[type=file]", Files.write(folder.resolve("bulky.zip"), zip(jpeg, 27)));
        assertThat(page.locator("#preview")).containsText("Preview of bulky.zip");
        server.anonymous().get(Upload.of(jpeg).url()).expect(404);
        page.click("[id='preview:store']");
        assertThat(page.locator("#preview")).containsText("Imported");

        assertThat(server.anonymous().download(Upload.of(jpeg).url())).isEqualTo(jpeg);
    }

    @Test
    void anEditorUploadsKeepsRemovesAndRestoresPictures() {
        String gate = Town.create(server, "framed").path("places/gate");
        Page page = browser.logIn(server);
        page.navigate("/admin/poi?city=framed&id=gate");
        Locator ofPlace = page.locator(".picture-field").first();
        Locator ofRiddle = page.locator(".picture-field").last();
        assertThat(ofPlace.getByLabel("Picture credit")).isHidden();
        Browser.screenshot(page, "pictures-none");

        choose(ofPlace, "image/heic", "....ftypheic".getBytes(UTF_8));
        assertThat(ofPlace).containsText("export it as JPEG");
        // The server reads no BMP, so the browser converts it.
        choose(ofPlace, "image/bmp", Drawn.picture("bmp", 400, 300));
        ofPlace.getByLabel("Picture credit").fill("Archive");
        page.reload();
        assertThat(ofPlace.locator("img")).hasJSProperty("naturalWidth", 400);
        choose(ofRiddle, "image/png", Drawn.picture("png", 300, 400));
        ofRiddle.getByLabel("What it shows").fill("A tower");
        page.click("[id='editor:save']");
        assertThat(page.locator(".outcome.done")).containsText("Saved");
        Browser.screenshot(page, "pictures-uploaded");

        JsonNode saved = admin.get(gate).json();
        assertThat(saved.at("/picture/credit").asText()).isEqualTo("Archive");
        assertThat(saved.at("/riddles/0/picture/alt/en").asText()).isEqualTo("A tower");
        server.anonymous().get(saved.at("/riddles/0/picture/url").asText()).expect(200);

        ofPlace.getByText("Clear the picture").click();
        ofPlace.getByText("Give a web address").click();
        ofPlace.getByLabel("Picture address").fill("gate.jpg");
        page.click("[id='editor:save']");
        assertThat(ofPlace.locator("[aria-invalid=true]")).isFocused();
        ofPlace.getByLabel("Picture address").fill("https://example.org/gate.jpg");
        page.click("[id='editor:save']");
        assertThat(page.locator(".outcome.done")).containsText("Saved");
        assertThat(admin.get(gate).json().at("/picture/url").asText()).isEqualTo("https://example.org/gate.jpg");
        page.setViewportSize(390, 844);
        ofRiddle.scrollIntoViewIfNeeded();
        Browser.screenshot(page, "pictures-phone");

        page.navigate("/admin/history?city=framed&id=gate");
        page.getByText("Restore this version").first().click();
        assertThat(page.locator(".outcome")).hasText("Restored.");
        assertThat(admin.get(gate).json()).isEqualTo(saved);
        server.anonymous().get(saved.at("/picture/url").asText()).expect(200);
    }

    private static void choose(Locator widget, String type, byte[] file) {
        widget.page()
                .waitForFileChooser(
                        () -> widget.locator("[data-picture=choose]").click())
                .setFiles(new FilePayload("photo", type, file));
    }

    private static byte[] list(Upload upload) {
        return ("poi_id,picture_url\ngate," + upload.url()).getBytes(UTF_8);
    }

    /** With so many more pictures of a megabyte each, which the list does not name. */
    private static byte[] zip(byte[] jpeg, int more) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            zip.putNextEntry(new ZipEntry("list.csv"));
            zip.write(list(Upload.of(jpeg)));
            for (int i = 0; i < more; i++) {
                zip.putNextEntry(new ZipEntry("pictures/%064d.jpg".formatted(i)));
                zip.write(new byte[1 << 20]);
            }
            zip.putNextEntry(new ZipEntry("pictures/" + Upload.of(jpeg).fileName()));
            zip.write(jpeg);
        }
        return bytes.toByteArray();
    }
}
