package org.riddlewalk.web.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.Await;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class AdminSeatIT {
    private static final String CITY = "/api/v1/admin/cities/vienna";

    @Test
    void stuckAdminRequestsLeaveThreadsForToursAndFreeTheirSeats(Server server) throws IOException {
        List<Socket> stuck = new ArrayList<>();
        try {
            // More than the server has threads.
            while (stuck.size() < 220) {
                stuck.add(sendHalfARequest(server));
            }
            Await.until("all seats are taken", () -> jobs(server).status() == 503);

            assertThat(jobs(server).header("Retry-After")).isEqualTo("1");
            server.anonymous()
                    .post(
                            "/api/v1/cities/vienna/tours",
                            Map.of("start", Map.of("lat", 48.208, "lon", 16.37), "durationMinutes", 30))
                    .expect(200);
        } finally {
            for (Socket socket : stuck) {
                socket.close();
            }
        }

        Await.until("a seat is free", () -> jobs(server).status() == 200);
        assertThat(server.log())
                .as("the log after clients hung up")
                .doesNotContain("EOFException", "Connection is closed");
    }

    @Test
    void aRefusedLoginFreesItsSeat(Server server) {
        for (int i = 0; i <= AdminSeat.SEATS; i++) {
            server.anonymous().get(CITY + "/distance-jobs").expect(401);
            server.anonymous().get("/admin/pois").expect(303);
        }
    }

    private static Api.Reply jobs(Server server) {
        return server.admin().get(CITY + "/distance-jobs");
    }

    private static Socket sendHalfARequest(Server server) throws IOException {
        String login = Base64.getEncoder().encodeToString(("admin:" + Server.ADMIN_PASSWORD).getBytes(UTF_8));
        Socket socket = new Socket(server.url().getHost(), server.url().getPort());
        socket.getOutputStream()
                .write("PUT %s HTTP/1.1\r\nHost: test\r\nAuthorization: Basic %s\r\nContent-Length: 100\r\n\r\n{"
                        .formatted(CITY, login)
                        .getBytes(UTF_8));
        return socket;
    }
}
