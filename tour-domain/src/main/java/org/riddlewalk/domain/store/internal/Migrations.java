package org.riddlewalk.domain.store.internal;

import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.flywaydb.database.postgresql.PostgreSQLConfigurationExtension;

/** Brings a database's tables up to date. */
public final class Migrations {
    private Migrations() {}

    public static void applyAll(DataSource database) {
        on(database).load().migrate();
    }

    public static void applyUpTo(DataSource database, int version) {
        on(database).target(String.valueOf(version)).load().migrate();
    }

    public static boolean allApplied(DataSource database) {
        return on(database).load().validateWithResult().validationSuccessful;
    }

    private static FluentConfiguration on(DataSource database) {
        FluentConfiguration flyway = Flyway.configure(Migrations.class.getClassLoader());
        // Otherwise a migration and the note of it commit apart, and a kill between them blocks every start.
        flyway.getConfigurationExtension(PostgreSQLConfigurationExtension.class).setTransactionalLock(false);
        // Data written by a later release is refused, not guessed at.
        return flyway.dataSource(database).ignoreMigrationPatterns(new String[0]);
    }
}
