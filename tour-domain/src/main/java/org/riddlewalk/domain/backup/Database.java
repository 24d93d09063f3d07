package org.riddlewalk.domain.backup;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.sql.DataSource;

/** Asks a database what it holds, so that no table can be forgotten, and hides how H2 and PostgreSQL differ. */
final class Database implements AutoCloseable {
    final Connection connection;
    private final boolean postgres;

    Database(DataSource source) throws SQLException {
        connection = source.getConnection();
        postgres = connection.getMetaData().getDatabaseProductName().equals("PostgreSQL");
    }

    /** The number of the latest migration. */
    int schemaVersion() throws SQLException {
        return (int) number("select max(cast(\"version\" as integer)) from \"flyway_schema_history\"");
    }

    /** Every table but Flyway's, each after those that it refers to. */
    List<Table> tables() throws SQLException {
        SortedMap<String, Set<String>> parents = new TreeMap<>();
        DatabaseMetaData schema = connection.getMetaData();
        String schemaName = connection.getSchema();
        for (String name : texts(schema.getTables(null, schemaName, "%", new String[] {"TABLE"}), "TABLE_NAME")) {
            parents.put(name, new HashSet<>(texts(schema.getImportedKeys(null, schemaName, name), "PKTABLE_NAME")));
        }
        parents.remove("flyway_schema_history");
        List<Table> tables = new ArrayList<>();
        while (!parents.isEmpty()) {
            String next = parents.entrySet().stream()
                    .filter(table -> Collections.disjoint(table.getValue(), parents.keySet()))
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException("Tables refer in a circle: " + parents.keySet()));
            parents.remove(next);
            tables.add(describe(next));
        }
        return tables;
    }

    private Table describe(String name) throws SQLException {
        SortedMap<String, Kind> columns = new TreeMap<>();
        Optional<String> identity = Optional.empty();
        try (PreparedStatement query = connection.prepareStatement("""
                select lower(column_name), lower(data_type), is_identity from information_schema.columns
                where table_schema = current_schema and table_name = ?""")) {
            query.setString(1, name);
            ResultSet column = query.executeQuery();
            while (column.next()) {
                columns.put(column.getString(1), Kind.of(column.getString(2)));
                if (column.getString(3).equals("YES")) {
                    identity = Optional.of(column.getString(1));
                }
            }
        }
        return new Table(name.toLowerCase(Locale.ROOT), columns, identity);
    }

    /** From here on, all queries see one moment, and fetch their rows as they are read. */
    void beginSnapshot() throws SQLException {
        if (!postgres) {
            run("set lazy_query_execution true");
        }
        // H2's "repeatable read" would take each table at another moment.
        connection.setTransactionIsolation(
                postgres ? Connection.TRANSACTION_REPEATABLE_READ : Connection.TRANSACTION_SERIALIZABLE);
        connection.setAutoCommit(false);
    }

    /** Begins a transaction that other writers wait for. On H2 they do from its first write. */
    void beginReplacing(List<Table> tables) throws SQLException {
        connection.setAutoCommit(false);
        if (postgres) {
            run("lock table city in exclusive mode");
            run(tables.stream()
                    .map(Table::name)
                    .collect(Collectors.joining(", ", "lock table ", " in exclusive mode")));
        }
    }

    /** The id that a new row would get, or 0. It can be far above every row's, whose history still uses the gap. */
    long nextId(Table table) throws SQLException {
        if (table.identity().isEmpty()) {
            return 0;
        }
        return postgres
                ? 1 + number("select pg_sequence_last_value(%s::regclass)".formatted(sequence(table)))
                : number("""
                        select max(identity_base) from information_schema.columns
                        where table_schema = current_schema and lower(table_name) = '%s'""".formatted(table.name()));
    }

    /** No rollback undoes this, and in H2 it commits, so it belongs before the transaction. A gap does no harm. */
    void raiseNextId(Table table, long least) throws SQLException {
        if (table.identity().isPresent() && nextId(table) < least) {
            run(
                    postgres
                            ? "select setval(%s, %s)".formatted(sequence(table), least - 1)
                            : "alter table %s alter column %s restart with %s"
                                    .formatted(table.name(), table.identity().get(), least));
        }
    }

    private static String sequence(Table table) {
        return "pg_get_serial_sequence('%s', '%s')"
                .formatted(table.name(), table.identity().orElseThrow());
    }

    void run(String sql, Object... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < values.length; i++) {
                statement.setObject(i + 1, values[i]);
            }
            statement.execute();
        }
    }

    /** The first column. */
    List<String> texts(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            ResultSet rows = statement.executeQuery(sql);
            return texts(rows, rows.getMetaData().getColumnLabel(1));
        }
    }

    /** Null counts as 0. */
    long number(String sql) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(sql)) {
            result.next();
            return result.getLong(1);
        }
    }

    private static List<String> texts(ResultSet rows, String column) throws SQLException {
        try (rows) {
            List<String> texts = new ArrayList<>();
            while (rows.next()) {
                texts.add(rows.getString(column));
            }
            return texts;
        }
    }

    /** Undoes what was not committed. */
    @Override
    public void close() throws SQLException {
        try (connection) {
            if (!connection.getAutoCommit()) {
                connection.rollback();
            }
        }
    }
}
