package org.riddlewalk.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against H2 itself, since another version may word its failures differently. */
class DamagedDatabaseTest {
    private Path file;

    @BeforeEach
    void fill(@TempDir Path folder) throws SQLException {
        file = folder.resolve("riddlewalk.mv.db");
        run("create table place as select x, repeat('Mill ', 20) || x as name from system_range(1, 2000)");
        for (int edit = 1; edit <= 3; edit++) {
            run("update place set name = 'Tower' || name");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cut in half", "cut in its header", "garbage", "zeroed in the middle"})
    void damageDrawsTheAdviceToRestore(String damage) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        switch (damage) {
            case "cut in half" -> bytes = Arrays.copyOf(bytes, bytes.length / 2);
            case "cut in its header" -> bytes = Arrays.copyOf(bytes, 100);
            case "garbage" -> Arrays.fill(bytes, (byte) 'x');
            default -> Arrays.fill(bytes, bytes.length / 4, bytes.length * 3 / 4, (byte) 0);
        }
        Files.write(file, bytes);

        assertThat(after("select max(name) from place").advice().orElseThrow())
                .contains(file.toString(), "Restore a backup");
    }

    @Test
    void otherFailuresAndTheTraceOfAnEarlierFileDoNot() throws IOException {
        Files.writeString(file.resolveSibling("riddlewalk.trace.db"), "File corrupted [90030-252]");

        assertThat(after("select * from nothing").advice()).isEmpty();
    }

    private DamagedDatabase after(String sql) {
        DamagedDatabase database = new DamagedDatabase(file);
        try {
            run(sql);
        } catch (SQLException e) {
            database.isRevealedBy(e);
        }
        return database;
    }

    private void run(String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:h2:" + file.resolveSibling("riddlewalk"));
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
