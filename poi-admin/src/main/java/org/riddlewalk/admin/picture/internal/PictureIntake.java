package org.riddlewalk.admin.picture.internal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.riddlewalk.domain.file.Scratch;
import org.riddlewalk.domain.file.Uploads;

/** From an editor's file to a stored picture. A node decodes one at a time, and the others wait on its disk. */
@ApplicationScoped
public class PictureIntake {
    public static final int MAX_BYTES = 30 * 1024 * 1024;

    private static final String TOO_LARGE = "The picture is larger than 30 MB; scale it down, or save it as JPEG.";

    private final Lock decoding = new ReentrantLock(true);

    @Inject
    StoredPictures pictures;

    /** {@code announcedBytes} is the size that the sender states, if it is positive. */
    public Upload take(InputStream body, long announcedBytes) throws IOException {
        try (Scratch scratch = Scratch.inDataFolder()) {
            return pictures.save(published(Uploads.receive(body, announcedBytes, MAX_BYTES, TOO_LARGE, scratch)));
        }
    }

    private byte[] published(Path file) throws IOException {
        decoding.lock();
        try {
            return Photos.published(Files.readAllBytes(file));
        } finally {
            decoding.unlock();
        }
    }
}
