package org.riddlewalk.domain.backup;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;

/** Writes one moment of a database as a ZIP file, while others go on changing it. */
final class BackupWriter {
    private static final ObjectMapper JSON =
            JsonMapper.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

    private static final int FIRST_SCHEMA_WITH_FILE_STATES = 4;

    /** Leaves out files that are being written or swept away. */
    private static final Map<String, String> ONLY_LASTING_FILES = Map.of(
            "stored_file", "where state in ('KEPT', 'BASE')",
            "stored_chunk", "where file_id in (select id from stored_file where state in ('KEPT', 'BASE'))");

    private BackupWriter() {}

    static void write(DataSource source, Path file) throws IOException, SQLException {
        try (Database database = new Database(source);
                ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            List<Table> tables = database.tables();
            database.beginSnapshot();
            String madeAt = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
            boolean filesHaveStates = database.schemaVersion() >= FIRST_SCHEMA_WITH_FILE_STATES;
            Map<String, Manifest.Part> parts = new TreeMap<>();
            for (Table table : tables) {
                ZipEntry entry = new ZipEntry(Manifest.fileOf(table.name()));
                MessageDigest digest = Manifest.newDigest();
                zip.putNextEntry(entry);
                writeRows(
                        database,
                        table,
                        filesHaveStates ? ONLY_LASTING_FILES.getOrDefault(table.name(), "") : "",
                        new DigestOutputStream(zip, digest));
                zip.closeEntry();
                String sha256 = HexFormat.of().formatHex(digest.digest());
                parts.put(
                        table.name(),
                        new Manifest.Part(table.columnNames(), database.nextId(table), entry.getSize(), sha256));
            }
            zip.putNextEntry(new ZipEntry(Manifest.FILE));
            JSON.writerWithDefaultPrettyPrinter()
                    .writeValue(
                            zip,
                            new Manifest(Manifest.FORMAT, Manifest.VERSION, database.schemaVersion(), madeAt, parts));
        }
    }

    private static void writeRows(Database database, Table table, String condition, OutputStream out)
            throws IOException, SQLException {
        try (Statement query = database.connection.createStatement();
                JsonGenerator json = JSON.createGenerator(out).setRootValueSeparator(null)) {
            query.setFetchSize(table.holdsBytes() ? 16 : 500);
            ResultSet row = query.executeQuery(
                    "select %s from %s %s".formatted(String.join(", ", table.columnNames()), table.name(), condition));
            while (row.next()) {
                json.writeStartArray();
                int column = 1;
                for (Kind kind : table.columns().values()) {
                    kind.write(row, column++, json);
                }
                json.writeEndArray();
                json.writeRaw('\n');
            }
        }
    }
}
