package org.riddlewalk.launcher;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** Starts Payara Micro and deploys the WAR on it, all in this process. */
public final class Launcher {
    private static final String RESET_ADMIN = "reset-admin-password";

    /** The requests under way get 25 seconds of this. */
    private static final Duration LONGEST_STOP = Duration.ofSeconds(45);

    private Launcher() {}

    public static void main(String[] args) {
        // Payara and its libraries change case and write numbers and dates by the default locale. In Turkish, the
        // capital of i is not I.
        Locale.setDefault(Locale.US);
        SettingNames.warnings(System.getenv().keySet(), System.getProperties().stringPropertyNames())
                .forEach(System.err::println);
        StopDeadline deadline = StopDeadline.install(LONGEST_STOP);
        MemoryWatch memory = MemoryWatch.install();
        try {
            if (args.length == 0) {
                serve(deadline, memory);
            } else if (List.of(args).equals(List.of(RESET_ADMIN))) {
                resetAdmin();
            } else {
                throw new StartFailure(
                        "its only argument is " + RESET_ADMIN + ", but it got \"" + String.join(" ", args)
                                + "\". Use settings such as RIDDLEWALK_PORT=8080 or RIDDLEWALK_DATA_DIR=./data.");
            }
        } catch (StartFailure failure) {
            memory.endIfItRanOut();
            System.err.println("Riddlewalk cannot start: " + failure.getMessage());
            exit(1);
        } catch (RuntimeException | Error e) {
            memory.endIfItRanOut();
            throw e;
        }
    }

    private static void serve(StopDeadline deadline, MemoryWatch memory) throws StartFailure {
        Address address = Address.of(setting("riddlewalk.host", "127.0.0.1"), setting("riddlewalk.port", "8080"));
        DataFolder data = DataFolder.lock(setting("riddlewalk.data.dir", "data"));
        address.requireFree();
        start(data, address).serverIsUp();
        memory.serverIsUp();
        GentleStop.install(deadline);
        System.out.println("Riddlewalk is ready at " + address.url() + " (console: " + address.url() + "/admin)");
    }

    /** The application does it as it starts, since only it can open, migrate and lock either kind of database. */
    private static void resetAdmin() throws StartFailure {
        String folder = setting("riddlewalk.data.dir", "data");
        if (setting("riddlewalk.db.url", "").isEmpty()) {
            DataFolder.requireDatabaseIn(folder);
        }
        System.setProperty("org.riddlewalk.resetAdmin", "true");
        start(DataFolder.lock(folder), Address.anyOnLoopback());
        exit(0);
    }

    private static ServerLog start(DataFolder data, Address address) throws StartFailure {
        System.setProperty("riddlewalk.data.dir", data.path().toString());
        System.out.println("Riddlewalk is starting, with its data in " + data.path());
        Runtime.getRuntime().addShutdownHook(new Thread(Launcher::stopping));
        try {
            ServerLog log = new ServerLog(data);
            Payara.boot(data.emptyRuntimeFolder(), address, log).deploy();
            return log;
        } catch (IOException e) {
            throw new StartFailure("cannot write to the data folder " + data.path() + " (" + e
                    + "). Check its permissions and free space.");
        }
    }

    private static void exit(int status) {
        silenceOutput();
        System.exit(status);
    }

    /** Payara's own hook does the stopping. */
    private static void stopping() {
        PrintStream terminal = System.out;
        silenceOutput();
        terminal.println("Riddlewalk is stopping.");
    }

    /** Payara prints stray lines as it stops. */
    private static void silenceOutput() {
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    }

    /** Reads a setting as MicroProfile Config will once the server is up: system property, then environment. */
    private static String setting(String name, String fallback) {
        String value = System.getProperty(name, System.getenv(SettingNames.variable(name)));
        return value == null || value.isBlank() ? fallback : value.strip();
    }
}
