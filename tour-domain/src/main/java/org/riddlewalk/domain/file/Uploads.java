package org.riddlewalk.domain.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.input.BoundedInputStream;
import org.riddlewalk.domain.input.TooLargeException;

/** Takes large uploads to disk, so that a slow sender holds no transaction open. */
public final class Uploads {
    private Uploads() {}

    /**
     * Returns the file. Past {@code mostBytes} the upload is refused with {@code tooLarge}.
     *
     * @param announcedBytes the size that the sender states, or 0
     */
    public static Path receive(InputStream body, long announcedBytes, long mostBytes, String tooLarge, Scratch scratch)
            throws IOException {
        if (announcedBytes > mostBytes) {
            throw new TooLargeException(tooLarge);
        }
        Path file = scratch.folder().resolve("upload");
        InputStream bounded = BoundedInputStream.builder()
                .setInputStream(body)
                .setMaxCount(mostBytes + 1)
                .get();
        if (Files.copy(bounded, file) > mostBytes) {
            throw new TooLargeException(tooLarge);
        }
        return file;
    }
}
