package org.riddlewalk.web.harness;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;
import java.util.Properties;
import java.util.UUID;
import org.postgresql.Driver;

/** A fresh database in the cluster that RIDDLEWALK_TEST_POSTGRES names; {@code .ci/postgres start} makes one. */
public final class PostgresDatabase implements AutoCloseable {
    public static final String VARIABLE = "RIDDLEWALK_TEST_POSTGRES";

    private static final String CLUSTER = Objects.requireNonNullElse(System.getenv(VARIABLE), "");

    private final Properties cluster = Driver.parseURL(CLUSTER, null);
    private final String name =
            "riddlewalk_test_" + UUID.randomUUID().toString().replace("-", "");

    public PostgresDatabase() {
        run(CLUSTER, "create database " + name);
    }

    public static boolean available() {
        return !CLUSTER.isEmpty();
    }

    public String host() {
        return cluster.getProperty("PGHOST");
    }

    public int port() {
        return Integer.parseInt(cluster.getProperty("PGPORT"));
    }

    public String url() {
        return urlAt(host(), port());
    }

    public String urlAt(String host, int port) {
        return "jdbc:postgresql://%s:%s/%s".formatted(host, port, name);
    }

    public String user() {
        return cluster.getProperty("user", "riddlewalk");
    }

    public String password() {
        return cluster.getProperty("password", "");
    }

    /** Runs a statement, and returns the first column of its rows, if it has any, as lines. */
    public String run(String sql) {
        return run(url(), sql);
    }

    String dump() {
        return run("select schema_to_xml('public', true, false, '')");
    }

    @Override
    public void close() {
        run(CLUSTER, "drop database if exists " + name + " with (force)");
    }

    private String run(String url, String sql) {
        StringBuilder lines = new StringBuilder();
        try (Connection connection = DriverManager.getConnection(url, user(), password());
                Statement statement = connection.createStatement()) {
            if (statement.execute(sql)) {
                ResultSet rows = statement.getResultSet();
                while (rows.next()) {
                    lines.append(rows.getString(1)).append('\n');
                }
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return lines.toString().strip();
    }
}
