package org.riddlewalk.domain.store;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import java.util.logging.Logger;
import org.h2.Driver;
import org.h2.engine.Constants;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.h2.store.fs.FileUtils;
import org.h2.util.IOUtils;

/**
 * An H2 database as a file.
 *
 * @param name its path without the ending
 */
record H2File(String name) {
    /**
     * The container closes the pool after the last request; H2's own exit hook would come before that. H2's compacting at
     * a close moves data within the only copy, so {@link #shrinkIfMostlyWaste} takes its place.
     */
    private static final String OPTIONS = ";WRITE_DELAY=0;DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=60000;MAX_COMPACT_TIME=0";

    private static final Logger LOG = Logger.getLogger(H2File.class.getName());
    private static final long LEAST_WASTE_BYTES = 16_000_000;
    private static final double LEAST_LIVE_SHARE = 0.6;

    Connection connect(Properties login) throws SQLException {
        // Not through DriverManager, which would pick the container's older H2.
        return new Driver().connect("jdbc:h2:" + name + OPTIONS, login);
    }

    /**
     * After a crash, H2 follows hints to its last commit. Once it reuses space in the file, they can end at an earlier
     * one. Its recovery mode searches the whole file, but also reads damaged pages as empty, so it is used only to note
     * where the last commit is.
     *
     * <p>H2 2.4.240 writes better hints, and would need none of these internal classes. But it cannot take over our
     * files: of 200 that a killed 2.5.252 left behind, it called 62 corrupt, and lost commits in 55 more.
     */
    void findLastCommit() throws SQLException {
        try {
            if (bytes() > 0 && !wasClosedProperly()) {
                new MVStore.Builder()
                        .fileName(path())
                        .autoCommitDisabled()
                        .recoveryMode()
                        .open()
                        .close();
            }
        } catch (MVStoreException e) {
            throw new SQLException("Cannot open the database: " + e.getMessage(), e);
        }
    }

    private boolean wasClosedProperly() {
        try (MVStore unchanged =
                new MVStore.Builder().fileName(path()).readOnly().open()) {
            return unchanged.getStoreHeader().containsKey("clean");
        }
    }

    /**
     * H2 reuses free space, but gives none back while it runs. This has it write a fresh file and rename that, which
     * closes the database. Without room for that file, the large one goes on serving.
     */
    void shrinkIfMostlyWaste(Connection connection) throws SQLException {
        double liveShare = percent(connection, "info.FILL_RATE") * percent(connection, "info.CHUNKS_FILL_RATE") / 1e4;
        long before = bytes();
        if (liveShare < LEAST_LIVE_SHARE && before * (1 - liveShare) > LEAST_WASTE_BYTES) {
            try {
                run(connection, "shutdown compact");
                LOG.info(() ->
                        "The database file went from %s to %s MB.".formatted(before / 1_000_000, bytes() / 1_000_000));
            } catch (SQLException e) {
                LOG.warning(() -> "The database file could not be made smaller: " + e.getMessage());
            }
        }
    }

    private static int percent(Connection connection, String setting) throws SQLException {
        try (PreparedStatement query = connection.prepareStatement(
                "select setting_value from information_schema.settings where setting_name = ?")) {
            query.setString(1, setting);
            ResultSet value = query.executeQuery();
            value.next();
            return value.getInt(1);
        }
    }

    static void run(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    void copyTo(H2File other) throws IOException {
        IOUtils.copyFiles(path(), other.path());
    }

    void replace(H2File other) {
        FileUtils.moveAtomicReplace(path(), other.path());
    }

    void delete() {
        FileUtils.delete(path());
        FileUtils.delete(name + Constants.SUFFIX_TRACE_FILE);
    }

    long bytes() {
        return FileUtils.size(path());
    }

    private String path() {
        return name + Constants.SUFFIX_MV_FILE;
    }
}
