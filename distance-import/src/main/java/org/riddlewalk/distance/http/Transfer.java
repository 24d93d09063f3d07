package org.riddlewalk.distance.http;

import java.io.IOException;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.distance.progress.Progress;

/** One HTTP exchange, streamed and bounded. Redirects are not followed. While it waits, it can be cancelled. */
public final class Transfer {
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private static final long POLL_MILLIS = 100;

    /** The most time in all, time without a byte, and bytes. */
    public record Limits(Duration time, Duration silence, long bytes) {}

    /** The message is fit to show: it holds no part of the request. */
    public static final class Failure extends Exception {
        private static final long serialVersionUID = 1;

        private Failure(String message) {
            super(message);
        }
    }

    private final OutputStream sink;
    private final Limits limits;
    private final long began = System.nanoTime();
    private final AtomicLong received = new AtomicLong();
    private volatile long lastHeard = began;
    private volatile long announced;
    private volatile @Nullable IOException unwritten;

    private Transfer(OutputStream sink, Limits limits) {
        this.sink = sink;
        this.limits = limits;
    }

    /** Writes the body to the sink, whatever the status. Progress is in bytes. */
    public static HttpResponse<Void> run(
            HttpRequest.Builder request, OutputStream sink, Limits limits, Progress progress) throws Failure {
        return new Transfer(sink, limits)
                .await(
                        request.setHeader("User-Agent", "Riddlewalk (walking-tour planner)")
                                .build(),
                        progress);
    }

    /** Waits, and lets the heartbeat end the wait by throwing. */
    public static void pause(Duration time, Runnable heartbeat) {
        try {
            for (long left = time.toMillis(); left > 0; left -= POLL_MILLIS) {
                heartbeat.run();
                Thread.sleep(Math.min(left, POLL_MILLIS));
            }
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    /** A header that counts seconds, such as {@code Retry-After}. */
    public static Optional<Duration> seconds(HttpResponse<?> response, String header) {
        return response.headers()
                .firstValue(header)
                .filter(value -> value.matches("\\d{1,9}"))
                .map(value -> Duration.ofSeconds(Long.parseLong(value)));
    }

    /** A server's name for messages. The rest of a URL may hold a secret. */
    public static String nameOf(URI url) {
        return url.getHost() + (url.getPort() < 0 ? "" : ":" + url.getPort());
    }

    private HttpResponse<Void> await(HttpRequest request, Progress progress) throws Failure {
        progress.report(0, 0);
        CompletableFuture<HttpResponse<Void>> reply = CLIENT.sendAsync(request, head -> {
            lastHeard = System.nanoTime();
            announced = head.headers().firstValueAsLong("Content-Length").orElse(0);
            return HttpResponse.BodySubscribers.ofByteArrayConsumer(bytes -> bytes.ifPresent(this::write));
        });
        try {
            while (true) {
                try {
                    HttpResponse<Void> response = reply.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                    checkBody(progress);
                    return response;
                } catch (TimeoutException stillRunning) {
                    checkBody(progress);
                    checkClock();
                }
            }
        } catch (ExecutionException e) {
            throw new Failure(describe(e.getCause()));
        } catch (InterruptedException e) {
            throw interrupted();
        } finally {
            reply.cancel(true);
        }
    }

    private void write(byte[] bytes) {
        lastHeard = System.nanoTime();
        if (received.addAndGet(bytes.length) <= limits.bytes()) {
            try {
                sink.write(bytes);
            } catch (IOException e) {
                unwritten = e;
            }
        }
    }

    private void checkBody(Progress progress) throws Failure {
        IOException fault = unwritten;
        if (fault != null) {
            throw new Failure("the reply could not be saved (%s)".formatted(fault.getMessage()));
        }
        if (Math.max(announced, received.get()) > limits.bytes()) {
            throw new Failure("the reply is larger than the limit of %s MB".formatted(limits.bytes() >> 20));
        }
        progress.report(received.get(), announced);
    }

    private void checkClock() throws Failure {
        long now = System.nanoTime();
        if (now - lastHeard > limits.silence().toNanos()) {
            throw new Failure("the server sent nothing for %s s"
                    .formatted(limits.silence().toSeconds()));
        }
        if (now - began > limits.time().toNanos()) {
            throw new Failure("the reply took over %s s".formatted(limits.time().toSeconds()));
        }
    }

    private static String describe(@Nullable Throwable cause) {
        if (cause instanceof ConnectException || cause instanceof HttpTimeoutException) {
            return "the server cannot be reached";
        }
        return cause instanceof SSLException ? "no trusted https connection could be made" : "the reply was cut off";
    }

    private static CancellationException interrupted() {
        Thread.currentThread().interrupt();
        return new CancellationException();
    }
}
