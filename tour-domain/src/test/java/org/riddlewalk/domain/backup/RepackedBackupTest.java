package org.riddlewalk.domain.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.store.internal.Migrations;

class RepackedBackupTest {
    private static final byte[] LITTER = {0, 5, 22, 7};

    @TempDir
    static Path shared;

    private static Path original;
    private static DataSource target;

    @TempDir
    Path folder;

    /** Of an older schema, so that the upgrade has to find the files too. */
    @BeforeAll
    static void backUp() throws Exception {
        DataSource source = database(2);
        try (Database database = new Database(source)) {
            database.run("insert into stored_file (size_bytes) values (42)");
        }
        original = shared.resolve("backup.zip");
        BackupWriter.write(source, original);
        target = database(3);
    }

    @Test
    void inAFolderWithTheLitterOfMacOs() throws Exception {
        Map<String, byte[]> files = files(name -> "Sicherung März/backup/" + name);
        files.putAll(
                Map.of("Sicherung März/.DS_Store", LITTER, "__MACOSX/Sicherung März/backup/._manifest.json", LITTER));

        assertRestored(zip(files, UTF_8));
    }

    @Test
    void withTheBackslashesAndTheCodePageOfWindows() throws Exception {
        assertRestored(zip(files(name -> "März\\" + name.replace('/', '\\')), Charset.forName("IBM850")));
        assertRestored(zip(files(name -> name.replace('/', '\\')), UTF_8));
    }

    @Test
    void aZipInAZip() throws Exception {
        assertRestored(
                zip(Map.of("a/Backup.ZIP", Files.readAllBytes(original), "__MACOSX/a/._Backup.ZIP", LITTER), UTF_8));
        assertRestored(wrapped(zip(files(name -> "./a/" + name), UTF_8)));
    }

    @Test
    void severalBackupsAreNotGuessedAt() throws Exception {
        Map<String, byte[]> files = files(name -> "monday/" + name);
        files.put("tuesday.zip", Files.readAllBytes(original));

        assertRefused(zip(files, UTF_8), "several backups", "monday/manifest.json", "tuesday.zip");
    }

    @Test
    void whatIsIncompleteOrEndlessIsRefused() throws Exception {
        Map<String, byte[]> files = files(name -> "a/" + name);
        files.remove("a/tables/city.jsonl");

        assertRefused(zip(files, UTF_8), "tables/city.jsonl", "is missing");
        assertRefused(wrapped(LITTER), "not a Riddlewalk backup");
        assertRefused(wrapped(wrapped(wrapped(Files.readAllBytes(original)))), "send the innermost");
    }

    private void assertRestored(byte[] zip) throws Exception {
        try (Database database = new Database(target)) {
            database.run("delete from stored_file");
            Restoration.restore(saved(zip), target);
            assertThat(database.number("select sum(size_bytes) from stored_file"))
                    .isEqualTo(42);
        }
    }

    private void assertRefused(byte[] zip, String... words) {
        assertThatThrownBy(() -> Restoration.restore(saved(zip), target))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(words);
    }

    private Path saved(byte[] zip) throws IOException {
        return Files.write(Files.createTempDirectory(folder, "upload").resolve("upload"), zip);
    }

    private static Map<String, byte[]> files(UnaryOperator<String> rename) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        try (ZipFile zip = new ZipFile(original.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                files.put(
                        rename.apply(entry.getName()), zip.getInputStream(entry).readAllBytes());
            }
        }
        return files;
    }

    private static byte[] wrapped(byte[] zip) throws IOException {
        return zip(Map.of("backup.zip", zip), UTF_8);
    }

    private static byte[] zip(Map<String, byte[]> files, Charset names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static DataSource database(int schemaVersion) {
        JdbcDataSource database = new JdbcDataSource();
        database.setURL("jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1");
        Migrations.applyUpTo(database, schemaVersion);
        return database;
    }
}
