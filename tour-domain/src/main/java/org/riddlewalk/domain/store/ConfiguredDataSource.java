package org.riddlewalk.domain.store;

import java.io.IOException;
import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.time.Duration;
import java.util.Optional;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.store.internal.DatabaseFile;
import org.riddlewalk.domain.store.internal.Migrations;

/**
 * Connects to the database that the settings name; the container pools it. It is deliberately not an XA data source:
 * behind its own XA-capable one, H2 loses acknowledged commits when the process is killed.
 */
public class ConfiguredDataSource implements DataSource {
    /** Made at first use, and never where the settings name PostgreSQL. */
    private static final class Embedded {
        static final EmbeddedDatabase DATABASE =
                new EmbeddedDatabase(Settings.dataDir().resolve("riddlewalk").toString(), Duration.ofSeconds(60));
    }

    static final String NO_CONNECTION = "Cannot connect to PostgreSQL";

    // The driver logs a URL that it cannot parse, password and all. A logger keeps its level only while it is held.
    private static final Logger DRIVER_LOG = Logger.getLogger("org.postgresql");

    private int loginTimeoutSeconds;

    @Override
    public Connection getConnection() throws SQLException {
        Optional<String> url = url();
        return url.isPresent() ? postgres(url.get(), login()) : Embedded.DATABASE.connect(login());
    }

    /** Brings the tables up to date. A kill at any moment leaves them so that the next start can. */
    void prepare() throws IOException, SQLException {
        if (url().isPresent()) {
            Migrations.applyAll(this);
        } else {
            Embedded.DATABASE.prepare(login());
        }
    }

    private static Optional<String> url() {
        return Settings.text("db.url");
    }

    private static Properties login() {
        Properties login = new Properties();
        login.setProperty("user", Settings.text("db.user").orElse("riddlewalk"));
        login.setProperty("password", Settings.text("db.password").orElse(""));
        return login;
    }

    /** Parameters in the URL win over those set here. */
    private static Connection postgres(String url, Properties options) throws SQLException {
        DRIVER_LOG.setLevel(Level.OFF);
        Driver driver = new org.postgresql.Driver();
        if (url.matches("[^?]*@.*") || !driver.acceptsURL(url)) {
            throw new SQLException("RIDDLEWALK_DB_URL must look like jdbc:postgresql://host:5432/database, with the"
                    + " login in RIDDLEWALK_DB_USER and RIDDLEWALK_DB_PASSWORD, or be left unset.");
        }
        options.setProperty("ApplicationName", "Riddlewalk");
        options.setProperty("connectTimeout", "5");
        options.setProperty("tcpKeepAlive", "true");
        // Longer than a writer may wait for another's lock.
        options.setProperty("socketTimeout", "75");
        // The second frees the locks of a node that has vanished without closing its connections.
        options.setProperty("options", "-c lock_timeout=60s -c idle_in_transaction_session_timeout=10min");
        try {
            return driver.connect(url, options);
        } catch (SQLException e) {
            // Without the cause: a failed start shows only the innermost message.
            throw new SQLException(
                    "%s; check RIDDLEWALK_DB_URL, RIDDLEWALK_DB_USER and RIDDLEWALK_DB_PASSWORD: %s"
                            .formatted(NO_CONNECTION, e.getMessage()),
                    e.getSQLState());
        }
    }

    @Override
    public Connection getConnection(String user, String password) throws SQLException {
        return getConnection();
    }

    @Override
    public @Nullable PrintWriter getLogWriter() {
        return null;
    }

    @Override
    public void setLogWriter(PrintWriter out) {}

    @Override
    public void setLoginTimeout(int seconds) {
        loginTimeoutSeconds = seconds;
    }

    @Override
    public int getLoginTimeout() {
        return loginTimeoutSeconds;
    }

    @Override
    public Logger getParentLogger() throws SQLFeatureNotSupportedException {
        throw new SQLFeatureNotSupportedException();
    }

    @Override
    public <T> T unwrap(Class<T> type) {
        DatabaseFile file = (build, finish) -> Embedded.DATABASE.replace(login(), build, finish);
        return type.cast(type == DatabaseFile.class ? file : this);
    }

    @Override
    public boolean isWrapperFor(Class<?> type) {
        return type == DatabaseFile.class ? url().isEmpty() : type.isInstance(this);
    }
}
