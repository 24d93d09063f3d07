package org.riddlewalk.domain.store;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Properties;
import javax.sql.DataSource;
import org.h2.api.ErrorCode;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.message.DbException;
import org.h2.mvstore.MVStore;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.store.internal.DatabaseFile;
import org.riddlewalk.domain.store.internal.Migrations;

/** An H2 database, opened and written so that it keeps every acknowledged commit when the process is killed. */
final class EmbeddedDatabase {
    /** H2 opens a file that was cut short as an empty one, if no commit in it is whole. */
    private static final long MOST_BYTES_WITHOUT_TABLES = 40_000;

    private final H2File file;

    /** Where a migration or a restore builds what is to take the file's place. */
    private final H2File next;

    private final WriteTurn turn;
    private final Object replacing = new Object();
    private @Nullable MVStore store;

    /** {@code name} is the file's path without its ending, and {@code patience} how long a writer waits for others. */
    EmbeddedDatabase(String name, Duration patience) {
        file = new H2File(name);
        next = new H2File(name + "-next");
        turn = new WriteTurn(patience);
    }

    synchronized Connection connect(Properties login) throws SQLException {
        // A full disk closes the store as abruptly as a crash does.
        if (store == null || store.isClosed()) {
            file.findLastCommit();
        }
        JdbcConnection connection = (JdbcConnection) file.connect(login);
        store = ((SessionLocal) connection.getSession())
                .getDatabase()
                .getStore()
                .getMvStore();
        return OneWriterAtATime.around(connection, turn);
    }

    /** Call it before anything else uses the database. H2 cannot undo a change to a table, so a copy is migrated. */
    void prepare(Properties login) throws IOException, SQLException {
        next.delete();
        long bytes = file.bytes();
        try (Connection connection = connect(login)) {
            if (bytes > MOST_BYTES_WITHOUT_TABLES && !hasTable(connection, "true")) {
                // In H2's own words for it, so that it gets the same advice as other damage.
                throw DbException.getJdbcSQLException(ErrorCode.FILE_CORRUPTED_1, "no table is left in it");
            }
            file.shrinkIfMostlyWaste(connection);
        }
        try (Connection connection = connect(login)) {
            // Tables without a row may be those of a first migration that was cut short.
            if (hasTable(connection, "table_name <> 'flyway_schema_history' and row_count_estimate > 0")) {
                if (Migrations.allApplied(sourceOf(() -> connect(login)))) {
                    return;
                }
                H2File.run(connection, "shutdown");
                file.copyTo(next);
            }
        }
        buildNext(login, Migrations::applyAll, migrated -> {});
    }

    private static boolean hasTable(Connection connection, String condition) throws SQLException {
        try (Statement query = connection.createStatement()) {
            return query.executeQuery(
                            "select 1 from information_schema.tables where table_schema = 'PUBLIC' and " + condition)
                    .next();
        }
    }

    /** As {@link DatabaseFile#replace}. */
    void replace(Properties login, DatabaseFile.Work build, DatabaseFile.Work finish) throws IOException, SQLException {
        synchronized (replacing) {
            next.delete();
            buildNext(login, build, finish);
        }
    }

    private void buildNext(Properties login, DatabaseFile.Work build, DatabaseFile.Work finish)
            throws IOException, SQLException {
        DataSource source = sourceOf(() -> next.connect(login));
        try (Connection keepingItOpen = source.getConnection()) {
            build.on(source);
            turn.take();
            try {
                finish.on(source);
                H2File.run(keepingItOpen, "shutdown");
                takeNext(login);
            } finally {
                turn.giveBack();
            }
        } finally {
            next.delete();
        }
    }

    private synchronized void takeNext(Properties login) throws SQLException {
        try (Connection connection = connect(login)) {
            H2File.run(connection, "shutdown immediately");
        }
        next.replace(file);
    }

    private interface Connector {
        Connection connect() throws SQLException;
    }

    private static DataSource sourceOf(Connector connector) {
        return new ConfiguredDataSource() {
            @Override
            public Connection getConnection() throws SQLException {
                return connector.connect();
            }
        };
    }
}
