package org.riddlewalk.domain.backup;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.util.List;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.h2.jdbcx.JdbcDataSource;
import org.riddlewalk.domain.input.InvalidInputException;

/** Replaces all rows of a database with a backup's, in one transaction. */
final class Restoration {
    private static final JsonFactory JSON = new JsonFactory();
    private static final int BATCH_BYTES = 500_000;

    private Restoration() {}

    static void restore(Path file, DataSource target) throws IOException, SQLException {
        try (Database database = new Database(target)) {
            int schemaVersion = database.schemaVersion();
            BackupFile backup = BackupFile.check(file, schemaVersion);
            if (backup.manifest().schemaVersion() < schemaVersion) {
                backup = upgrade(backup, schemaVersion);
            }
            long highestBefore = load(backup, database);
            outdateCaches(database, highestBefore);
            database.run("""
                    update distance_job set state = 'FAILED', stage = null, finished_at = current_timestamp,
                        message = 'This job had not ended when the restored backup was made; start it again.'
                    where state in ('QUEUED', 'RUNNING')""");
            database.connection.commit();
        }
    }

    /** Takes an older backup through the same migrations as a live database, in a scratch one, and overwrites its file. */
    private static BackupFile upgrade(BackupFile old, int schemaVersion) throws IOException, SQLException {
        JdbcDataSource scratch = new JdbcDataSource();
        scratch.setURL("jdbc:h2:file:" + old.path().resolveSibling("upgrade"));
        try (Database database = new Database(scratch)) {
            migrate(scratch, old.manifest().schemaVersion());
            load(old, database);
            database.connection.commit();
            migrate(scratch, schemaVersion);
            BackupWriter.write(scratch, old.path());
        }
        return BackupFile.check(old.path(), schemaVersion);
    }

    static void migrate(DataSource database, int version) {
        Flyway.configure(Restoration.class.getClassLoader())
                .dataSource(database)
                .target(String.valueOf(version))
                .load()
                .migrate();
    }

    /** Leaves the transaction open, and returns the highest change counter of the rows that it removed. */
    private static long load(BackupFile backup, Database database) throws IOException, SQLException {
        List<Table> tables = database.tables();
        List<Manifest.Part> parts = tables.stream().map(backup::partFor).toList();
        if (parts.size() != backup.manifest().tables().size()) {
            throw BackupFile.damaged("it has tables that this database lacks");
        }
        for (int i = 0; i < tables.size(); i++) {
            database.raiseNextId(tables.get(i), parts.get(i).nextId());
        }
        database.beginReplacing(tables);
        long highest = highestCounter(database);
        for (int i = tables.size() - 1; i >= 0; i--) {
            database.empty(tables.get(i));
        }
        for (Table table : tables) {
            try (JsonParser rows = JSON.createParser(backup.rowsOf(table))) {
                insert(rows, table, database);
            } catch (JacksonException | DateTimeException e) {
                throw unfit(table);
            } catch (SQLException e) {
                // The SQL standard's classes for bad values and for broken constraints.
                if (String.valueOf(e.getSQLState()).matches("2[23]...")) {
                    throw unfit(table);
                }
                throw e;
            }
        }
        return highest;
    }

    private static void insert(JsonParser rows, Table table, Database database) throws IOException, SQLException {
        String sql = "insert into %s (%s) values (?%s)"
                .formatted(
                        table.name(),
                        String.join(", ", table.columnNames()),
                        ", ?".repeat(table.columns().size() - 1));
        try (PreparedStatement insert = database.connection.prepareStatement(sql)) {
            long sentBytes = 0;
            while (rows.nextToken() != null) {
                int column = 1;
                for (Kind kind : table.columns().values()) {
                    kind.read(rows, insert, column++);
                }
                if (rows.nextToken() != JsonToken.END_ARRAY) {
                    throw unfit(table);
                }
                insert.addBatch();
                long readBytes = rows.currentLocation().getByteOffset();
                if (readBytes - sentBytes > BATCH_BYTES) {
                    insert.executeBatch();
                    sentBytes = readBytes;
                }
            }
            insert.executeBatch();
        }
    }

    private static InvalidInputException unfit(Table table) {
        return BackupFile.damaged("a row does not fit the table " + table.name());
    }

    /**
     * Nodes take an equal revision or edition for equal content, so these get a number that they never had. The clock
     * covers rows that a node still remembers but the database had lost. Matrix versions are compared with the moment
     * they were made, and need nothing.
     */
    private static void outdateCaches(Database database, long highestBefore) throws SQLException {
        long fresh = Math.max(System.currentTimeMillis(), 1 + Math.max(highestBefore, highestCounter(database)));
        database.run("update city set revision = " + fresh);
        database.run("update poi set edition = " + fresh);
    }

    private static long highestCounter(Database database) throws SQLException {
        return Math.max(
                database.number("select max(revision) from city"), database.number("select max(edition) from poi"));
    }
}
