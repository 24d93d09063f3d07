package org.riddlewalk.web.harness;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;

/** A loopback server that stands in for the hosts that Riddlewalk downloads from. */
public final class FileServer {
    public static final FileServer INSTANCE = new FileServer();

    /** Every test server takes this path for its Overpass server. */
    public static final String OVERPASS = "/overpass";

    private final Map<String, HttpHandler> handlers = new ConcurrentHashMap<>();
    private final HttpServer http;

    private FileServer() {
        try {
            http = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        http.createContext("/", exchange -> {
            try (exchange) {
                handlers.getOrDefault(
                                exchange.getRequestURI().getPath(), missing -> missing.sendResponseHeaders(404, -1))
                        .handle(exchange);
            }
        });
        http.setExecutor(Executors.newCachedThreadPool());
        http.start();
    }

    public String url(String path) {
        return "http://127.0.0.1:" + http.getAddress().getPort() + path;
    }

    /** Returns the path's URL. */
    public String serve(String path, HttpHandler handler) {
        handlers.put(path, handler);
        return url(path);
    }

    public String serve(String path, String text) {
        return serve(path, exchange -> {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            exchange.sendResponseHeaders(200, bytes.length);
            exchange.getResponseBody().write(bytes);
        });
    }
}
