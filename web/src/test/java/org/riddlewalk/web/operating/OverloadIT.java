package org.riddlewalk.web.operating;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.Await;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class OverloadIT {
    private static final String TOURS = "/api/v1/cities/vienna/tours";
    private static final Map<String, Double> START = Map.of("lat", 48.208, "lon", 16.37);

    @Test
    void aCrowdIsShedWhileTheConsoleAndOtherClientsAreAnsweredAndTheMetricsTellOfIt(Server server) throws Exception {
        Callable<Api.Reply> heavy = () -> server.anonymous()
                .with("X-Forwarded-For", "192.0.2.201")
                .post(TOURS, Map.of("start", START, "durationMinutes", 240, "strategy", "exact"));
        List<Api.Reply> replies = new ArrayList<>();
        ExecutorService crowd = Executors.newCachedThreadPool();
        try {
            List<Future<Api.Reply>> asked =
                    Collections.nCopies(150, heavy).stream().map(crowd::submit).toList();
            server.anonymous().get("/admin/login").expect(200);
            Await.until(
                    "the waiting room is full",
                    () -> asked.stream().filter(Future::isDone).count() > 10);
            server.anonymous()
                    .with("X-Forwarded-For", "192.0.2.200")
                    .post(TOURS, Map.of("start", START, "durationMinutes", 60))
                    .expect(200);
            for (Future<Api.Reply> reply : asked) {
                replies.add(reply.get());
            }
        } finally {
            crowd.shutdown();
        }

        assertThat(replies).extracting(Api.Reply::status).containsOnly(200, 503);
        assertThat(replies)
                .filteredOn(reply -> reply.status() == 503)
                .allMatch(reply -> reply.header("Retry-After").equals("1"));
        server.anonymous()
                .post(TOURS, Map.of("start", START, "durationMinutes", 1))
                .expect(422);
        server.anonymous().get("/health/live").expect(200);
        assertThat(server.admin().get("/metrics").expect(200).body())
                .contains(
                        "outcome=\"shed\"",
                        "outcome=\"refused\"",
                        "riddlewalk_planning_microseconds",
                        "riddlewalk_matrix_age_seconds",
                        "riddlewalk_jobs");
    }
}
