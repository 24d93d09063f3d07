package org.riddlewalk.domain.store;

import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Properties;
import org.riddlewalk.domain.store.internal.DatabaseFile;

/** An embedded database in a test's folder, as the product opens it. */
public final class EmbeddedSource extends ConfiguredDataSource {
    private final EmbeddedDatabase database;

    public EmbeddedSource(String name) {
        database = new EmbeddedDatabase(name, Duration.ofMinutes(1));
    }

    @Override
    public Connection getConnection() throws SQLException {
        return database.connect(new Properties());
    }

    @Override
    public void prepare() throws IOException, SQLException {
        database.prepare(new Properties());
    }

    @Override
    public boolean isWrapperFor(Class<?> type) {
        return type == DatabaseFile.class;
    }

    @Override
    public <T> T unwrap(Class<T> type) {
        return type.cast((DatabaseFile) (build, finish) -> database.replace(new Properties(), build, finish));
    }

    public void run(String sql) throws SQLException {
        try (Connection connection = getConnection()) {
            H2File.run(connection, sql);
        }
    }

    public long number(String query) throws SQLException {
        try (Connection connection = getConnection();
                ResultSet row = connection.createStatement().executeQuery(query)) {
            row.next();
            return row.getLong(1);
        }
    }
}
