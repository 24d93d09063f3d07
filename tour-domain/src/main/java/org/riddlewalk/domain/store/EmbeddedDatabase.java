package org.riddlewalk.domain.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Properties;
import org.h2.Driver;
import org.h2.engine.Constants;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.h2.store.fs.FileUtils;
import org.jspecify.annotations.Nullable;

/** An H2 file, opened and written so that it keeps every acknowledged commit when the process is killed. */
final class EmbeddedDatabase {
    // The container closes the pool after the last request; H2's own exit hook would come before that.
    private static final String OPTIONS = ";WRITE_DELAY=0;DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=60000";

    private final String name;
    private final WriteTurn turn;
    private @Nullable MVStore store;

    /** {@code name} is the file's path without its ending, and {@code patience} how long a writer waits for others. */
    EmbeddedDatabase(String name, Duration patience) {
        this.name = name;
        turn = new WriteTurn(patience);
    }

    synchronized Connection connect(Properties login) throws SQLException {
        // A full disk closes the store as abruptly as a crash does.
        if (store == null || store.isClosed()) {
            findLastCommit();
        }
        // Not through DriverManager, which would pick the container's older H2.
        JdbcConnection connection = (JdbcConnection) new Driver().connect("jdbc:h2:" + name + OPTIONS, login);
        store = ((SessionLocal) connection.getSession())
                .getDatabase()
                .getStore()
                .getMvStore();
        return OneWriterAtATime.around(connection, turn);
    }

    /**
     * After a crash, H2 follows hints to its last commit. Once it reuses space in the file, they can end at an earlier
     * one. Its recovery mode searches the whole file, but also reads damaged pages as empty, so it is used only to note
     * where the last commit is.
     */
    private void findLastCommit() throws SQLException {
        String file = name + Constants.SUFFIX_MV_FILE;
        try {
            if (FileUtils.size(file) > 0 && !wasClosedProperly(file)) {
                new MVStore.Builder()
                        .fileName(file)
                        .autoCommitDisabled()
                        .recoveryMode()
                        .open()
                        .close();
            }
        } catch (MVStoreException e) {
            throw new SQLException("Cannot open the database: " + e.getMessage(), e);
        }
    }

    private static boolean wasClosedProperly(String file) {
        try (MVStore unchanged = new MVStore.Builder().fileName(file).readOnly().open()) {
            return unchanged.getStoreHeader().containsKey("clean");
        }
    }
}
