package org.riddlewalk.domain.backup;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.util.List;
import org.riddlewalk.domain.input.InvalidInputException;

/** Inserts a backup's rows into empty tables. */
final class RowLoader {
    private static final JsonFactory JSON = new JsonFactory();
    private static final int BATCH_BYTES = 2_000_000;

    private final BackupFile backup;
    private final Database database;
    private final List<Table> tables;
    private final boolean committing;

    /**
     * Refuses a backup whose tables are not those of the database.
     *
     * @param committing whether each batch is committed, since H2 needs memory and disk for all that is not
     */
    RowLoader(BackupFile backup, Database database, boolean committing) throws SQLException {
        this.backup = backup;
        this.database = database;
        this.committing = committing;
        tables = database.tables();
        List<Manifest.Part> parts = tables.stream().map(backup::partFor).toList();
        if (parts.size() != backup.manifest().tables().size()) {
            throw BackupFile.damaged("it has tables that this database lacks");
        }
        for (int i = 0; i < tables.size(); i++) {
            database.raiseNextId(tables.get(i), parts.get(i).nextId());
        }
    }

    void load() throws IOException, SQLException {
        database.connection.setAutoCommit(false);
        for (Table table : tables) {
            try (JsonParser rows = JSON.createParser(backup.rowsOf(table))) {
                insert(rows, table);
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
    }

    private void insert(JsonParser rows, Table table) throws IOException, SQLException {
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
                    send(insert);
                    sentBytes = readBytes;
                }
            }
            send(insert);
        }
    }

    private static InvalidInputException unfit(Table table) {
        return BackupFile.damaged("a row does not fit the table " + table.name());
    }

    private void send(PreparedStatement insert) throws SQLException {
        insert.executeBatch();
        if (committing) {
            database.connection.commit();
        }
    }
}
