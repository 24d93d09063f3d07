package org.riddlewalk.domain.backup;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.riddlewalk.domain.file.Scratch;
import org.riddlewalk.domain.file.Uploads;
import org.riddlewalk.domain.snapshot.Snapshots;
import org.riddlewalk.domain.store.ConfiguredDataSource;

/** Backup and restore of the whole database. They use connections of their own, outside the container's transactions. */
@ApplicationScoped
public class Backups {
    public static final String MEDIA_TYPE = "application/zip";

    static final long MAX_BYTES = 4_000_000_000L;
    static final String TOO_LARGE = "The backup is larger than 4 GB; move so much with the database's own tools.";
    private static final Logger LOG = Logger.getLogger(Backups.class.getName());

    private final DataSource source = new ConfiguredDataSource();

    @Inject
    Snapshots snapshots;

    /** A finished backup. Closing {@code content} frees its disk space. */
    public record Download(String name, long bytes, InputStream content) {}

    /** Goes through a temporary file, so that a failure is an error and never half a download. */
    public Download make() throws IOException, SQLException {
        try (Scratch scratch = Scratch.inDataFolder()) {
            Path file = scratch.folder().resolve("backup.zip");
            BackupWriter.write(source, file);
            if (Files.size(file) > MAX_BYTES) {
                LOG.warning("This backup could not be restored. " + TOO_LARGE);
            }
            String time = DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmmss").format(OffsetDateTime.now(ZoneOffset.UTC));
            // An open file outlives its name.
            return new Download("riddlewalk-" + time + ".zip", Files.size(file), Files.newInputStream(file));
        }
    }

    /** Says when a backup was made, and refuses one that is damaged, foreign or newer. */
    public Instant check(InputStream backup) throws IOException, SQLException {
        try (Scratch scratch = Scratch.inDataFolder();
                Database database = new Database(source)) {
            return BackupFile.check(Uploads.receive(backup, 0, MAX_BYTES, TOO_LARGE, scratch), database.schemaVersion())
                    .madeAt();
        }
    }

    /** Replaces everything or nothing. This node's tours use the restored data on return. */
    public void restore(InputStream backup, long announcedBytes, String user) throws IOException, SQLException {
        try (Scratch scratch = Scratch.inDataFolder()) {
            Path file = Uploads.receive(backup, announcedBytes, MAX_BYTES, TOO_LARGE, scratch);
            synchronized (this) {
                Restoration.restore(file, source);
            }
        }
        // The history cannot tell, as it was replaced too.
        LOG.info(() -> user + " restored a backup.");
        snapshots.refresh();
    }
}
