package org.riddlewalk.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.Await;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class LauncherIT {
    @AutoClose
    private final Server server = new Server();

    @Test
    void aTakenPortEndsIt(Server running) {
        String port = String.valueOf(running.url().getPort());
        server.set("RIDDLEWALK_PORT", port);

        assertThat(failure()).contains("port " + port, "is taken", "RIDDLEWALK_PORT");
    }

    @ParameterizedTest
    @ValueSource(strings = {"eighty", "0", "65536"})
    void aBadPortEndsIt(String port) {
        server.set("RIDDLEWALK_PORT", port);

        assertThat(failure()).contains('"' + port + '"', "from 1 to 65535");
    }

    @Test
    void aLockedDataFolderEndsItAndSparesItsHolder(Server running) {
        server.set("RIDDLEWALK_DATA_DIR", running.dataFolder().toString());

        assertThat(failure()).contains(running.dataFolder().toString(), "in use", "RIDDLEWALK_DATA_DIR");
        running.anonymous().get("/admin/login").expect(200);
    }

    @Test
    void aFailedDeploymentEndsItWithTheCause() {
        server.set("RIDDLEWALK_DB_URL", "nonsense");

        assertThat(failure()).contains("deployment failed", "RIDDLEWALK_DB_URL", "server-0.log");
    }

    @Test
    void aMistypedSettingIsNamedEvenIfTheStartFails() {
        server.set("RIDDLEWALK_DB_PASWORD", "secret")
                .set("RIDDLEWALK_PORT", "0")
                .startAndAwaitExit();

        assertThat(server.log())
                .contains("RIDDLEWALK_DB_PASWORD", "mean RIDDLEWALK_DB_PASSWORD?")
                .doesNotContain("secret");
    }

    @Test
    void tooSmallAHeapEndsItWithAStatusOfItsOwn() {
        assertThat(server.javaOptions("-Xmx24m").startAndAwaitExit()).isEqualTo(4);
        assertThat(server.log()).contains("Riddlewalk cannot start: it ran out of memory", "-Xmx");
    }

    @Test
    void aDamagedDatabaseIsKeptAndARestoreAdvised() throws IOException {
        String garbage = "no database ".repeat(2000);
        Path file =
                Files.writeString(Files.createDirectories(server.dataFolder()).resolve("riddlewalk.mv.db"), garbage);
        server.useH2();

        assertThat(failure()).contains(file + " is damaged", "Restore a backup");
        assertThat(file).hasContent(garbage);
    }

    @Test
    void aPasswordIsNotResetInTheWrongFolder() {
        assertThat(server.useH2().startAndAwaitExit("reset-admin-password")).isEqualTo(1);
        assertThat(server.log()).contains("no database at", "RIDDLEWALK_DATA_DIR");
        assertThat(server.dataFolder()).doesNotExist();
    }

    @Test
    void inAnyLocalePrintsAPasswordOnceSurvivesAKillResetsThePasswordAndStopsGently() throws IOException {
        server.set("RIDDLEWALK_ADMIN_PASSWORD", "")
                .javaOptions("-Duser.language=tr", "-Duser.country=TR")
                .start();
        String forgotten = printedPassword();
        server.anonymous()
                .as("admin", forgotten)
                .delete("/api/v1/admin/cities/vienna")
                .expect(204);

        server.kill();
        server.javaOptions("-Duser.language=ar", "-Duser.country=EG");
        assertThat(server.startAndAwaitExit("reset-admin-password"))
                .as(server.log())
                .isZero();
        String password = printedPassword();
        server.javaOptions("-Duser.language=th", "-Duser.country=TH", "-Duser.variant=TH")
                .start();

        server.anonymous().as("admin", forgotten).get("/metrics").expect(401);
        assertThat(server.anonymous().get("/api/v1/cities").json())
                .as("cities after the demo was deleted")
                .isEmpty();
        Api admin = server.anonymous().as("admin", password);
        admin.put("/api/v1/admin/cities/own", Map.of("name", "Own", "timeZone", "UTC"))
                .expect(201);
        admin.post(
                        "/api/v1/admin/cities/own/pois/import?publish=true",
                        "name,lat,lon\nMill,48.21,16.37\n".getBytes(StandardCharsets.UTF_8))
                .expect(200);
        stopDuringARequest(admin);
        assertThat(server.log().lines())
                .containsExactly(
                        "Riddlewalk is starting, with its data in " + server.dataFolder(),
                        "Riddlewalk is ready at %1$s (console: %1$s/admin)".formatted(server.url()),
                        "Riddlewalk is stopping.");
        assertThat(Files.readString(server.dataFolder().resolve("logs/server-0.log")))
                .doesNotContain(password);
    }

    private String printedPassword() {
        Matcher printed = Pattern.compile("only this once: (\\S+)").matcher(server.log());
        assertThat(printed.find()).as(server.log()).isTrue();
        return printed.group(1);
    }

    private void stopDuringARequest(Api admin) throws IOException {
        String body = "{\"start\": {\"lat\": 48.208, \"lon\": 16.37}, \"durationMinutes\": 60}";
        try (Socket slow = new Socket(server.url().getHost(), server.url().getPort())) {
            slow.getOutputStream()
                    .write("POST /api/v1/cities/own/tours HTTP/1.0\r\nContent-Length: %s\r\n\r\n"
                            .formatted(body.length())
                            .getBytes(StandardCharsets.UTF_8));
            Await.until(
                    "it is under way",
                    () -> Pattern.compile("riddlewalk_requests_under_way\\S* 2")
                            .matcher(admin.get("/metrics").body())
                            .find());
            CompletableFuture<Void> stopped = CompletableFuture.runAsync(server::stop);
            Await.until(
                    "new requests are turned away",
                    () -> server.anonymous().get("/health/ready").status() == 503);

            slow.getOutputStream().write(body.getBytes(StandardCharsets.UTF_8));

            assertThat(new String(slow.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .contains(" 200 ", "\"penalty\"");
            stopped.join();
        }
    }

    /** The one line with which a start gives up. */
    private String failure() {
        assertThat(server.startAndAwaitExit()).isEqualTo(1);
        List<String> lines = server.log()
                .lines()
                .filter(line -> !line.startsWith("Riddlewalk is starting"))
                .toList();
        assertThat(lines).singleElement().asString().startsWith("Riddlewalk cannot start: ");
        return lines.get(0);
    }
}
