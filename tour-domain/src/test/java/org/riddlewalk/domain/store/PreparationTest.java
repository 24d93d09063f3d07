package org.riddlewalk.domain.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.riddlewalk.domain.store.internal.Migrations;

/** What a start does to the embedded database. */
class PreparationTest {
    private static final String ACCOUNT = "insert into account (name, password_hash) values ('kept', '')";
    private static final int KILLS = 5;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aKillDuringAMigrationLeavesWhatTheNextStartCanMigrate(boolean upgrade) throws Exception {
        Path live = Files.createDirectory(folder.resolve("live"));
        EmbeddedSource source = new EmbeddedSource(PausableDisk.name(live.resolve("data")));
        if (upgrade) {
            Migrations.applyUpTo(source, 3);
            source.run(ACCOUNT);
        }
        List<Path> crashes = new ArrayList<>();
        PausableDisk.beforeWrite = () -> crashes.add(copyOf(live, "crash-" + crashes.size()));
        try {
            source.prepare();
        } finally {
            PausableDisk.beforeWrite = () -> {};
        }

        assertThat(crashes).hasSizeGreaterThan(KILLS);
        for (int kill = 0; kill <= KILLS; kill++) {
            Path crash = crashes.get(kill * (crashes.size() - 1) / KILLS);
            EmbeddedSource found = new EmbeddedSource(crash.resolve("data").toString());
            found.prepare();
            assertThat(Migrations.allApplied(found)).isTrue();
            assertThat(found.number("select count(*) from account")).isEqualTo(upgrade ? 1 : 0);
            assertThat(crash.resolve("data-next.mv.db")).doesNotExist();
        }
    }

    @Test
    void aFirstMigrationThatWasCutShortInTheFileItselfBeginsAnew() throws Exception {
        EmbeddedSource source = source();
        Migrations.applyUpTo(source, 1);
        source.run("delete from \"flyway_schema_history\" where \"version\" = '1'; drop table riddle_history");

        source.prepare();

        assertThat(source.number("select count(*) from riddle_history")).isZero();
    }

    @Test
    void theDataOfALaterReleaseIsRefusedAndLeftAlone() throws Exception {
        EmbeddedSource source = source();
        source.prepare();
        source.run(ACCOUNT);
        source.run("""
                insert into "flyway_schema_history"
                values (99, '99', 'later', 'SQL', 'V99__later.sql', 1, '', current_timestamp, 1, true)""");

        assertThatThrownBy(source::prepare).hasMessageContaining("99");
        assertThat(source.number("select count(*) from account")).isOne();
    }

    @Test
    void aFileThatHasLostEverythingIsNotTakenForANewOne() throws Exception {
        source().prepare();
        byte[] file = Files.readAllBytes(folder.resolve("data.mv.db"));
        int headerBytes = 8192;
        Arrays.fill(file, headerBytes, file.length, (byte) 0);
        Files.write(folder.resolve("data.mv.db"), file);

        assertThatThrownBy(source()::prepare).hasMessageContaining("corrupt");
    }

    @Test
    void aFileThatHasGrownShrinks() throws Exception {
        EmbeddedSource source = source();
        source.prepare();
        source.run("""
                insert into stored_file (id, size_bytes) values (1, 0);
                insert into stored_chunk select 1, x, secure_rand(100000) from system_range(1, 300);
                delete from stored_chunk where mod(place, 30) > 0""");
        assertThat(Files.size(folder.resolve("data.mv.db"))).isGreaterThan(30_000_000);

        source.prepare();

        assertThat(Files.size(folder.resolve("data.mv.db"))).isLessThan(2_000_000);
        assertThat(source.number("select sum(octet_length(content)) from stored_chunk"))
                .isEqualTo(1_000_000);
    }

    private EmbeddedSource source() {
        return new EmbeddedSource(folder.resolve("data").toString());
    }

    private Path copyOf(Path original, String name) {
        try {
            FileUtils.copyDirectory(original.toFile(), folder.resolve(name).toFile());
            return folder.resolve(name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
