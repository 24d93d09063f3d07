package org.riddlewalk.domain.backup;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.riddlewalk.domain.store.internal.DatabaseFile;
import org.riddlewalk.domain.store.internal.Migrations;

/** Replaces all rows of a database with a backup's, or none. It needs no more memory for a large one than a small one. */
final class Restoration {
    private Restoration() {}

    static void restore(Path file, DataSource target) throws IOException, SQLException {
        int schemaVersion;
        try (Database database = new Database(target)) {
            schemaVersion = database.schemaVersion();
        }
        BackupFile backup = BackupFile.check(file, schemaVersion);
        if (target.isWrapperFor(DatabaseFile.class)) {
            target.unwrap(DatabaseFile.class)
                    .replace(next -> build(next, backup, schemaVersion), next -> takeOver(next, target));
        } else {
            replaceRows(
                    target,
                    backup.manifest().schemaVersion() < schemaVersion ? upgrade(backup, schemaVersion) : backup);
        }
    }

    /** Fills an empty H2 database. An older backup goes through the same migrations as a live database. */
    private static void build(DataSource empty, BackupFile backup, int schemaVersion) throws IOException, SQLException {
        Migrations.applyUpTo(empty, backup.manifest().schemaVersion());
        try (Database database = new Database(empty)) {
            new RowLoader(backup, database, true).load();
        }
        Migrations.applyUpTo(empty, schemaVersion);
    }

    /** Makes the new database give out no number that the present one has. */
    private static void takeOver(DataSource next, DataSource present) throws SQLException {
        try (Database restored = new Database(next);
                Database replaced = new Database(present)) {
            for (Table table : restored.tables()) {
                restored.raiseNextId(table, replaced.nextId(table));
            }
            resume(restored, highestCounter(replaced));
        }
    }

    /** Overwrites the backup's file with one of the newer schema. */
    private static BackupFile upgrade(BackupFile old, int schemaVersion) throws IOException, SQLException {
        JdbcDataSource scratch = new JdbcDataSource();
        scratch.setURL("jdbc:h2:file:" + old.path().resolveSibling("upgrade"));
        try (Connection keepingItOpen = scratch.getConnection()) {
            build(scratch, old, schemaVersion);
            BackupWriter.write(scratch, old.path());
        }
        return BackupFile.check(old.path(), schemaVersion);
    }

    private static void replaceRows(DataSource target, BackupFile backup) throws IOException, SQLException {
        try (Database database = new Database(target)) {
            RowLoader rows = new RowLoader(backup, database, false);
            List<Table> tables = database.tables();
            database.beginReplacing(tables);
            long highestBefore = highestCounter(database);
            for (int i = tables.size() - 1; i >= 0; i--) {
                database.run("delete from " + tables.get(i).name());
            }
            rows.load();
            resume(database, highestBefore);
            database.connection.commit();
        }
    }

    private static void resume(Database database, long highestBefore) throws SQLException {
        outdateCaches(database, highestBefore);
        database.run("""
                update distance_job set state = 'FAILED', stage = null, finished_at = current_timestamp,
                  message = 'This job had not ended when the restored backup was made; start it again.'
                where state in ('QUEUED', 'RUNNING')""");
    }

    /**
     * Nodes take an equal revision or edition for equal content, so these get a number that they never had. The clock
     * covers rows that a node still remembers but the database had lost. Matrix versions are compared with the moment
     * they were made, and need nothing.
     */
    private static void outdateCaches(Database database, long highestBefore) throws SQLException {
        long fresh = Math.max(System.currentTimeMillis(), 1 + Math.max(highestBefore, highestCounter(database)));
        database.run("update city set revision = " + fresh);
        // City by city, since H2 gathers all rows of one statement in memory.
        for (String city : database.texts("select id from city")) {
            database.run("update poi set edition = ? where city_id = ?", fresh, city);
        }
    }

    private static long highestCounter(Database database) throws SQLException {
        return Math.max(
                database.number("select max(revision) from city"), database.number("select max(edition) from poi"));
    }
}
