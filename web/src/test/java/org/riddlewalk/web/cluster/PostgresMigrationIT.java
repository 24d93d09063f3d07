package org.riddlewalk.web.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.postgresql.ds.PGSimpleDataSource;
import org.riddlewalk.domain.store.internal.Migrations;
import org.riddlewalk.web.harness.PostgresDatabase;

class PostgresMigrationIT {
    private static final Logger FLYWAY_LOG = Logger.getLogger("org.flywaydb");

    @BeforeAll
    static void hideTheComplaintsOfClosedConnections() {
        FLYWAY_LOG.setLevel(Level.OFF);
    }

    /** A kill is seen by the database as all connections ending, and matters only between two commits. */
    @Test
    void aKillAfterAnyCommitLeavesWhatTheNextStartCanMigrate() {
        assumeTrue(PostgresDatabase.available(), "Set RIDDLEWALK_TEST_POSTGRES to test migrations on PostgreSQL.");
        int kills = 0;
        for (boolean killed = true; killed; kills++) {
            try (PostgresDatabase database = new PostgresDatabase()) {
                Mortal dying = new Mortal(database, kills + 1);
                killed = catchThrowable(() -> Migrations.applyAll(dying)) != null;

                DataSource next = new Mortal(database, Integer.MAX_VALUE);
                Migrations.applyAll(next);
                assertThat(Migrations.allApplied(next)).isTrue();
            }
        }
        assertThat(kills).isGreaterThan(4);
    }

    private static final class Mortal extends PGSimpleDataSource {
        private static final long serialVersionUID = 1;

        private final transient List<Connection> open = new ArrayList<>();
        private int commitsLeft;

        Mortal(PostgresDatabase database, int commits) {
            setUrl(database.url());
            setUser(database.user());
            setPassword(database.password());
            commitsLeft = commits;
        }

        @Override
        public Connection getConnection() throws SQLException {
            Connection connection = super.getConnection();
            open.add(connection);
            return (Connection) Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {Connection.class}, (self, method, arguments) -> {
                        if (commitsLeft <= 0) {
                            for (Connection each : open) {
                                each.close();
                            }
                        }
                        commitsLeft -= method.getName().equals("commit") ? 1 : 0;
                        try {
                            return method.invoke(connection, arguments);
                        } catch (InvocationTargetException e) {
                            throw e.getTargetException();
                        }
                    });
        }
    }
}
