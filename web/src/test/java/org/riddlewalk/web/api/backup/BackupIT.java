package org.riddlewalk.web.api.backup;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.microsoft.playwright.Page;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.riddlewalk.admin.picture.internal.Upload;
import org.riddlewalk.web.api.distance.Town;
import org.riddlewalk.web.api.picture.internal.Drawn;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.Await;
import org.riddlewalk.web.harness.Browser;
import org.riddlewalk.web.harness.PostgresDatabase;
import org.riddlewalk.web.harness.Server;

/**
 * Runs on a data folder and a backup that the jar of commit 6fb1e5f wrote. Never write them anew: every later release
 * must open them as they are. That jar started on schema-3-data.zip, which holds the city keepsake, and added threeways.
 *
 * <p>In threeways, stairs, a main road and a pedestrian street lie between two places, so each profile walks another
 * way. A straight footway was uploaded afterwards and never measured: only the stored graphs give these distances.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class BackupIT {
    private static final Path RELEASED = Path.of("src/test/resources/released");
    private static final Path BACKUP = RELEASED.resolve("6fb1e5f-backup.zip");
    private static final Map<String, Integer> THREE_WAYS = Map.of("walk", 556, "step-free", 600, "quiet", 623);
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String CITY = "/api/v1/admin/cities/keepsake";
    private static final String RESTORE = "/api/v1/admin/restore";

    private static Server server;

    @RegisterExtension
    final Browser browser = new Browser();

    @BeforeAll
    static void startOnTheReleasedFolder() throws IOException {
        server = new Server().useH2().set("RIDDLEWALK_DEMO", "false");
        try (FileSystem zip = FileSystems.newFileSystem(RELEASED.resolve("6fb1e5f-data.zip"))) {
            Files.copy(
                    zip.getPath("riddlewalk.mv.db"),
                    Files.createDirectories(server.dataFolder()).resolve("riddlewalk.mv.db"));
        }
        server.start();
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    @Test
    @Order(1)
    void theReleasedFolderOpensWhole() throws IOException {
        assertWhole(server);
        assertAMoveIsMeasuredOnTheStoredStreets(server);
    }

    @Test
    void anEarlierBackupOpensWhole() throws IOException {
        Path earlier = RELEASED.resolve("schema-3-backup.zip");

        server.admin().post(RESTORE, Files.readAllBytes(earlier)).expect(204);

        assertKeepsakeAndRows(server, earlier);
    }

    @Test
    void theReleasedBackupUndoesLaterWork() throws IOException {
        server.admin()
                .put("/api/v1/admin/cities/later", Map.of("name", "Later", "timeZone", "UTC"))
                .expect(201);
        renameWell(server, "Lost Well");
        server.admin()
                .post(CITY + "/pois/import", "name,lat,lon\nMill,0.002,10\n".getBytes(UTF_8))
                .expect(200);

        server.admin().post(RESTORE, Files.readAllBytes(BACKUP)).expect(204);

        assertWhole(server);
        assertThat(tour(server, "walk")).doesNotContain("Lost Well");
        server.anonymous().get("/api/v1/cities/later").expect(404);
        assertAMoveIsMeasuredOnTheStoredStreets(server);
    }

    @Test
    void aDeletedCityLeavesNoRowBehindAndOthersWhole() throws IOException {
        assertDeletionLeavesNothing(server);
    }

    @Test
    void twoStatesAfterEquallyManyEditsAreToldApart() throws IOException {
        server.admin().post(RESTORE, Files.readAllBytes(BACKUP)).expect(204);
        renameWell(server, "First Well");
        byte[] first = download(server);

        server.admin().post(RESTORE, Files.readAllBytes(BACKUP)).expect(204);
        renameWell(server, "Second Well");
        assertThat(tour(server, "walk")).contains("Second Well");

        server.admin().post(RESTORE, first).expect(204);

        assertThat(tour(server, "walk")).contains("First Well");
    }

    @Test
    void aBackupHoldsUploadedPictures() throws IOException {
        String url = server.admin()
                .put(Town.create(server, "pictured").path("places/gate/picture"), Drawn.picture("png", 40, 30))
                .expect(200)
                .json()
                .at("/picture/url")
                .asText();
        byte[] backup = download(server);
        server.admin().post(RESTORE, Files.readAllBytes(BACKUP)).expect(204);
        server.anonymous().get(url).expect(404);

        server.admin().post(RESTORE, backup).expect(204);

        assertThat(Upload.of(server.anonymous().download(url)).url()).isEqualTo(url);
    }

    @Test
    void aBadFileOrAStrangerChangesNothing() throws IOException {
        renameWell(server, "Kept Well");
        Map<String, List<String>> before = rows(download(server));
        byte[] backup = Files.readAllBytes(BACKUP);

        for (byte[] bad : List.of(
                new byte[0],
                Arrays.copyOf(backup, backup.length - 30),
                Files.readAllBytes(RELEASED.resolve("schema-3-data.zip")))) {
            assertThat(server.admin().post(RESTORE, bad).expect(400).body()).contains("Nothing was changed");
        }
        server.anonymous().post(RESTORE, backup).expect(401);
        server.anonymous().get("/api/v1/admin/backup").expect(401);

        assertThat(rows(download(server))).isEqualTo(before);
    }

    @Test
    void theConsoleDownloadsAndAsksBeforeItRestores() {
        renameWell(server, "Saved Well");
        Page page = browser.logIn(server);
        page.navigate("/admin/backup");
        Path file =
                page.waitForDownload(() -> page.click("[id='backup:download']")).path();
        renameWell(server, "Newer Well");

        page.setInputFiles("input[type=file]", RELEASED.resolve("schema-3-data.zip"));
        assertThat(page.locator("body")).containsText("not a Riddlewalk backup");
        Browser.settle(page);
        Browser.screenshot(page, "backup");
        page.setInputFiles("input[type=file]", file);
        assertThat(page.locator("#restore")).containsText("Replace everything with the backup of");
        Browser.screenshot(page, "backup-question");
        assertThat(tour(server, "walk")).contains("Newer Well");
        page.click("[id='restore:replace']");

        assertThat(page.locator("body")).containsText("Restored the backup of");
        assertThat(tour(server, "walk")).contains("Saved Well");
    }

    @Test
    void aBackupMovesFromH2ToPostgresAndBack() throws IOException {
        assumeTrue(PostgresDatabase.available(), "Set RIDDLEWALK_TEST_POSTGRES to test the move to PostgreSQL.");
        try (Server postgres = new Server().start()) {
            postgres.admin().post(RESTORE, Files.readAllBytes(BACKUP)).expect(204);
            assertWhole(postgres);
            byte[] moved = download(postgres);
            assertAMoveIsMeasuredOnTheStoredStreets(postgres);
            assertDeletionLeavesNothing(postgres);
            postgres.admin()
                    .post(CITY + "/pois/import", "name,lat,lon\nMill,0.002,10\n".getBytes(UTF_8))
                    .expect(200);

            server.admin().post(RESTORE, moved).expect(204);
            assertWhole(server);
        }
    }

    private static void assertDeletionLeavesNothing(Server on) throws IOException {
        on.admin().post(RESTORE, Files.readAllBytes(BACKUP)).expect(204);
        Map<String, List<String>> before = rows(download(on));
        Town town = Town.create(on, "doomed");
        on.admin().put(town.path("distance-settings"), Map.of("blockSize", 10)).expect(200);
        town.upload(Town.STREETS).expect(200);
        town.await(town.startJob(), "succeeded");
        town.await(town.startJob(), "succeeded");

        on.admin().delete("/api/v1/admin/cities/doomed").expect(204);

        on.anonymous().get("/api/v1/cities/doomed").expect(404);
        on.admin().delete("/api/v1/admin/cities/doomed").expect(404);
        Map<String, List<String>> after = rows(download(on));
        // Who changed something when is kept, and holds nothing of a city.
        List.of(before, after).forEach(tables -> tables.remove("revision"));
        assertThat(after).isEqualTo(before);
    }

    private static void assertWhole(Server opened) throws IOException {
        assertKeepsakeAndRows(opened, BACKUP);
        assertExported(
                opened.admin()
                        .get(new Town(opened, "threeways").path("pois/export?format=geojson"))
                        .expect(200)
                        .json(),
                "6fb1e5f-threeways.json");
        assertThreeWays(opened, THREE_WAYS);
    }

    private static void assertExported(JsonNode exported, String file) throws IOException {
        assertThat(exported).isEqualTo(JSON.readTree(RELEASED.resolve(file).toFile()));
    }

    private static void assertThreeWays(Server on, Map<String, Integer> metersByProfile) {
        metersByProfile.forEach((profile, meters) -> {
            assertThat(on.admin()
                            .get(new Town(on, "threeways").path("distances?profile=" + profile))
                            .expect(200)
                            .body()
                            .lines())
                    .contains("foot,top," + meters, "top,foot," + meters);
            Map<String, Object> request = Map.of(
                    "start",
                    Map.of("lat", -0.002, "lon", 20),
                    "end",
                    Map.of("lat", 0.007, "lon", 20),
                    "durationMinutes",
                    40,
                    "include",
                    List.of("foot", "top"),
                    "profile",
                    profile);
            JsonNode tour = on.anonymous()
                    .post("/api/v1/cities/threeways/tours", request)
                    .expect(200)
                    .json();
            assertThat(tour.get("distanceSource").asText()).isEqualTo("streets");
            assertThat(tour.at("/legs/1/meters").asInt()).as(profile).isEqualTo(meters);
        });
    }

    private static void assertAMoveIsMeasuredOnTheStoredStreets(Server on) {
        Town town = new Town(on, "threeways");
        Supplier<JsonNode> jobs =
                () -> on.admin().get(town.path("distance-jobs")).expect(200).json();
        int before = jobs.get().size();

        on.admin()
                .post(town.path("pois/import"), "poi_id,name,lat,lon\ntop,Watchtower,0.005,20\n".getBytes(UTF_8))
                .expect(200);

        Await.until("an automatic job starts", () -> jobs.get().size() > before);
        town.await(jobs.get().at("/0/id").asLong(), "succeeded");
        assertThreeWays(on, Map.of("walk", 667, "step-free", 712, "quiet", 734));
    }

    private static void assertKeepsakeAndRows(Server opened, Path backup) throws IOException {
        Api byToken = opened.anonymous()
                .with(
                        "Authorization",
                        "Bearer "
                                + Files.readString(RELEASED.resolve("schema-3-token.txt"))
                                        .strip());
        assertExported(
                byToken.get(CITY + "/pois/export?format=geojson").expect(200).json(), "schema-3-pois.json");
        for (String profile : List.of("walk", "step-free")) {
            assertThat(byToken.get(CITY + "/distances?profile=" + profile)
                            .expect(200)
                            .body())
                    .contains("gate,well,334");
            assertThat(tour(opened, profile)).contains("Which animal spouts?", "\"distanceSource\":\"streets\"");
        }
        byte[] released = Files.readAllBytes(backup);
        Map<String, List<String>> now = rowsInColumnsOf(released, download(opened));
        rowsInColumnsOf(released, released).forEach((table, rows) -> {
            assertThat(now.get(table)).as(table).hasSameSizeAs(rows);
            if (table.matches(".*(_history|stored_chunk|street_file|matrix_version).*")) {
                assertThat(now.get(table)).as(table).isEqualTo(rows);
            }
        });
        assertThat(now.get("poi_history").toString()).contains("Old Gate");
    }

    private static void renameWell(Server on, String name) {
        on.admin()
                .post(
                        CITY + "/pois/import",
                        "poi_id,name,lat,lon\nwell,%s,0.003,10.001\n"
                                .formatted(name)
                                .getBytes(UTF_8))
                .expect(200);
    }

    private static String tour(Server on, String profile) {
        Map<String, Object> request =
                Map.of("start", Map.of("lat", 0.0005, "lon", 10), "durationMinutes", 40, "seed", 1, "profile", profile);
        return on.anonymous()
                .post("/api/v1/cities/keepsake/tours", request)
                .expect(200)
                .json()
                .toString();
    }

    private static byte[] download(Server from) {
        return from.admin().download("/api/v1/admin/backup");
    }

    private static Map<String, List<String>> rows(byte[] backup) throws IOException {
        return rowsInColumnsOf(backup, backup);
    }

    /** Each table's rows, sorted. Tables and columns that {@code model} lacks are left out, as later schemas add some. */
    private static Map<String, List<String>> rowsInColumnsOf(byte[] model, byte[] backup) throws IOException {
        Map<String, String> files = files(backup);
        JsonNode tables = JSON.readTree(files.get("manifest.json")).get("tables");
        Map<String, List<String>> rows = new TreeMap<>();
        for (Map.Entry<String, JsonNode> table :
                JSON.readTree(files(model).get("manifest.json")).get("tables").properties()) {
            List<JsonNode> columns =
                    tables.get(table.getKey()).get("columns").valueStream().toList();
            List<Integer> kept = table.getValue()
                    .get("columns")
                    .valueStream()
                    .map(columns::indexOf)
                    .toList();
            JsonNode all = JSON.readTree(files.get("tables/" + table.getKey() + ".jsonl")
                    .lines()
                    .collect(Collectors.joining(",", "[", "]")));
            rows.put(
                    table.getKey(),
                    all.valueStream()
                            .map(row -> kept.stream().map(row::get).toList().toString())
                            .sorted()
                            .toList());
        }
        return rows;
    }

    private static Map<String, String> files(byte[] backup) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(backup))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        }
        return files;
    }
}
