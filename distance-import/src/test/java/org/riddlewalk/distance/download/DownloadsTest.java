package org.riddlewalk.distance.download;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.riddlewalk.distance.http.FakeServer.send;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.riddlewalk.distance.http.FakeServer;
import org.riddlewalk.distance.http.Transfer;
import org.riddlewalk.distance.progress.Progress;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.input.InvalidInputException;

class DownloadsTest {
    private static final String OSM =
            "<?xml version=\"1.0\"?>\n<osm version=\"0.6\">\n<node id=\"1\" lat=\"48\" lon=\"16\"/>\n</osm>\n";
    private static final Bounds TOWN = new Bounds(48, 16, 48.01, 16.0005);
    private static final Transfer.Limits TIGHT =
            new Transfer.Limits(Duration.ofSeconds(30), Duration.ofSeconds(2), 1 << 20);

    @TempDir
    Path folder;

    private void fileFails(String why, FakeServer.Handler handler) throws IOException {
        Path target = Files.writeString(folder.resolve("streets"), "earlier");
        try (FakeServer server = new FakeServer(handler)) {
            assertThatThrownBy(() -> Downloads.file(server.url("/a?token=secret"), target, Progress.IGNORED, TIGHT))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining(why)
                    .hasMessageNotContaining("secret");
        }
        assertThat(target).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("streets");
    }

    private int overpassFails(String why, Bounds bounds, FakeServer.Handler handler) throws IOException {
        try (FakeServer server = new FakeServer(handler)) {
            assertThatThrownBy(() ->
                            Downloads.overpass(server.url("/"), bounds, folder.resolve("streets"), Progress.IGNORED))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining(why);
            assertThat(folder).isEmptyDirectory();
            return server.calls().size();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "file:///streets.osm",
                "ftp://localhost/a",
                "localhost/a",
                "http://",
                "http://localhost/a b",
                "http://me:secret@localhost/",
                "http://localhost:99999/"
            })
    void onlyWebAddressesPass(String url) {
        assertThatThrownBy(() -> Downloads.checkUrl("url", url))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageNotContaining("secret");
    }

    @Test
    void aFileArrivesThroughARedirect() throws IOException {
        try (FakeServer server = new FakeServer(
                (call, reply) -> send(reply, call.uri().equals("/b/dated") ? 200 : 302, OSM, "Location", "dated"))) {
            AtomicLong bytes = new AtomicLong();

            Downloads.file(server.url("/b/latest"), folder.resolve("streets"), (done, total) -> bytes.set(done));

            assertThat(folder.resolve("streets")).hasContent(OSM);
            assertThat(bytes).hasValue(OSM.length());
        }
    }

    @Test
    void aFailedDownloadSaysWhyAndLeavesTheTarget() throws IOException {
        fileFails("status 404", (call, reply) -> send(reply, 404, "gone"));
        fileFails("web page", (call, reply) -> send(reply, 200, "<!DOCTYPE html><p>Downloads"));
        fileFails("empty", (call, reply) -> send(reply, 200, ""));
        fileFails("more than 5 times", (call, reply) -> send(reply, 302, "", "Location", "/again"));
        fileFails(
                "not an http",
                (call, reply) -> send(
                        reply,
                        302,
                        "",
                        "Location",
                        folder.resolve("streets").toUri().toString()));
        fileFails("limit of 1 MB", (call, reply) -> send(reply, 200, "x".repeat(2 << 20)));
        fileFails("limit of 1 MB", (call, reply) -> {
            reply.sendResponseHeaders(200, 3L << 30);
            reply.getResponseBody().flush();
        });
        fileFails("sent nothing", (call, reply) -> {});
        for (long length : new long[] {0, 100}) {
            fileFails("cut off", (call, reply) -> {
                reply.sendResponseHeaders(200, length);
                reply.getResponseBody().write(new byte[10]);
                reply.getResponseBody().flush();
                throw new IOException("The line drops.");
            });
        }
    }

    @Test
    void overpassIsAskedForTheBoundsAndAgainWhenBusy() throws IOException {
        List<Integer> statuses = List.of(429, 504, 200);
        try (FakeServer server =
                new FakeServer((call, reply) -> send(reply, statuses.get(call.number()), OSM, "Retry-After", "0"))) {
            Downloads.overpass(server.url("/api/interpreter"), TOWN, folder.resolve("streets"), Progress.IGNORED);

            assertThat(folder.resolve("streets")).hasContent(OSM);
            FakeServer.Call last = server.calls().get(2);
            assertThat(last.userAgent()).startsWith("Riddlewalk");
            assertThat(URLDecoder.decode(last.body(), StandardCharsets.UTF_8))
                    .startsWith("data=[out:xml][timeout:180][bbox:48.000000,16.000000,48.010000,16.000500];")
                    .contains(
                            "way[highway]",
                            "nwr[name][historic]",
                            "wr[building]",
                            "way(r.found)(48.000000,16.000000,48.010000,16.000500)");
        }
    }

    @Test
    void overpassRepliesThatAreNotWholeAreRefused() throws IOException {
        String partial =
                OSM.replace("</osm>", "<remark> runtime error: Query timed out in \"recurse\" </remark>\n</osm>");
        overpassFails("Query timed out", TOWN, (call, reply) -> send(reply, 200, partial));
        overpassFails("cut off", TOWN, (call, reply) -> send(reply, 200, OSM.replace("</osm>", "")));
        overpassFails("no streets", TOWN, (call, reply) -> send(reply, 200, "<osm></osm>"));
        overpassFails("/api/interpreter", TOWN, (call, reply) -> send(reply, 200, "<html></html>"));
        assertThat(overpassFails("too busy", TOWN, (call, reply) -> send(reply, 429, "", "Retry-After", "0")))
                .isEqualTo(3);
        assertThat(overpassFails("at most 1000 km²", new Bounds(48, 16, 49, 17), (call, reply) -> {}))
                .isZero();
    }

    @Test
    void aCancelEndsSilenceAndWaiting() throws IOException {
        for (FakeServer.Handler handler :
                List.<FakeServer.Handler>of((call, reply) -> {}, (call, reply) -> send(reply, 429, ""))) {
            try (FakeServer server = new FakeServer(handler)) {
                assertThatThrownBy(() -> Downloads.overpass(
                                server.url("/"), TOWN, folder.resolve("streets"), server.cancelling()))
                        .isInstanceOf(CancellationException.class);
                assertThat(server.calls()).hasSize(1);
                assertThat(folder).isEmptyDirectory();
            }
        }
    }

    @Test
    void aRefusalAndAnErrorPageAreNamed() throws IOException {
        assertThat(overpassFails("refuses to serve this client", TOWN, (call, reply) -> send(reply, 406, "<html>")))
                .isEqualTo(1);
        String page =
                "<?xml version=\"1.0\"?><html><p><strong style=\"color:red\">Error</strong>: runtime error: Too busy. </p></html>";
        overpassFails(
                "error page (status 200), saying \"runtime error: Too busy.\"",
                TOWN,
                (call, reply) -> send(reply, 200, page));
    }

    @Test
    void overpassIsAskedForGzipWhichIsCheckedAndKept() throws IOException {
        String large = OSM.replace("</osm>", " ".repeat(20_000) + "</osm>");
        overpassFails("cut off", TOWN, gzip(large, 4));
        overpassFails(
                "timed out", TOWN, gzip(large.replace("</osm>", "<remark>runtime error: timed out</remark></osm>"), 0));
        try (FakeServer server = new FakeServer(gzip(large, 0))) {
            Downloads.overpass(server.url("/"), TOWN, folder.resolve("streets"), Progress.IGNORED);
        }
        try (InputStream kept = new GZIPInputStream(Files.newInputStream(folder.resolve("streets")))) {
            assertThat(kept).hasContent(large);
        }
    }

    private static FakeServer.Handler gzip(String text, int lostBytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return (call, reply) -> {
            reply.getResponseHeaders().add("Content-Encoding", "gzip");
            reply.sendResponseHeaders(
                    "gzip".equals(reply.getRequestHeaders().getFirst("Accept-Encoding")) ? 200 : 400, 0);
            try (OutputStream out = reply.getResponseBody()) {
                out.write(packed.toByteArray(), 0, packed.size() - lostBytes);
            }
        };
    }
}
