package org.riddlewalk.launcher;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a damaged H2 file by H2's messages, which are all that the connection pool passes on of a failure. */
final class DamagedDatabase {
    /**
     * H2 ends a message with its code. 90030 is a corrupt file and 90048 an unknown format. Its store's codes are 5 for
     * an unknown format, 6 for a corrupt file and 9 for a missing chunk.
     */
    private static final Pattern SIGNS = Pattern.compile("\\[(90030|90048)-\\d+]|\\[\\d+\\.\\d+\\.\\d+/[569]]");

    private static final int TRACE_BYTES = 1_000_000;

    private final Path file;
    private final Path trace;
    private final long earlierTrace;
    private final AtomicBoolean seen = new AtomicBoolean();

    /** To be made before the database is opened. */
    DamagedDatabase(Path file) {
        this.file = file;
        trace = file.resolveSibling("riddlewalk.trace.db");
        earlierTrace = trace.toFile().length();
    }

    /** True for the first failure that shows damage. */
    boolean isRevealedBy(@Nullable Throwable failure) {
        return Causes.of(failure).anyMatch(DamagedDatabase::isSign) && !seen.getAndSet(true);
    }

    /** A failed read (90028) counts only past the file's end, since a full disk or a missing permission has that code too. */
    private static boolean isSign(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        return SIGNS.matcher(message).find()
                || (message.startsWith("Reading from ") && failure.getCause() instanceof EOFException);
    }

    /** What to do, if there has been a sign of damage. */
    Optional<String> advice() {
        if (!seen.get() && !isInTrace()) {
            return Optional.empty();
        }
        return Optional.of("the database file " + file
                + " is damaged. Restore a backup: with the server stopped, rename"
                + " that file to " + file.getFileName() + ".damaged and keep it; start again, which makes an empty"
                + " database with a new user admin; log in, and upload your latest backup under Backup.");
    }

    /** As it opens a file, H2 leaves out the tables that it cannot read, and says so only in its trace file. */
    private boolean isInTrace() {
        try (InputStream lines = Files.newInputStream(trace)) {
            lines.skipNBytes(earlierTrace);
            return SIGNS.matcher(new String(lines.readNBytes(TRACE_BYTES), ISO_8859_1))
                    .find();
        } catch (IOException e) {
            // H2 makes the file only when it has something to say.
            return false;
        }
    }
}
