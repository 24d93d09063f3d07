package org.riddlewalk.web.api.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.Server;

/** On a server of its own, whose settings these tests need and whose files they read. */
class PublicRoutesIT {
    private static final String CITY = "/api/v1/cities/vienna";
    private static final String APP = "https://app.example.org";
    private static final AtomicInteger CLIENTS = new AtomicInteger();
    private static Server server;

    @BeforeAll
    static void start() {
        server = new Server()
                .set("RIDDLEWALK_RATE_LIMIT", "20")
                .set("RIDDLEWALK_TRUSTED_PROXIES", "127.0.0.1")
                .set("RIDDLEWALK_CORS_ORIGINS", APP)
                .start();
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    private static Api newClient() {
        return server.anonymous().with("X-Forwarded-For", "192.0.2." + CLIENTS.incrementAndGet());
    }

    private static HttpResponse<byte[]> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .build()
                .send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
    }

    @Test
    void aClientPastItsLimitWaitsAndOthersDoNot() {
        Api greedy = newClient();

        Api.Reply refused = Stream.generate(() -> greedy.get(CITY))
                .limit(200)
                .filter(reply -> reply.status() != 200)
                .findFirst()
                .orElseThrow()
                .expect(429);

        assertThat(Integer.parseInt(refused.header("Retry-After"))).isBetween(1, 3);
        assertThat(refused.json().get("detail").asText()).contains("20 requests a minute");
        newClient().get(CITY).expect(200);
        greedy.as("admin", Server.ADMIN_PASSWORD)
                .get("/api/v1/admin/cities/vienna/distance-jobs")
                .expect(200);
    }

    /** A sixth of a class of 30, as this server has a sixth of the default limit. The calls are those of api.js. */
    @Test
    void aClassBehindOneAddressOpensThePagePlansAndPlaysTogether() throws Exception {
        Api school = newClient();
        Callable<Api.Reply> pupil = () -> {
            Stream.of("/api/v1/map", "/api/v1/cities")
                    .forEach(path -> school.get(path).expect(200));
            school.post(CITY + "/map", Map.of()).expect(200);
            Map<String, Object> wish = Map.of("start", Map.of("lat", 48.208, "lon", 16.37), "durationMinutes", 60);
            school.post(CITY + "/tours", wish).expect(200);
            String riddle = CITY + "/riddles/"
                    + school.post(CITY + "/tours", wish).expect(200).json().findValues("riddle").stream()
                            .filter(each -> each.get("hintCount").asInt() > 0)
                            .findFirst()
                            .orElseThrow()
                            .get("id")
                            .asText();
            for (int attempt = 0; attempt < 3; attempt++) {
                school.post(riddle + "/answers", Map.of("answer", "a guess")).expect(200);
                school.get(riddle + "/hints/1").expect(200);
            }
            return school.post(riddle + "/answers", Map.of("giveUp", true));
        };
        ExecutorService phones = Executors.newCachedThreadPool();
        try {
            for (Future<Api.Reply> last : phones.invokeAll(Collections.nCopies(5, pupil))) {
                last.get().expect(200);
            }
        } finally {
            phones.shutdown();
        }
    }

    @Test
    void onlyListedOriginsMayCallAndOnlyThePublicRoutes() throws Exception {
        String allow = "Access-Control-Allow-Origin";
        HttpResponse<byte[]> preflight =
                send(HttpRequest.newBuilder(server.url().resolve(CITY + "/tours"))
                        .method("OPTIONS", HttpRequest.BodyPublishers.noBody())
                        .headers("Origin", APP, "Access-Control-Request-Method", "POST"));

        assertThat(preflight.headers().firstValue(allow)).contains(APP);
        assertThat(newClient()
                        .with("Origin", APP)
                        .post(CITY + "/tours", "{}")
                        .expect(400)
                        .header(allow))
                .isEqualTo(APP);
        assertThat(newClient()
                        .with("Origin", "https://other.example.org")
                        .get(CITY)
                        .header(allow))
                .isEmpty();
        assertThat(server.admin()
                        .with("Origin", APP)
                        .get("/api/v1/admin/cities/vienna/distance-jobs")
                        .header(allow))
                .isEmpty();
    }

    @Test
    void cityRoutesAreTaggedAndCompressed() throws Exception {
        for (String path : List.of("/api/v1/cities", CITY, CITY + "/streets")) {
            newClient()
                    .with("If-None-Match", newClient().get(path).header("ETag"))
                    .get(path)
                    .expect(304);
        }
        String tag = newClient().get(CITY).header("ETag");
        server.admin()
                .put("/api/v1/admin/cities/vienna", Map.of("name", "Wien"))
                .expect(200);
        newClient().with("If-None-Match", tag).get(CITY).expect(200);

        byte[] packed = send(HttpRequest.newBuilder(server.url().resolve(CITY + "/streets"))
                        .header("Accept-Encoding", "gzip"))
                .body();
        assertThat(new GZIPInputStream(new ByteArrayInputStream(packed)))
                .hasContent(newClient().get(CITY + "/streets").body());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/nothing",
                "/api/v2",
                "/WEB-INF/web.xml",
                "/nothing.xhtml",
                "/api/v1/cities/%ff",
                "/api/v1/cities/vienna/riddles/x/hints/one",
                "/api/v1/../../.."
            })
    void noContainerPageReachesAClient(String path) {
        Api.Reply reply = newClient().get(path);

        assertThat(reply.status()).isBetween(400, 499);
        assertThat(reply.body())
                .doesNotContainIgnoringCase("payara")
                .doesNotContainIgnoringCase("grizzly")
                .doesNotContain("Exception");
    }

    @Test
    void aWalkersPositionIsInNoLogTableOrFileAndNoCookieIsSet() throws IOException {
        Map<String, Double> telltale = Map.of("lat", 48.2071939, "lon", 16.3671828);
        Api walker = newClient();
        List<Api.Reply> replies = List.of(
                walker.get("/"),
                walker.get(CITY),
                walker.post(CITY + "/tours", Map.of("start", telltale, "durationMinutes", 60))
                        .expect(200),
                walker.post(CITY + "/tours", Map.of("start", telltale, "durationMinutes", 1))
                        .expect(422),
                walker.post(
                                CITY + "/tours",
                                Map.of("start", Map.of("lat", 16.3671828, "lon", 48.2071939), "durationMinutes", 60))
                        .expect(422),
                walker.post(
                                CITY + "/tours",
                                Map.of("start", telltale, "durationMinutes", 60, "categories", List.of("48.2071939")))
                        .expect(400),
                walker.post(CITY + "/tours", "{\"start\": {\"lat\": 48.2071939,")
                        .expect(400));
        server.stop();

        assertThat(replies).allMatch(reply -> reply.header("Set-Cookie").isEmpty());
        StringBuilder kept = new StringBuilder(server.log());
        try (Stream<Path> files = Files.walk(server.dataFolder())) {
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(each -> !each.toString().endsWith(".jar"))
                    .toList()) {
                kept.append(Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        kept.append(server.dumpDatabase());
        server.start();
        assertThat(kept.indexOf("ankeruhr"))
                .as("what is stored can be found this way")
                .isPositive();
        assertThat(List.of("48.207193", "16.367182")).allMatch(digits -> kept.indexOf(digits) < 0);
    }
}
