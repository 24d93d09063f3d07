package org.riddlewalk.distance.download;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.riddlewalk.distance.http.Transfer;
import org.riddlewalk.distance.progress.Progress;
import org.riddlewalk.domain.input.InvalidInputException;

/** A reply on its way to a file. It lies beside the target until it has been checked and kept. */
final class Download implements AutoCloseable {
    private static final int MAX_REDIRECTS = 5;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final int SAMPLE_BYTES = 4096;

    private final String field;
    private final URI url;
    private final Path target;
    private final Path part;
    private final Transfer.Limits limits;
    private final Progress progress;

    Download(String field, URI url, Path target, Transfer.Limits limits, Progress progress) {
        this.field = field;
        this.url = Downloads.checkUrl(field, url.toString());
        this.target = target;
        this.limits = limits;
        this.progress = progress;
        part = target.resolveSibling(target.getFileName() + ".part");
    }

    static Optional<URI> webAddress(String text) {
        try {
            URI uri = new URI(text);
            boolean web = "http".equalsIgnoreCase(uri.getScheme()) || "https".equalsIgnoreCase(uri.getScheme());
            return web && uri.getHost() != null && uri.getPort() <= 65_535 ? Optional.of(uri) : Optional.empty();
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    /** The reply at the end of any redirects. */
    HttpResponse<Void> fetch(HttpRequest.Builder request) {
        URI next = url;
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            HttpResponse<Void> response = save(request.uri(next));
            if (!REDIRECTS.contains(response.statusCode())) {
                return response;
            }
            next = response.headers()
                    .firstValue("Location")
                    .flatMap(location -> resolve(response.uri(), location))
                    .orElseThrow(
                            () -> failed("the server redirects to something that is not an http or https address"));
        }
        throw failed("the server redirects more than %s times".formatted(MAX_REDIRECTS));
    }

    private static Optional<URI> resolve(URI base, String location) {
        try {
            return webAddress(base.resolve(new URI(location)).toString());
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    private HttpResponse<Void> save(HttpRequest.Builder request) {
        try (OutputStream out = Files.newOutputStream(part)) {
            return Transfer.run(request, out, limits, progress);
        } catch (Transfer.Failure e) {
            throw failed(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The beginning of the reply, unpacked if it came as gzip. */
    String head() {
        try (InputStream in = unpacked()) {
            return new String(in.readNBytes(SAMPLE_BYTES), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Its end. Reading up to there also tries a gzip reply's checksum. */
    String tail() {
        try (InputStream in = unpacked()) {
            byte[] before = {};
            byte[] last = {};
            long size = 0;
            for (byte[] next = in.readNBytes(SAMPLE_BYTES); next.length > 0; next = in.readNBytes(SAMPLE_BYTES)) {
                before = last;
                last = next;
                size += next.length;
                if (size > limits.bytes()) {
                    throw failed("the reply unpacks to more than the limit of %s MB".formatted(limits.bytes() >> 20));
                }
                progress.report(0, 0);
            }
            return new String(before, StandardCharsets.UTF_8) + new String(last, StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private InputStream unpacked() throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(part));
        try {
            in.mark(2);
            boolean gzip = (in.read() | (in.read() << 8)) == GZIPInputStream.GZIP_MAGIC;
            in.reset();
            return gzip ? new GZIPInputStream(in) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    private RuntimeException unreadable(IOException cause) {
        return cause instanceof EOFException || cause instanceof ZipException
                ? failed("the compressed reply is damaged or was cut off")
                : new UncheckedIOException(cause);
    }

    InvalidInputException failed(String cause) {
        return failed(cause, "Check the address and try again, or upload an extract of the city");
    }

    InvalidInputException failed(String cause, String cure) {
        return new InvalidInputException(
                field, "The download from %s failed: %s. %s.".formatted(Transfer.nameOf(url), cause, cure));
    }

    void keep() {
        try {
            Files.move(part, target, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            Files.deleteIfExists(part);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
