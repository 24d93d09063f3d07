package org.riddlewalk.domain.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riddlewalk.domain.store.EmbeddedSource;
import org.riddlewalk.domain.store.StoreFault;

/** A restore of the embedded database, which exchanges its file. */
class FileRestorationTest {
    private static final String CITY =
            "insert into city values ('%s', '', 'UTC', '[]', '[]', 1, 1, 2, 3, 4, '', %s, false)";

    @TempDir
    Path folder;

    private Path backup;
    private EmbeddedSource database;

    @BeforeEach
    void start() throws Exception {
        backup = folder.resolve("backup.zip");
        database = new EmbeddedSource(folder.resolve("data").toString());
        database.prepare();
        database.run(CITY.formatted("saved", 1));
    }

    @Test
    void laterWorkGoesButItsNumbersAreNotGivenOutAgain() throws Exception {
        BackupWriter.write(database, backup);
        database.run(
                CITY.formatted("later", 9000000000000000L) + "; insert into stored_file (size_bytes) values (1), (1)");

        try (Connection earlier = database.getConnection()) {
            Restoration.restore(backup, database);

            assertThat(StoreFault.behind(
                            catchThrowable(() -> earlier.createStatement().execute("delete from city"))))
                    .contains(StoreFault.AWAY);
        }
        database.run("insert into stored_file (size_bytes) values (2)");
        assertThat(database.number("select sum(id) from stored_file")).isEqualTo(3);
        assertThat(database.number("select sum(revision) from city")).isEqualTo(9000000000000001L);
    }

    @Test
    void aRowThatFailsLateChangesNothing() throws Exception {
        database.run("set referential_integrity false; insert into api_token values ('', 'nobody', '', 0)");
        BackupWriter.write(database, backup);
        database.run(CITY.formatted("later", 1));

        assertThatThrownBy(() -> Restoration.restore(backup, database)).hasMessageContaining("api_token");

        assertThat(database.number("select count(*) from city")).isEqualTo(2);
        assertThat(folder.resolve("data-next.mv.db")).doesNotExist();
    }

    @Test
    void filesInWritingOrDroppedAreLeftOut() throws Exception {
        database.run("""
                insert into stored_file (size_bytes, state) values (1, 'KEPT'), (2, 'BASE'), (4, 'WRITING'), (8, 'DROPPED');
                insert into stored_chunk select id, size_bytes, X'00' from stored_file""");
        BackupWriter.write(database, backup);

        Restoration.restore(backup, database);

        assertThat(database.number("select sum(place) from stored_chunk")).isEqualTo(3);
    }

    @Test
    void moreDataThanTheHeapHoldsIsRestored() throws Exception {
        database.run("""
                insert into stored_file (id, size_bytes) values (1, 0);
                insert into stored_chunk select 1, x, stringtoutf8(space(131072)) from system_range(1, 600);
                insert into revision select x, 0, space(200) from system_range(1, 100000)""");
        BackupWriter.write(database, backup);
        Path output = folder.resolve("output");

        Process small = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx64m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        InSmallHeap.class.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();

        assertThat(small.waitFor()).as(Files.readString(output)).isZero();
        assertThat(database.number("select revision from city")).isGreaterThan(1);
        assertThat(database.number("select count(*) from stored_chunk")).isEqualTo(600);
    }

    static final class InSmallHeap {
        private InSmallHeap() {}

        public static void main(String[] folder) throws Exception {
            Restoration.restore(Path.of(folder[0], "backup.zip"), new EmbeddedSource(folder[0] + "/data"));
        }
    }
}
