package org.riddlewalk.distance.osm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;

/** A folder for one task's temporary files, deleted when it is closed. */
public record Scratch(Path folder) implements AutoCloseable {
    public static Scratch under(Path parent) throws IOException {
        return new Scratch(Files.createTempDirectory(Files.createDirectories(parent), "streets"));
    }

    @Override
    public void close() {
        FileUtils.deleteQuietly(folder.toFile());
    }
}
