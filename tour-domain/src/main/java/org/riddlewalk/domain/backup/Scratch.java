package org.riddlewalk.domain.backup;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.riddlewalk.domain.input.TooLargeException;

/** A temporary folder that only this user can read, as a backup holds secrets. */
final class Scratch implements AutoCloseable {
    private static final long MAX_BYTES = 4_000_000_000L;

    private final Path folder;

    Scratch() throws IOException {
        folder = Files.createTempDirectory("riddlewalk-backup");
    }

    Path file() {
        return folder.resolve("backup.zip");
    }

    Path receive(InputStream upload, long announcedBytes) throws IOException {
        checkSize(announcedBytes);
        try (OutputStream out = Files.newOutputStream(file())) {
            byte[] buffer = new byte[65_536];
            long bytes = 0;
            for (int read = upload.read(buffer); read >= 0; read = upload.read(buffer)) {
                bytes += read;
                checkSize(bytes);
                out.write(buffer, 0, read);
            }
        }
        return file();
    }

    private static void checkSize(long bytes) {
        if (bytes > MAX_BYTES) {
            throw new TooLargeException("The backup is larger than 4 GB; move so much with the database's own tools.");
        }
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }
}
