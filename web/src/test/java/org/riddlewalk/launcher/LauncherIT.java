package org.riddlewalk.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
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
    void printsTheFirstPasswordOnceSurvivesAKillAndStopsGently() throws IOException {
        server.set("RIDDLEWALK_ADMIN_PASSWORD", "").start();
        Matcher printed = Pattern.compile("only this once: (\\S+)").matcher(server.log());
        assertThat(printed.find()).as(server.log()).isTrue();
        String password = printed.group(1);
        server.anonymous()
                .as("admin", password)
                .delete("/api/v1/admin/cities/vienna")
                .expect(204);

        server.kill();
        server.start();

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
