package org.riddlewalk.domain.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.store.internal.Migrations;

class RestorationTest {
    private static final String CITY =
            "insert into city values ('%s', 'Å \"😀\"', 'UTC', '[]', '[]', 0.1, 1, 2, 3, 4, '', 7)";

    @TempDir
    Path folder;

    private Path file;
    private DataSource source;
    private DataSource target;

    @BeforeEach
    void backUp() throws Exception {
        file = folder.resolve("backup.zip");
        source = database(3);
        target = database(3);
        run(source, CITY.formatted("saved"));
        run(target, CITY.formatted("present"));
        BackupWriter.write(source, file);
    }

    @Test
    void noRevisionAndNoIdIsGivenOutTwice() throws Exception {
        run(source, "insert into stored_file (size_bytes) values (1), (1), (1); delete from stored_file where id > 1");
        BackupWriter.write(source, file);
        run(target, "update city set revision = 9000000000000000");

        Restoration.restore(file, target);
        run(target, "insert into stored_file (size_bytes) values (2)");

        assertThat(number(target, "select id from stored_file where size_bytes = 2"))
                .isEqualTo(4);
        assertThat(number(target, "select revision from city where id = 'saved'"))
                .isEqualTo(9000000000000001L);
    }

    @Test
    void unfinishedJobsFailAndHeldOnesStay() throws Exception {
        for (String state : List.of("QUEUED", "RUNNING", "HELD")) {
            run(source, """
                    insert into distance_job (city_id, state, kind, requested_by, requested_at, findings)
                    values ('saved', '%s', 'AUTOMATIC', 'admin', current_timestamp, '[]')""".formatted(state));
        }
        BackupWriter.write(source, file);

        Restoration.restore(file, target);

        assertThat(number(
                        target, "select count(*) from distance_job where state = 'FAILED' and message like '%again.'"))
                .isEqualTo(2);
        assertThat(number(target, "select id from distance_job where state = 'HELD'"))
                .isEqualTo(3);
    }

    @Test
    void aNewTableIsTakenAlong() throws Exception {
        run(
                source,
                "create table aside (city_id varchar primary key references city (id)); insert into aside values ('saved')");
        BackupWriter.write(source, file);
        assertRefused("tables that this database lacks");
        run(target, "create table aside (city_id varchar primary key references city (id))");

        Restoration.restore(file, target);

        assertThat(number(target, "select count(*) from aside")).isOne();
    }

    @Test
    void aSnapshotDoesNotSeeLaterCommitsInAnyTable() throws Exception {
        try (Database database = new Database(source)) {
            database.beginSnapshot();
            database.number("select count(*) from city");
            run(source, "insert into account values ('late', '')");

            assertThat(database.number("select count(*) from account")).isZero();
        }
    }

    @Test
    void anOlderSchemaIsMigratedOnTheWay() throws Exception {
        DataSource older = database(1);
        run(older, CITY.formatted("old"));
        BackupWriter.write(older, file);

        Restoration.restore(file, target);

        assertThat(number(
                        target,
                        "select count(*) from city where id = 'old' and name = 'Å \"😀\"' and walking_speed_mps = 0.1"))
                .isOne();
        assertThat(number(target, "select count(*) from city")).isOne();
    }

    @Test
    void aRowThatFailsLateUndoesAll() throws Exception {
        run(source, "set referential_integrity false; insert into stored_chunk values (99, 0, X'00')");
        BackupWriter.write(source, file);

        assertRefused("does not fit the table stored_chunk");
    }

    @Test
    void newerForeignAlteredAndHugeBackupsAreRefused() throws Exception {
        assertRefusedWith(Manifest.FILE, "\"schemaVersion\" : 3", "\"schemaVersion\" : 4", "newer release");
        assertRefusedWith(Manifest.FILE, "\"formatVersion\" : 1", "\"formatVersion\" : 2", "newer release");
        assertRefusedWith(Manifest.FILE, Manifest.FORMAT, "other", "not a Riddlewalk backup");
        assertRefusedWith(Manifest.FILE, "\"bytes\" : 0", "\"bytes\" : 9000000000000000000", "16 GB");
        assertRefusedWith(Manifest.FILE, "\"time_zone\"", "\"zone\"", "table city");
        assertRefusedWith("tables/city.jsonl", "saved", "caved", "checksum");
    }

    @Test
    void aMangledFileIsRefusedOrHoldsTheSame() throws Exception {
        byte[] whole = Files.readAllBytes(file);
        Manifest manifest = BackupFile.check(file, 3).manifest();
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            Files.write(file, Arrays.copyOf(whole, random.nextInt(whole.length)));
            assertThatThrownBy(() -> BackupFile.check(file, 3)).isInstanceOf(InvalidInputException.class);
            byte[] mangled = whole.clone();
            mangled[random.nextInt(whole.length)] = (byte) random.nextInt();
            Files.write(file, mangled);
            try {
                assertThat(BackupFile.check(file, 3).manifest()).isEqualTo(manifest);
            } catch (InvalidInputException refusal) {
                assertThat(refusal).hasMessageEndingWith("Nothing was changed.");
            }
        }
    }

    private void assertRefusedWith(String entry, String text, String replacement, String message) throws Exception {
        BackupWriter.write(source, file);
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Path inside = zip.getPath(entry);
            Files.writeString(inside, Files.readString(inside, UTF_8).replace(text, replacement));
        }
        assertRefused(message);
    }

    private void assertRefused(String message) throws SQLException {
        assertThatThrownBy(() -> Restoration.restore(file, target)).hasMessageContaining(message);
        assertThat(number(target, "select sum(revision) from city where id = 'present'"))
                .isEqualTo(7);
        assertThat(number(target, "select count(*) from city")).isOne();
    }

    private static DataSource database(int schemaVersion) {
        JdbcDataSource database = new JdbcDataSource();
        database.setURL("jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1");
        Migrations.applyUpTo(database, schemaVersion);
        return database;
    }

    private static void run(DataSource source, String sql) throws SQLException {
        try (Database database = new Database(source)) {
            database.run(sql);
        }
    }

    private static long number(DataSource source, String sql) throws SQLException {
        try (Database database = new Database(source)) {
            return database.number(sql);
        }
    }
}
