package org.riddlewalk.launcher;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Locale;

/** Starts Payara Micro and deploys the WAR on it, all in this process. */
public final class Launcher {
    private Launcher() {}

    public static void main(String[] args) {
        try {
            if (args.length > 0) {
                throw new StartFailure("it takes no arguments, but got \"" + args[0]
                        + "\". Use settings such as RIDDLEWALK_PORT=8080 or RIDDLEWALK_DATA_DIR=./data.");
            }
            start();
        } catch (StartFailure failure) {
            System.err.println("Riddlewalk cannot start: " + failure.getMessage());
            silenceOutput();
            System.exit(1);
        }
    }

    private static void start() throws StartFailure {
        Address address = Address.of(setting("riddlewalk.host", "127.0.0.1"), setting("riddlewalk.port", "8080"));
        DataFolder data = DataFolder.lock(setting("riddlewalk.data.dir", "data"));
        address.requireFree();
        System.setProperty("riddlewalk.data.dir", data.path().toString());
        System.out.println("Riddlewalk is starting, with its data in " + data.path());
        Runtime.getRuntime().addShutdownHook(new Thread(Launcher::stopping));
        try {
            ServerLog log = new ServerLog(data.path().resolve("logs"));
            Payara.boot(data.emptyRuntimeFolder(), address, log).deploy();
            log.serverIsUp();
            GentleStop.install();
        } catch (IOException e) {
            throw new StartFailure("cannot write to the data folder " + data.path() + " (" + e
                    + "). Check its permissions and free space.");
        }
        System.out.println("Riddlewalk is ready at " + address.url() + " (console: " + address.url() + "/admin)");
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
        String variable = name.replace('.', '_').toUpperCase(Locale.ROOT);
        String value = System.getProperty(name, System.getenv(variable));
        return value == null || value.isBlank() ? fallback : value.strip();
    }
}
