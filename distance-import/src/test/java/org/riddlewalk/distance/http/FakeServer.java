package org.riddlewalk.distance.http;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.riddlewalk.distance.progress.Progress;

/** A web server on loopback that answers as a test tells it to. */
public final class FakeServer implements AutoCloseable {
    public record Call(int number, String uri, String userAgent, String body) {}

    public interface Handler {
        void answer(Call call, HttpExchange exchange) throws IOException;
    }

    private final HttpServer server;
    private final List<Call> calls = new CopyOnWriteArrayList<>();

    /** A handler that sends nothing leaves the caller waiting. */
    public FakeServer(Handler handler) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            Call call = new Call(
                    calls.size(),
                    exchange.getRequestURI().toString(),
                    exchange.getRequestHeaders().getFirst("User-Agent"),
                    new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
            calls.add(call);
            handler.answer(call, exchange);
        });
        server.start();
    }

    public static void send(HttpExchange exchange, int status, String body, String... header) throws IOException {
        if (header.length > 0) {
            exchange.getResponseHeaders().add(header[0], header[1]);
        }
        exchange.getResponseHeaders().add("Connection", "close");
        exchange.sendResponseHeaders(status, 0);
        try (OutputStream out = exchange.getResponseBody()) {
            out.write(body.getBytes(StandardCharsets.UTF_8));
        }
    }

    public URI url(String path) {
        return URI.create("http://localhost:" + server.getAddress().getPort() + path);
    }

    public List<Call> calls() {
        return calls;
    }

    /** Cancels the work once it has been waiting a while for or after its first call. */
    public Progress cancelling() {
        AtomicInteger beats = new AtomicInteger();
        return (done, total) -> {
            if (!calls.isEmpty() && beats.incrementAndGet() > 3) {
                throw new CancellationException();
            }
        };
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
