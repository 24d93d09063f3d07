package org.riddlewalk.launcher;

import fish.payara.micro.ClusterCommandResult;
import fish.payara.micro.boot.AdminCommandRunner;
import fish.payara.micro.boot.PayaraMicroBoot;
import fish.payara.micro.boot.loader.ExplodedURLClassloader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;

/** The Payara Micro that is packed in our jar, booted in this process. */
final class Payara {
    private final Path folder;
    private final AdminCommandRunner commands;
    private final ServerLog log;

    private Payara(Path folder, AdminCommandRunner commands, ServerLog log) {
        this.folder = folder;
        this.commands = commands;
        this.log = log;
    }

    static Payara boot(Path folder, Address address, ServerLog log) throws IOException, StartFailure {
        Path preboot = unpack("preboot.txt", folder);
        Files.writeString(
                preboot,
                Files.readString(preboot).replace("127.0.0.1", address.host().getHostAddress()));
        Path logging = Files.writeString(folder.resolve("logging.properties"), "handlers=\n.level=INFO\n");
        System.setProperty("java.util.logging.config.file", logging.toString());
        System.setProperty(
                "java.io.tmpdir", Files.createDirectory(folder.resolve("tmp")).toString());
        // Payara would put its own, ageing list of trusted certificates in place of the JDK's.
        System.getProperties()
                .putIfAbsent(
                        "javax.net.ssl.trustStore",
                        Path.of(System.getProperty("java.home"), "lib", "security", "cacerts")
                                .toString());
        String[] options = {
            "--rootdir", folder.toString(),
            "--port", String.valueOf(address.port()),
            "--prebootcommandfile", preboot.toString(),
            "--nohazelcast", "--disablephonehome"
        };

        // Payara's own main class would boot before we could set the handlers.
        ClassLoader loader = new ExplodedURLClassloader(folder.toFile());
        Thread.currentThread().setContextClassLoader(loader);
        CompletableFuture<AdminCommandRunner> commands = new CompletableFuture<>();
        try {
            Class<?> micro = loader.loadClass("fish.payara.micro.impl.PayaraMicroImpl");
            ((PayaraMicroBoot) micro.getMethod("getInstance").invoke(null))
                    .setPreBootHandler(unused -> log.install())
                    .setPostBootHandler(commands::complete);
            micro.getMethod("main", String[].class).invoke(null, (Object) options);
        } catch (ReflectiveOperationException e) {
            throw failure("the server did not boot", rootCause(e), log);
        }
        return new Payara(folder, commands.join(), log);
    }

    /** Deploys by command, because Payara's --deploy option carries on after a failure. */
    void deploy() throws IOException, StartFailure {
        Path war = unpack("riddlewalk.war", folder);
        ClusterCommandResult result = commands.run("deploy", "--name=riddlewalk", "--contextroot=/", war.toString());
        Files.delete(war);
        if (result.getExitStatus() == ClusterCommandResult.ExitStatus.FAILURE) {
            throw failure("the deployment failed", result.getOutput(), log);
        }
    }

    private static Path unpack(String resource, Path folder) throws IOException {
        Path file = folder.resolve(resource);
        try (InputStream content = Objects.requireNonNull(Payara.class.getResourceAsStream(resource), resource)) {
            Files.copy(content, file);
        }
        return file;
    }

    private static String rootCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? Objects.requireNonNullElse(failure.getMessage(), failure.toString()) : rootCause(cause);
    }

    private static StartFailure failure(String what, String reported, ServerLog log) {
        String cause = log.firstFault().map(Payara::rootCause).orElse(reported);
        String summary = log.damage()
                .orElse(what + " (" + cause.strip().lines().findFirst().orElse("") + ").");
        return new StartFailure(summary + " The details are in " + log.currentFile());
    }
}
