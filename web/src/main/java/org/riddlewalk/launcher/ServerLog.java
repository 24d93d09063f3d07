package org.riddlewalk.launcher;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.logging.ConsoleHandler;
import java.util.logging.FileHandler;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Everything goes to a rotating file; the terminal gets our own lines and, once we are up, the server's warnings. */
final class ServerLog {
    private static final int FILE_BYTES = 5_000_000;
    private static final int FILES = 3;
    private static final Duration REPEAT_AFTER = Duration.ofMinutes(1);
    private static final Logger PAYARA = Logger.getLogger("PayaraMicro");

    private final Map<String, Instant> lastShown = new HashMap<>();
    private final Path folder;
    private final DamagedDatabase database;
    private final Handler file;
    private final Handler terminal = new ConsoleHandler();
    private volatile boolean up;
    private volatile @Nullable Throwable firstFault;

    ServerLog(DataFolder data) throws IOException {
        folder = Files.createDirectories(data.path().resolve("logs"));
        database = new DamagedDatabase(data.databaseFile());
        file = new FileHandler(folder.toString().replace("%", "%%") + "/server-%g.log", FILE_BYTES, FILES, true);
        file.setEncoding("UTF-8");
        file.setFormatter(new Lines());
        file.setFilter(entry -> noteFault(entry) && !isClientsDoing(entry));
        terminal.setFormatter(new Lines());
        terminal.setFilter(entry -> belongsOnTerminal(entry) && !isClientsDoing(entry));
    }

    /** Payara resets logging as it boots, so this must come after that. */
    void install() {
        Logger root = Logger.getLogger("");
        root.addHandler(file);
        root.addHandler(terminal);
        // On shutdown this logger writes to the terminal by itself.
        PAYARA.setFilter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue());
    }

    void serverIsUp() {
        up = true;
        adviseOnDamage();
    }

    Path currentFile() {
        return folder.resolve("server-0.log");
    }

    /** The first exception logged. What Payara reports of a failed start is often only a consequence of it. */
    Optional<Throwable> firstFault() {
        return Optional.ofNullable(firstFault);
    }

    /** What to do, if the database file has shown itself to be damaged. */
    Optional<String> damage() {
        return database.advice();
    }

    /** A client that hangs up, or sends a path such as {@code /%zz}, is no fault of ours and must not fill the log. */
    private boolean isClientsDoing(LogRecord entry) {
        return up
                && Causes.of(entry.getThrown())
                        .filter(cause -> cause instanceof IOException || cause instanceof IllegalArgumentException)
                        .flatMap(cause -> Arrays.stream(cause.getStackTrace())
                                .filter(frame -> !"java.base".equals(frame.getModuleName()))
                                .limit(1))
                        .anyMatch(origin -> origin.getClassName().startsWith("org.glassfish.grizzly."));
    }

    private boolean noteFault(LogRecord entry) {
        if (firstFault == null && entry.getLevel().intValue() >= Level.WARNING.intValue()) {
            firstFault = entry.getThrown();
        }
        if (database.isRevealedBy(entry.getThrown()) && up) {
            adviseOnDamage();
        }
        return true;
    }

    /** Damage to a part of the file may show only when that part is read. */
    private void adviseOnDamage() {
        damage().ifPresent(advice -> System.err.println("Warning: " + advice));
    }

    private boolean belongsOnTerminal(LogRecord entry) {
        return String.valueOf(entry.getLoggerName()).startsWith("org.riddlewalk")
                || (up && entry.getLevel().intValue() >= Level.WARNING.intValue() && isNews(entry));
    }

    /** While the database is away, the pool repeats its warnings several times a second. */
    private synchronized boolean isNews(LogRecord entry) {
        lastShown.values().removeIf(time -> time.plus(REPEAT_AFTER).isBefore(entry.getInstant()));
        return lastShown.putIfAbsent(String.valueOf(entry.getMessage()), entry.getInstant()) == null;
    }

    private static final class Lines extends Formatter {
        @Override
        public String format(LogRecord entry) {
            StringWriter text = new StringWriter();
            PrintWriter out = new PrintWriter(text);
            out.println(entry.getInstant().truncatedTo(ChronoUnit.SECONDS) + " " + entry.getLevel() + " "
                    + formatMessage(entry));
            if (entry.getThrown() != null) {
                entry.getThrown().printStackTrace(out);
            }
            return text.toString();
        }
    }
}
