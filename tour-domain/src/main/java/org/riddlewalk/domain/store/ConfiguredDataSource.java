package org.riddlewalk.domain.store;

import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.Properties;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Connects to the database that the settings name; the container pools it. It is deliberately not an XA data source:
 * behind its own XA-capable one, H2 loses acknowledged commits when the process is killed.
 */
public class ConfiguredDataSource implements DataSource {
    // The container closes the pool after the last request; H2's own exit hook would come before that.
    private static final String H2_OPTIONS = ";WRITE_DELAY=0;DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=60000";

    private int loginTimeoutSeconds;

    @Override
    public Connection getConnection() throws SQLException {
        String url = Settings.text("db.url")
                .orElseGet(() -> "jdbc:h2:file:" + Settings.dataDir().resolve("riddlewalk") + H2_OPTIONS);
        Properties login = new Properties();
        login.setProperty("user", Settings.text("db.user").orElse("riddlewalk"));
        login.setProperty("password", Settings.text("db.password").orElse(""));
        // Not through DriverManager, which would pick the container's older H2.
        Driver driver = new org.h2.Driver();
        Connection connection = driver.connect(url, login);
        if (connection == null) {
            throw new SQLException("RIDDLEWALK_DB_URL must start with jdbc:h2:, or be left unset.");
        }
        return connection;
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
        return type.cast(this);
    }

    @Override
    public boolean isWrapperFor(Class<?> type) {
        return type.isInstance(this);
    }
}
