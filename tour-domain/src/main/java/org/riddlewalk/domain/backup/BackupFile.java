package org.riddlewalk.domain.backup;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.TooLargeException;

/** A backup that was found whole, within the limits, and not from a later release. */
record BackupFile(BackupArchive archive, Manifest manifest, Instant madeAt) {
    private static final long MAX_UNPACKED_BYTES = 16_000_000_000L;
    private static final int MAX_MANIFEST_BYTES = 1_000_000;
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
            .build();

    static BackupFile check(Path path, int schemaVersion) throws IOException {
        try {
            return check(BackupArchive.find(path), schemaVersion);
        } catch (ZipException | EOFException | JacksonException | DateTimeException | IllegalArgumentException e) {
            throw refusal(
                    "The file is damaged, cut short or not a Riddlewalk backup; send it exactly as it was downloaded.");
        }
    }

    private static BackupFile check(BackupArchive archive, int schemaVersion) throws IOException {
        try (ZipFile zip = archive.open()) {
            Manifest manifest = manifestOf(zip, archive.entry(zip, Manifest.FILE));
            if (manifest.schemaVersion() > schemaVersion) {
                throw newer("schema", manifest.schemaVersion(), schemaVersion);
            }
            if (manifest.schemaVersion() < 1) {
                throw damaged("it has no schema version");
            }
            if (manifest.tables().values().stream()
                            .mapToDouble(part -> Math.max(0, part.bytes()))
                            .sum()
                    > MAX_UNPACKED_BYTES) {
                throw new TooLargeException(
                        "The backup unpacks to more than 16 GB; move so much with the database's own tools.");
            }
            for (Map.Entry<String, Manifest.Part> table : manifest.tables().entrySet()) {
                String name = Manifest.fileOf(table.getKey());
                checkPart(zip, archive.entry(zip, name), name, table.getValue());
            }
            return new BackupFile(archive, manifest, Instant.parse(manifest.madeAt()));
        }
    }

    private static Manifest manifestOf(ZipFile zip, @Nullable ZipEntry entry) throws IOException {
        if (entry == null) {
            throw foreign();
        }
        CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
        byte[] text = in.readNBytes(MAX_MANIFEST_BYTES);
        if (in.getChecksum().getValue() != entry.getCrc()) {
            throw damaged(Manifest.FILE + " does not match its checksum");
        }
        JsonNode manifest = JSON.readTree(text);
        if (!manifest.path("format").asText().equals(Manifest.FORMAT)) {
            throw foreign();
        }
        int version = manifest.path("formatVersion").asInt();
        if (version > Manifest.VERSION) {
            throw newer("format", version, Manifest.VERSION);
        }
        return JSON.treeToValue(manifest, Manifest.class);
    }

    private static void checkPart(ZipFile zip, @Nullable ZipEntry entry, String name, Manifest.Part part)
            throws IOException {
        if (entry == null) {
            throw damaged(Checks.quote(name) + " is missing");
        }
        MessageDigest digest = Manifest.newDigest();
        long bytes = 0;
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] buffer = new byte[65_536];
            for (int read = in.read(buffer); read >= 0 && bytes <= part.bytes(); read = in.read(buffer)) {
                digest.update(buffer, 0, read);
                bytes += read;
            }
        }
        if (bytes != part.bytes() || !HexFormat.of().formatHex(digest.digest()).equals(part.sha256())) {
            throw damaged(Checks.quote(name) + " does not match its checksum");
        }
    }

    /** Refuses a backup that lacks the table, or has other columns in it. */
    Manifest.Part partFor(Table table) {
        Manifest.Part part = manifest.tables().get(table.name());
        if (part == null || !part.columns().equals(table.columnNames())) {
            throw damaged("it does not have this database's table " + table.name());
        }
        return part;
    }

    /** The ZIP file that holds the tables. */
    Path path() {
        return archive.path();
    }

    /** The rows of a table that {@link #partFor} accepts. */
    InputStream rowsOf(Table table) throws IOException {
        ZipFile zip = archive.open();
        return new FilterInputStream(zip.getInputStream(archive.entry(zip, Manifest.fileOf(table.name())))) {
            @Override
            public void close() throws IOException {
                zip.close();
            }
        };
    }

    static InvalidInputException damaged(String how) {
        return refusal("The backup is damaged: %s. Use another copy.".formatted(how));
    }

    static InvalidInputException foreign() {
        return refusal("The file is not a Riddlewalk backup; send it exactly as it was downloaded.");
    }

    private static InvalidInputException newer(String what, int found, int known) {
        return refusal(
                "The backup is from a newer release: its %s version is %s, and this release reads up to %s. Upgrade first."
                        .formatted(what, found, known));
    }

    static InvalidInputException refusal(String message) {
        return new InvalidInputException("backup", message + " Nothing was changed.");
    }
}
