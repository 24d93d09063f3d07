package org.riddlewalk.web.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The real jar in a process of its own, on a free loopback port, with a temporary data folder. */
public final class Server implements AutoCloseable {
    /** Has a colon and a space, so that every login tests both. */
    public static final String ADMIN_PASSWORD = "correct:horse battery";

    private static final Path JAR = Path.of("target/riddlewalk.jar").toAbsolutePath();
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    /** DeploymentIT sees to it that hashes are strong without this. */
    private static final List<String> QUICK_START =
            List.of("-XX:TieredStopAtLevel=1", "-Dorg.riddlewalk.hashRounds=1024");

    private final Path folder;
    private final Map<String, String> settings = new HashMap<>();
    private final PostgresDatabase postgres = PostgresDatabase.available() ? new PostgresDatabase() : null;
    private Process process;
    private List<String> javaOptions = List.of();

    /** Prepares a server; {@link #start()} starts it. */
    public Server() {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            folder = Files.createTempDirectory("riddlewalk test ");
            set("RIDDLEWALK_PORT", String.valueOf(free.getLocalPort()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        set("RIDDLEWALK_DATA_DIR", folder.resolve("data").toString());
        set("RIDDLEWALK_ADMIN_PASSWORD", ADMIN_PASSWORD);
        set("RIDDLEWALK_MAP_TILES", "none");
        set("RIDDLEWALK_RATE_LIMIT", "0");
        set("RIDDLEWALK_OVERPASS_URL", FileServer.INSTANCE.url(FileServer.OVERPASS));
        if (postgres != null) {
            use(postgres);
        }
    }

    /** Takes this database in place of its own, from the next start on. */
    public Server use(PostgresDatabase database) {
        return set("RIDDLEWALK_DB_URL", database.url())
                .set("RIDDLEWALK_DB_USER", database.user())
                .set("RIDDLEWALK_DB_PASSWORD", database.password());
    }

    /** Takes the embedded database, even where the tests run on PostgreSQL. */
    public Server useH2() {
        return set("RIDDLEWALK_DB_URL", "").set("RIDDLEWALK_DB_USER", "").set("RIDDLEWALK_DB_PASSWORD", "");
    }

    /** Sets an environment variable for the next start. An empty value counts as unset. */
    public Server set(String variable, String value) {
        settings.put(variable, value);
        return this;
    }

    /** Passes these to Java from the next start on. An -Xmx among them replaces the usual 512 MB. */
    public Server javaOptions(String... options) {
        javaOptions = List.of(options);
        return this;
    }

    /** Starts the server, or starts it again on the same port and data, and waits until it is ready. */
    public Server start() {
        launch();
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!log().contains("is ready at")) {
            if (endsWithin(Duration.ofMillis(100)) || Instant.now().isAfter(deadline)) {
                kill();
                throw new AssertionError("The server did not become ready:\n" + log());
            }
        }
        return this;
    }

    /** Starts a server that is expected to give up, or runs a command, and returns its exit status. */
    public int startAndAwaitExit(String... arguments) {
        launch(arguments);
        return awaitExit();
    }

    /** Asks the server to stop, as Ctrl-C does, and waits for it. */
    public void stop() {
        process.destroy();
        awaitExit();
    }

    /** Ends the server as {@code kill -9} does. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** What the latest start has printed so far. */
    public String log() {
        try {
            return new String(Files.readAllBytes(folder.resolve("output")), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public URI url() {
        return URI.create("http://127.0.0.1:" + settings.get("RIDDLEWALK_PORT"));
    }

    public Path dataFolder() {
        return Path.of(settings.get("RIDDLEWALK_DATA_DIR"));
    }

    /** Every row of its own database, as text. The server must be stopped. */
    public String dumpDatabase() {
        if (postgres != null && postgres.url().equals(settings.get("RIDDLEWALK_DB_URL"))) {
            return postgres.dump();
        }
        StringBuilder dump = new StringBuilder();
        try (Connection database = DriverManager.getConnection(
                        "jdbc:h2:file:" + dataFolder().resolve("riddlewalk") + ";IFEXISTS=TRUE", "riddlewalk", "");
                Statement statement = database.createStatement();
                ResultSet lines = statement.executeQuery("script")) {
            while (lines.next()) {
                dump.append(lines.getString(1));
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return dump.toString();
    }

    public Api anonymous() {
        return new Api(url());
    }

    public Api admin() {
        return anonymous().as("admin", ADMIN_PASSWORD);
    }

    @Override
    public void close() throws IOException {
        if (process != null) {
            kill();
            // Kept, because the cause of a 500 is only there.
            Path logs = Files.createDirectories(JAR.resolveSibling("server-logs"));
            Files.writeString(logs.resolve(folder.getFileName() + ".log"), log());
        }
        if (postgres != null) {
            postgres.close();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    private void launch(String... arguments) {
        if (process != null && process.isAlive()) {
            throw new IllegalStateException("The server is running; stop or kill it first.");
        }
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-Xmx512m"));
        command.addAll(QUICK_START);
        command.addAll(javaOptions);
        command.addAll(List.of("-jar", JAR.toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile());
        // The developer's own settings must not point a test at a real database.
        builder.environment().keySet().removeIf(name -> name.startsWith("RIDDLEWALK_") || name.endsWith("_OPTIONS"));
        builder.environment().putAll(settings);
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    }

    private int awaitExit() {
        if (!endsWithin(PATIENCE)) {
            kill();
            throw new AssertionError("The server did not end:\n" + log());
        }
        return process.exitValue();
    }

    private boolean endsWithin(Duration time) {
        try {
            return process.waitFor(time.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
