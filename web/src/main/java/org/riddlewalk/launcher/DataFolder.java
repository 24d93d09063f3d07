package org.riddlewalk.launcher;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The folder with everything stored, held by one server at a time. */
record DataFolder(Path path) {
    /** An unreachable channel would be closed and lose its lock. The system frees it however the process ends. */
    private static final List<FileChannel> HELD = new ArrayList<>();

    private static final String DATABASE = "riddlewalk.mv.db";

    /** A command for existing data must not make a new database in the wrong folder. */
    static void requireDatabaseIn(String name) throws StartFailure {
        File database = new File(name, DATABASE);
        if (!database.isFile()) {
            throw new StartFailure("there is no database at " + database.getAbsolutePath()
                    + ". Set RIDDLEWALK_DATA_DIR or RIDDLEWALK_DB_URL as you do for the server.");
        }
    }

    static DataFolder lock(String name) throws StartFailure {
        try {
            Path path = Path.of(name).toAbsolutePath().normalize();
            if (!Files.isDirectory(path)) {
                Files.createDirectories(path);
            }
            FileChannel channel = FileChannel.open(path.resolve("riddlewalk.lock"), CREATE, WRITE);
            HELD.add(channel);
            if (channel.tryLock() == null) {
                throw new StartFailure("the data folder " + path
                        + " is in use by another Riddlewalk. Stop that one, or set RIDDLEWALK_DATA_DIR to another.");
            }
            return new DataFolder(path);
        } catch (IOException | InvalidPathException e) {
            throw new StartFailure("cannot use " + name + " as the data folder (" + e
                    + "). Set RIDDLEWALK_DATA_DIR to a folder that you may write to.");
        }
    }

    Path databaseFile() {
        return path.resolve(DATABASE);
    }

    /** Where the server unpacks itself. It is emptied at each start, so nothing of a crash or an older version stays. */
    Path emptyRuntimeFolder() throws IOException {
        Path runtime = path.resolve(".riddlewalk-runtime");
        if (Files.exists(runtime)) {
            try (Stream<Path> files = Files.walk(runtime)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
        return Files.createDirectory(runtime);
    }
}
