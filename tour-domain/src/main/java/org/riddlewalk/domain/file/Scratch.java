package org.riddlewalk.domain.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.riddlewalk.domain.store.Settings;

/** A folder for one task's temporary files, which only this user can read. It is deleted when it is closed. */
public record Scratch(Path folder) implements AutoCloseable {
    public static Scratch under(Path parent) throws IOException {
        return new Scratch(Files.createTempDirectory(Files.createDirectories(parent), "task"));
    }

    /** What a crash leaves here is deleted at the next start. */
    public static Scratch inDataFolder() throws IOException {
        return under(parentInDataFolder());
    }

    static Path parentInDataFolder() {
        return Settings.dataDir().resolve("scratch");
    }

    @Override
    public void close() {
        FileUtils.deleteQuietly(folder.toFile());
    }
}
